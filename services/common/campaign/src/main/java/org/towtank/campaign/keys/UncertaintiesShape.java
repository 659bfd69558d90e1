package org.towtank.campaign.keys;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Predicate;

/**
 * The block {@code uncertainties}: {@link StatedError}s by the name of a column or the path of a numeric key.
 *
 * @param names those that can be named, the columns first. A path leaves out a list's {@code [n]}
 * @param isOtherName for those that cannot be listed, such as one probe's column
 */
public record UncertaintiesShape(List<String> names, Predicate<String> isOtherName) implements Shape {
    public static final String KEY = "uncertainties";

    /** A path may also be written as nested blocks, as the keys themselves are. */
    @Override
    public JsonNode check(JsonNode block, String path, Unknown unknown) {
        if (!block.isObject()) {
            throw new KeyRefusal(path, "expected names with values, such as {speed: 0.1%}, but found " + block + ".");
        }
        ObjectNode checked = Json.object();
        addAll(block, "", path, unknown, checked);
        return checked;
    }

    @Override
    public ObjectNode jsonSchema() {
        ObjectNode entry = Json.object();
        entry.putArray("type").add("number").add("string").add("object").add("array");
        ObjectNode schema = Json.object().put("type", "object").set("additionalProperties", entry);
        ObjectNode properties = schema.putObject("properties");
        names.forEach(name -> properties.set(name, entry));
        return schema;
    }

    /** The measured columns and particulars: not the clocks, a method's options or the ship's design. */
    public List<String> usualNames() {
        return names.stream()
                .filter(name ->
                        !name.matches("t|rate|.*Uncertainty|window|zeroTimes|water.viscosity|(options|ship)\\..*"))
                .toList();
    }

    private void addAll(JsonNode block, String prefix, String path, Unknown unknown, ObjectNode checked) {
        block.forEachEntry((key, value) -> {
            String name = prefix + key;
            String place = GroupShape.child(path, name);
            boolean isKnown = names.contains(name.replaceAll("\\[[1-9]\\d{0,3}]", "")) || isOtherName.test(name);
            if (!isKnown && value.isObject() && !StatedError.isLimit(value)) {
                addAll(value, name + ".", path, unknown, checked);
            } else if (!isKnown && unknown == Unknown.REFUSE) {
                throw new KeyRefusal(
                        place,
                        name.matches("\\d+%?")
                                ? "if these are the decimals of a number, write it with a point."
                                : "is not a column or a numeric key. " + Spelling.suggest(name, names));
            } else if (checked.has(name)) {
                throw new KeyRefusal(place, "is given twice. Put both errors in one list.");
            } else if (!value.isNull()) {
                List<JsonNode> errors = StatedError.allIn(value, place).stream()
                        .map(StatedError::toJson)
                        .toList();
                checked.set(
                        name,
                        errors.size() == 1 ? errors.get(0) : checked.arrayNode().addAll(errors));
            }
        });
    }
}
