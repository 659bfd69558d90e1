package org.towtank.campaign.data;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.towtank.numerics.Refusal;

/**
 * Steady values in SI, angles in radians. A quantity whose cell was empty is absent.
 *
 * @param id {@code <table>#<row>}, or the name of the entry or run that it came from
 */
public record Point(String id, Map<String, Double> values, Map<String, String> labels) {

    public Point {
        values = new TreeMap<>(values);
        labels = new TreeMap<>(labels);
    }

    public boolean has(String quantity) {
        return values.containsKey(quantity) || labels.containsKey(quantity);
    }

    public double value(String quantity) {
        return optional(quantity)
                .orElseThrow(() -> Refusal.of("Point %s has no %s. Fill it in, or leave the point out.", id, quantity));
    }

    public OptionalDouble optional(String quantity) {
        Double value = values.get(quantity);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    public Optional<String> label(String quantity) {
        return Optional.ofNullable(labels.get(quantity));
    }

    /** This point, with the other's quantities in place of its own. */
    public Point overlaid(Point other) {
        var point = new Point(id, values, labels);
        point.values.putAll(other.values);
        point.labels.putAll(other.labels);
        return point;
    }
}
