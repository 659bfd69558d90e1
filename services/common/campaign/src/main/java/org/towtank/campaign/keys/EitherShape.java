package org.towtank.campaign.keys;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Predicate;

/** One of two shapes. A test of the value picks which, so that a refusal speaks of the one that was meant. */
public record EitherShape(Predicate<JsonNode> isFirst, Shape first, Shape second) implements Shape {
    @Override
    public JsonNode check(JsonNode value, String path, Unknown unknown) {
        return (isFirst.test(value) ? first : second).check(value, path, unknown);
    }

    @Override
    public JsonNode withDefaults(JsonNode value) {
        return (isFirst.test(value) ? first : second).withDefaults(value);
    }

    @Override
    public ObjectNode jsonSchema() {
        return anyOf(first.jsonSchema(), second.jsonSchema());
    }

    static ObjectNode anyOf(ObjectNode first, ObjectNode second) {
        ObjectNode schema = Json.object();
        schema.putArray("anyOf").add(first).add(second);
        return schema;
    }
}
