package org.towtank.campaign.keys;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** A list. A single value stands for a list of one. */
public record ListShape(Shape element, int fewest, int most) implements Shape {
    @Override
    public JsonNode check(JsonNode value, String path, Unknown unknown) {
        ArrayNode checked = Json.MAPPER.createArrayNode();
        if (value.isArray()) {
            for (int i = 0; i < value.size(); i++) {
                checked.add(element.check(value.path(i), path + "[" + (i + 1) + "]", unknown));
            }
        } else {
            checked.add(element.check(value, path, unknown));
        }
        if (checked.size() < fewest || checked.size() > most) {
            String wanted =
                    fewest == most ? "" + most : checked.size() < fewest ? "at least " + fewest : "at most " + most;
            throw new KeyRefusal(path, value + " has " + checked.size() + " values. Give " + wanted + ".");
        }
        return checked;
    }

    @Override
    public JsonNode withDefaults(JsonNode value) {
        ArrayNode filled = Json.MAPPER.createArrayNode();
        value.forEach(item -> filled.add(element.withDefaults(item)));
        return filled;
    }

    @Override
    public ObjectNode jsonSchema() {
        ObjectNode list =
                Json.object().put("type", "array").put("minItems", fewest).set("items", element.jsonSchema());
        if (most < Integer.MAX_VALUE) {
            list.put("maxItems", most);
        }
        return fewest > 1 ? list : EitherShape.anyOf(list, element.jsonSchema());
    }
}
