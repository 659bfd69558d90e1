package org.towtank.campaign.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * Something the user should know about a result. Programs may rely on the code, not on the message.
 *
 * @param severity null in the results of 0.1.0, where it counts as a caution
 */
public record Warning(
        String code,
        String message,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Severity severity) {
    public Warning(String code, String message) {
        this(code, message, Severity.CAUTION);
    }

    /** Whether it means that a reported number is probably wrong. */
    public boolean standsOut() {
        return severity == Severity.PROBABLY_WRONG;
    }
}
