package org.towtank.engine.journal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** Writes into nested keys, creating the blocks on the way. */
final class KeyPaths {
    private KeyPaths() {}

    static void set(ObjectNode root, String path, JsonNode value) {
        int dot = path.indexOf('.');
        if (dot < 0) {
            root.set(path, value);
        } else {
            set(objectAt(root, path.substring(0, dot)), path.substring(dot + 1), value);
        }
    }

    static ObjectNode objectAt(ObjectNode parent, String name) {
        return parent.path(name) instanceof ObjectNode child ? child : parent.putObject(name);
    }
}
