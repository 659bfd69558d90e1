package org.towtank.campaign.keys;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;

/** True or false. */
public record FlagShape() implements Shape {
    @Override
    public JsonNode check(JsonNode value, String path, Unknown unknown) {
        return switch (value.asText().strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> BooleanNode.TRUE;
            case "false", "no", "off" -> BooleanNode.FALSE;
            default -> throw new KeyRefusal(path, value + " is not allowed. Give true or false.");
        };
    }

    @Override
    public ObjectNode jsonSchema() {
        return Json.object().put("type", "boolean");
    }
}
