package org.towtank.campaign.keys;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A block of named keys. A key without a value counts as absent. */
public record GroupShape(List<Key> keys) implements Shape {

    public Optional<Key> key(String name) {
        return keys.stream().filter(key -> key.name().equals(name)).findFirst();
    }

    /** Adds keys. Groups of the same name are merged; otherwise the key already here stays. */
    public GroupShape with(List<Key> more) {
        List<Key> merged = new ArrayList<>(keys);
        for (Key added : more) {
            Key own = key(added.name()).orElse(null);
            if (own == null) {
                merged.add(added);
            } else if (own.shape() instanceof GroupShape group && added.shape() instanceof GroupShape addition) {
                merged.set(
                        merged.indexOf(own),
                        new Key(own.name(), own.description(), group.with(addition.keys()), own.isRequired(), null));
            }
        }
        return new GroupShape(merged);
    }

    @Override
    public ObjectNode check(JsonNode value, String path, Unknown unknown) {
        if (!value.isObject()) {
            throw new KeyRefusal(
                    path,
                    "expected keys with values, but found " + value + ". Valid here: " + String.join(", ", names())
                            + ".");
        }
        ObjectNode checked = Json.object();
        for (Map.Entry<String, JsonNode> given : value.properties()) {
            String name = given.getKey();
            Key key = key(name).orElse(null);
            if (key == null && unknown == Unknown.REFUSE) {
                throw new KeyRefusal(child(path, name), "unknown key. " + remedyForUnknown(name));
            }
            if (!given.getValue().isNull()) {
                checked.set(
                        name,
                        key == null
                                ? given.getValue()
                                : key.shape().check(given.getValue(), child(path, name), unknown));
            }
        }
        for (Key key : keys) {
            if (key.isRequired() && !checked.has(key.name())) {
                throw new KeyRefusal(child(path, key.name()), "is missing. Add it: " + key.description() + ".");
            }
        }
        return checked;
    }

    @Override
    public ObjectNode withDefaults(JsonNode value) {
        ObjectNode filled = value instanceof ObjectNode given ? Json.object().setAll(given) : Json.object();
        for (Key key : keys) {
            if (filled.has(key.name())) {
                filled.set(key.name(), key.shape().withDefaults(filled.path(key.name())));
            } else if (key.fallback() != null) {
                filled.set(key.name(), key.fallback());
            }
        }
        return filled;
    }

    @Override
    public ObjectNode jsonSchema() {
        ObjectNode schema = Json.object().put("type", "object").put("additionalProperties", false);
        ObjectNode properties = schema.putObject("properties");
        for (Key key : keys) {
            ObjectNode property = key.shape().jsonSchema().put("description", key.description());
            properties.set(key.name(), key.fallback() == null ? property : property.set("default", key.fallback()));
            if (key.isRequired()) {
                schema.withArrayProperty("required").add(key.name());
            }
        }
        return schema;
    }

    static String child(String path, String name) {
        return path.isEmpty() ? name : path + "." + name;
    }

    private String remedyForUnknown(String name) {
        // In braces, "length: 2,5" is a length of 2 and a key "5".
        return name.matches("\\d+")
                ? "If these are the decimals of a number, write it with a point."
                : Spelling.suggest(name, names());
    }

    private List<String> names() {
        return keys.stream().map(Key::name).toList();
    }
}
