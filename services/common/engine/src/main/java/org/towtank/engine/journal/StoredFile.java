package org.towtank.engine.journal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.towtank.campaign.keys.Json;

/** What stands for a path in a stored definition: {@code <recording id>/<file name>}. */
public record StoredFile(String recording, String name) {
    /**
     * A run on several clocks has a list of these in place of one file. Release 0.1.0 refuses such a list, where it
     * would have passed over a new field of a recording and paired the rows wrongly.
     *
     * @see RecordingPart
     */
    public record Part(StoredFile file, double offsetSeconds, boolean hasTimeColumn) {
        public ObjectNode toJson() {
            return Json.object()
                    .put("file", file.toString())
                    .put("offsetSeconds", offsetSeconds)
                    .put("hasTimeColumn", hasTimeColumn);
        }
    }

    public static StoredFile parse(String reference) {
        int slash = reference.indexOf('/');
        return new StoredFile(reference.substring(0, Math.max(0, slash)), reference.substring(slash + 1));
    }

    /** Empty unless the reference is a list. */
    public static List<Part> parts(JsonNode reference) {
        return !reference.isArray()
                ? List.of()
                : reference
                        .valueStream()
                        .map(part -> new Part(
                                parse(part.path("file").asText()),
                                part.path("offsetSeconds").asDouble(),
                                part.path("hasTimeColumn").asBoolean()))
                        .toList();
    }

    /** All that a reference of either form names. */
    public static List<StoredFile> allIn(JsonNode reference) {
        return reference.isTextual()
                ? List.of(parse(reference.asText()))
                : parts(reference).stream().map(Part::file).toList();
    }

    @Override
    public String toString() {
        return recording + "/" + name;
    }
}
