package org.towtank.portal.pages;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.towtank.campaign.keys.EitherShape;
import org.towtank.campaign.keys.FlagShape;
import org.towtank.campaign.keys.InputReference;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.ListShape;
import org.towtank.campaign.keys.NumberShape;
import org.towtank.campaign.keys.Shape;
import org.towtank.campaign.keys.TextShape;
import org.towtank.files.YamlFile;
import org.towtank.numerics.Refusal;

/** A key's value as it is typed into a form: one value, a list with commas or spaces, or else YAML as in a file. */
final class Typed {

    private static final Pattern COMMA_IN_NUMBER = Pattern.compile("\\d,\\d");
    private static final Pattern SEPARATOR = Pattern.compile("[,;\\s]+");

    private Typed() {}

    /** Not yet checked against the shape. A blank is a JSON null. */
    static JsonNode value(String typed, Shape shape, String path) {
        String text = typed.strip();
        if (text.isEmpty()) {
            return NullNode.getInstance();
        }
        if (isSingle(shape) || (shape.equals(InputReference.SHAPE) && !text.startsWith("{"))) {
            return TextNode.valueOf(text);
        }
        if (isLine(shape) && COMMA_IN_NUMBER.matcher(text).find() && !text.matches("(?s)[\\[{].*")) {
            throw new KeyRefusal(
                    path,
                    "a comma in \"" + text
                            + "\" could mark decimals or part values. Use a point for decimals, and a space after each comma.");
        }
        boolean isList = isPlainList(shape) || (isLine(shape) && text.matches("[^:\\[{]*[,;\\s][^:]*"));
        if (!isList) {
            return yaml(typed, path);
        }
        ArrayNode list = Json.MAPPER.createArrayNode();
        SEPARATOR
                .splitAsStream(text.replaceAll("^\\[|]$", ""))
                .filter(item -> !item.isEmpty())
                .forEach(list::add);
        return list;
    }

    /** Reads back as the same value, to the last digit. */
    static String text(JsonNode value) {
        if (value.isNumber()) {
            BigDecimal number = value.decimalValue().stripTrailingZeros();
            return number.scale() > 9 ? number.toString() : number.toPlainString();
        }
        if (value.isArray() && value.valueStream().allMatch(JsonNode::isValueNode)) {
            return value.valueStream().map(Typed::text).collect(Collectors.joining(", "));
        }
        if (value.isArray()) {
            return value.valueStream().map(item -> "- " + flow(item)).collect(Collectors.joining("\n"));
        }
        return value.isObject() ? flow(value) : value.asText("");
    }

    /** YAML on one line, with quotes only where they may be needed. */
    private static String flow(JsonNode value) {
        if (value.isObject()) {
            return value.propertyStream()
                    .map(member -> flow(TextNode.valueOf(member.getKey())) + ": " + flow(member.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value.isArray()) {
            return value.valueStream().map(Typed::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        return value.isNumber() || value.asText().matches("(?i)(?!null|true|false)[a-z][\\w.-]*")
                ? text(value)
                : value.toString();
    }

    /** Whether one line is room enough. */
    static boolean isLine(Shape shape) {
        return isSingle(shape)
                || isPlainList(shape)
                || (shape instanceof EitherShape either && (isLine(either.first()) || isLine(either.second())));
    }

    private static boolean isPlainList(Shape shape) {
        return shape instanceof ListShape list && isSingle(list.element());
    }

    private static boolean isSingle(Shape shape) {
        return shape instanceof NumberShape || shape instanceof TextShape || shape instanceof FlagShape;
    }

    /** Through a file, so that it is read exactly as a campaign file is. */
    private static JsonNode yaml(String text, String path) {
        try {
            Path file = Files.createTempFile("towtank-field", ".yaml");
            try {
                Files.writeString(file, "value:\n" + text.indent(2));
                return new YamlFile(file).check(content -> content.path("value"));
            } catch (Refusal malformed) {
                throw new KeyRefusal(
                        path,
                        malformed.reason().replaceFirst(Pattern.quote(file.toString()) + "(, line \\d+)?", "this"));
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
