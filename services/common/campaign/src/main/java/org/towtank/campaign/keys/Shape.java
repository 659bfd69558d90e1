package org.towtank.campaign.keys;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** What a key's value may be. */
public sealed interface Shape
        permits NumberShape, TextShape, FlagShape, GroupShape, ListShape, MapShape, EitherShape, UncertaintiesShape {

    /** What to do with a key that a group does not declare. */
    enum Unknown {
        REFUSE,
        /** For stored campaigns, which may hold keys meant for another service. */
        KEEP
    }

    /**
     * Returns the value in its one normal form, so that {@code "2.50"} and {@code 2.5} give the same campaign.
     *
     * @throws KeyRefusal if it does not fit
     */
    JsonNode check(JsonNode value, String path, Unknown unknown);

    /** A checked value with the defaults of its absent keys filled in. */
    default JsonNode withDefaults(JsonNode value) {
        return value;
    }

    ObjectNode jsonSchema();
}
