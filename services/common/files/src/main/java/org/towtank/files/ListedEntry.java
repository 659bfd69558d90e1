package org.towtank.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/**
 * One run or table of points, before its files are read.
 *
 * @param path where the campaign file lists it, or the pattern or log that it comes from
 */
record ListedEntry(ObjectNode keys, String path, boolean isRun) {
    /** That of its first file, as written; empty if it has none. */
    String file() {
        JsonNode file = keys.path("file");
        return pathOf(file.isArray() ? file.path(0) : file);
    }

    /** @param file a path, or one with its keys */
    static String pathOf(JsonNode file) {
        return (file.isObject() ? file.path("file") : file).asText();
    }
}
