package org.towtank.engine.analyser;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towtank.engine.journal.Recording;

/**
 * One run or point set of a campaign, from a file or from the gateway.
 *
 * @param source what to call it in a message: its file, or else its name
 * @param keys as given, with edits of keys other than quantities
 * @param corrections quantities that edits have set, and all edits of one probe, by {@link ProbeKey} and in order
 * @param recording null for a point that is all keys
 */
public record Entry(
        String name,
        String source,
        boolean isRun,
        ObjectNode keys,
        ObjectNode corrections,
        @Nullable Recording recording,
        @Nullable Recording zero,
        @Nullable ClosingZero zeroAfter) {

    public static final String LEFT_OUT = "leftOut";

    /** Whether an id such as {@code drift#3} is that of one of this table's rows. */
    public boolean hasPoint(String id) {
        String row = id.startsWith(name + "#") ? id.substring(name.length() + 1) : "";
        return !isRun
                && recording != null
                && row.matches("[1-9]\\d{0,9}")
                && Long.parseLong(row) <= recording.closed().getRows();
    }

    /** Its own recording and its zeros. */
    public Stream<Recording> recordings() {
        return Stream.of(
                        Stream.ofNullable(recording),
                        Stream.ofNullable(zero),
                        Stream.ofNullable(zeroAfter).map(ClosingZero::recording))
                .flatMap(each -> each);
    }

    Entry closedBy(ClosingZero closing) {
        return new Entry(name, source, isRun, keys, corrections, recording, zero, closing);
    }

    public boolean isLeftOut() {
        return keys.path(LEFT_OUT).asBoolean(false);
    }
}
