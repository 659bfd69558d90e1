package org.towtank.campaign.analysis;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.keys.EitherShape;
import org.towtank.campaign.keys.GroupShape;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.ListShape;
import org.towtank.campaign.keys.NumberShape;
import org.towtank.campaign.keys.Shape;
import org.towtank.campaign.keys.UncertaintiesShape;

/** Declares {@code uncertainties} for a kind: each of its columns and numeric keys may be named there. */
final class UncertainKeys {
    /** They hold data, or say which data to take. */
    private static final Set<String> NOT_MEASURED = Set.of("points", "runs", "corrections", "derivedFrom");

    private static final Pattern SENSORS_KEY = Pattern.compile("sensors\\.(.+)\\.(gain|zero|delay)");

    private UncertainKeys() {}

    static Key of(Kind kind, GroupShape keys) {
        List<Quantity> columns = kind.runQuantities().stream()
                .filter(quantity -> quantity.role() != Quantity.Role.LABEL)
                .toList();
        Set<String> names = new LinkedHashSet<>();
        columns.stream().filter(column -> !column.equals(Quantity.TIME)).forEach(column -> names.add(column.name()));
        keys.keys().stream()
                .filter(key -> !NOT_MEASURED.contains(key.name()))
                .forEach(key -> addNumbers(key.name(), key.shape(), names));
        kind.entryKeys().forEach(key -> addNumbers(key.name(), key.shape(), names));
        names.addAll(List.of(Quantity.TIME.name(), "rate"));
        return Key.of(
                UncertaintiesShape.KEY,
                "the standard deviation of a column or a numeric key: 0.02 in its unit, 0.5%, a list of both, or {within: 0.5}",
                new UncertaintiesShape(List.copyOf(names), name -> {
                    Matcher sensor = SENSORS_KEY.matcher(name);
                    String column = sensor.matches() ? sensor.group(1) : name;
                    return columns.stream().anyMatch(quantity -> quantity.goesBy(column));
                }));
    }

    private static void addNumbers(String path, Shape shape, Set<String> names) {
        if (shape instanceof NumberShape number && !number.whole()) {
            names.add(path);
        } else if (shape instanceof GroupShape group) {
            group.keys().forEach(key -> addNumbers(path + "." + key.name(), key.shape(), names));
        } else if (shape instanceof ListShape list) {
            addNumbers(path, list.element(), names);
        } else if (shape instanceof EitherShape either) {
            addNumbers(path, either.first(), names);
            addNumbers(path, either.second(), names);
        }
    }
}
