package org.towtank.campaign.keys;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.towtank.numerics.Water;

/**
 * Checked keys of a campaign or of one entry, read by paths such as {@code model.length}. Values are in the campaign
 * file's units: SI, but angles in degrees. Asking for a key that is absent refuses the data, naming the key.
 *
 * @param path where these keys are in the campaign, for messages
 */
public record Settings(JsonNode node, String path) {

    public static Settings of(JsonNode node) {
        return new Settings(node, "");
    }

    public Settings at(String keys) {
        return new Settings(node.at("/" + keys.replace('.', '/')), GroupShape.child(path, keys));
    }

    /** One key whose name may itself hold a dot. */
    public Settings member(String name) {
        return new Settings(node.path(name), GroupShape.child(path, name));
    }

    public List<String> names() {
        return node.properties().stream().map(Map.Entry::getKey).sorted().toList();
    }

    public boolean has(String keys) {
        return !at(keys).node.isMissingNode();
    }

    public double number(String keys) {
        return required(keys).asDouble();
    }

    public OptionalDouble optionalNumber(String keys) {
        return has(keys) ? OptionalDouble.of(number(keys)) : OptionalDouble.empty();
    }

    public String text(String keys) {
        return required(keys).asText();
    }

    public Optional<String> optionalText(String keys) {
        return has(keys) ? Optional.of(text(keys)) : Optional.empty();
    }

    public boolean flag(String keys) {
        return at(keys).node.asBoolean(false);
    }

    /** Empty if absent, as are the other lists. */
    public List<Settings> list(String keys) {
        Settings list = at(keys);
        return IntStream.range(0, list.node.size())
                .mapToObj(i -> new Settings(list.node.path(i), list.path + "[" + (i + 1) + "]"))
                .toList();
    }

    public double[] numbers(String keys) {
        return list(keys).stream().mapToDouble(item -> item.node.asDouble()).toArray();
    }

    public List<String> texts(String keys) {
        return list(keys).stream().map(item -> item.node.asText()).toList();
    }

    /** The density, kg/m³, of the water that these keys describe: as given, or else from the table. */
    public double density() {
        return optionalNumber("density")
                .orElseGet(() -> waterAt(number("temperature")).density());
    }

    /** The kinematic viscosity, m²/s, of the water that these keys describe: as given, or else from the table. */
    public double viscosity() {
        return optionalNumber("viscosity")
                .orElseGet(() -> waterAt(number("temperature")).viscosity());
    }

    /** The table's row for this type of water at any temperature, °C. */
    public Water waterAt(double celsius) {
        return optionalText("type").orElse("fresh").equals("sea") ? Water.sea(celsius) : Water.fresh(celsius);
    }

    private JsonNode required(String keys) {
        Settings found = at(keys);
        if (found.node.isMissingNode()) {
            throw new KeyRefusal(found.path, "is needed for these data. Add it to the campaign.");
        }
        return found.node;
    }
}
