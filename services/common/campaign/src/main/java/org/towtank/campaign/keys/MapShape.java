package org.towtank.campaign.keys;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A block whose keys are the names of columns, each with a value of the same shape. */
public record MapShape(List<String> usualNames, Predicate<String> isName, Shape value) implements Shape {
    @Override
    public JsonNode check(JsonNode map, String path, Unknown unknown) {
        if (!map.isObject()) {
            throw new KeyRefusal(path, "expected names with values, but found " + map + ".");
        }
        ObjectNode checked = Json.object();
        for (Map.Entry<String, JsonNode> given : map.properties()) {
            String child = GroupShape.child(path, given.getKey());
            if (!isName.test(given.getKey())) {
                throw new KeyRefusal(child, "unknown column. " + Spelling.suggest(given.getKey(), usualNames));
            }
            checked.set(given.getKey(), value.check(given.getValue(), child, unknown));
        }
        return checked;
    }

    @Override
    public ObjectNode jsonSchema() {
        ObjectNode schema = Json.object().put("type", "object").set("additionalProperties", value.jsonSchema());
        ObjectNode properties = schema.putObject("properties");
        usualNames.forEach(name -> properties.set(name, value.jsonSchema()));
        return schema;
    }
}
