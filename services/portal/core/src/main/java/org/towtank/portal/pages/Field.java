package org.towtank.portal.pages;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.FlagShape;
import org.towtank.campaign.keys.GroupShape;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.ListShape;
import org.towtank.campaign.keys.MapShape;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.keys.TextShape;
import org.towtank.campaign.keys.UncertaintiesShape;

/**
 * A form's field for a declared key.
 *
 * @param path the field's name, and the key's place in a campaign file
 * @param choices empty if the value is typed
 */
record Field(String path, Key declared, String value, List<String> choices) {

    static Field of(String path, Key key, JsonNode value) {
        List<String> choices = key.shape() instanceof TextShape text
                ? text.choices()
                : key.shape() instanceof FlagShape ? List.of("true", "false") : List.of();
        return new Field(path, key, Typed.text(value), choices);
    }

    /** A field for each of these keys, and for each key of a group among them. */
    static List<Field> all(List<Key> keys, String prefix, JsonNode values) {
        List<Field> fields = new ArrayList<>();
        for (Key key : keys) {
            String path = prefix + key.name();
            if (key.shape() instanceof GroupShape group) {
                fields.addAll(all(group.keys(), path + ".", values));
            } else {
                fields.add(of(path, key, Settings.of(values).at(path).node()));
            }
        }
        return fields;
    }

    /** What was typed into the fields of {@link #all}, without what was left blank. */
    static ObjectNode read(List<Key> keys, String prefix, Function<String, @Nullable String> form) {
        ObjectNode values = Json.object();
        for (Key key : keys) {
            String path = prefix + key.name();
            String typed = form.apply(path);
            JsonNode value = key.shape() instanceof GroupShape group
                    ? read(group.keys(), path + ".", form)
                    : Typed.value(typed == null ? "" : typed, key.shape(), path);
            if (!value.isNull() && !(value.isObject() && value.isEmpty())) {
                values.set(key.name(), value);
            }
        }
        return values;
    }

    Field choosingFrom(List<String> others) {
        return new Field(path, declared, value, others);
    }

    /** The path without its first part, which a form's section already names. */
    public String label() {
        return path.substring(path.indexOf('.') + 1);
    }

    public boolean multiline() {
        return !Typed.isLine(declared.shape());
    }

    /** The default, or else how to write the value. */
    public String placeholder() {
        if (declared.fallback() != null) {
            return Typed.text(declared.fallback());
        }
        if (declared.shape() instanceof MapShape map && !map.usualNames().isEmpty()) {
            String name = map.usualNames().get(map.usualNames().size() - 1);
            return name + ": " + (map.value() instanceof GroupShape group ? outline(group) : "…");
        }
        if (declared.shape() instanceof UncertaintiesShape shape) {
            return shape.names().get(0) + ": 0.5%";
        }
        if (declared.shape() instanceof ListShape list) {
            return list.element() instanceof GroupShape group ? "- " + outline(group) : "…, …";
        }
        return "";
    }

    private static String outline(GroupShape group) {
        return group.keys().stream()
                .limit(4)
                .map(key -> key.name() + ": …")
                .collect(Collectors.joining(", ", "{", "}"));
    }
}
