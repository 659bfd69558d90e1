package org.towtank.campaign.keys;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One key of a campaign file. Checking, defaults, the JSON Schema and forms all come from these declarations.
 *
 * @param description a phrase for the user, with the unit
 */
public record Key(
        String name,
        String description,
        Shape shape,
        boolean isRequired,
        @Nullable JsonNode fallback) {

    public static Key of(String name, String description, Shape shape) {
        return new Key(name, description, shape, false, null);
    }

    public static Key number(String name, String description) {
        return of(name, description, NumberShape.ANY);
    }

    public static Key positive(String name, String description) {
        return of(name, description, NumberShape.POSITIVE);
    }

    public static Key notNegative(String name, String description) {
        return of(name, description, NumberShape.NOT_NEGATIVE);
    }

    public static Key text(String name, String description) {
        return of(name, description, TextShape.ANY);
    }

    public static Key choice(String name, String description, String... choices) {
        return of(name, description, new TextShape(List.of(choices)));
    }

    public static Key flag(String name, String description) {
        return of(name, description, new FlagShape());
    }

    public static Key group(String name, String description, Key... keys) {
        return of(name, description, new GroupShape(List.of(keys)));
    }

    public static Key list(String name, String description, Shape element) {
        return of(name, description, new ListShape(element, 0, Integer.MAX_VALUE));
    }

    public static Key pair(String name, String description) {
        return of(name, description, new ListShape(NumberShape.ANY, 2, 2));
    }

    public Key required() {
        return new Key(name, description, shape, true, fallback);
    }

    /** @param value as it would be typed in the file */
    public Key orElse(String value) {
        return new Key(
                name, description, shape, false, shape.check(TextNode.valueOf(value), name, Shape.Unknown.REFUSE));
    }
}
