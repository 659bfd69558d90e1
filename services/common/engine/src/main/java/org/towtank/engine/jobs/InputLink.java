package org.towtank.engine.jobs;

import org.jspecify.annotations.Nullable;
import org.towtank.engine.journal.NamedInput;

/**
 * The result that a named input stands for just now.
 *
 * @param problem why there is none, as the end of a sentence about the named campaign; otherwise empty
 */
public record InputLink(NamedInput input, @Nullable ResultRef result, String problem) {
    static InputLink broken(NamedInput input, String problem) {
        return new InputLink(input, null, problem);
    }

    /** Changes whenever the naming campaign has to be analysed again. */
    public String version() {
        return result == null ? problem : result.id().value();
    }
}
