package org.towtank.engine.budget;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Result;

/**
 * A change to what an analysis is given.
 *
 * @param keys how far each moves, by its JSON pointer
 * @param inputs how far the answers of other campaigns move, by the result's id and the answer's name
 */
public record Move(Map<String, Double> keys, List<ColumnShift> columns, Map<String, Map<String, Double>> inputs) {
    public static final Move NONE = new Move(Map.of(), List.of(), Map.of());

    public Move times(double factor) {
        Map<String, Map<String, Double>> scaled = new TreeMap<>();
        inputs.forEach((result, answers) -> scaled.put(result, times(answers, factor)));
        return new Move(
                times(keys, factor),
                columns.stream().map(shift -> shift.times(factor)).toList(),
                scaled);
    }

    /** A result that two keys name is still moved only once. */
    Move and(Move other) {
        var both = new Move(new TreeMap<>(keys), new ArrayList<>(columns), new TreeMap<>(inputs));
        both.keys.putAll(other.keys);
        both.columns.addAll(other.columns);
        both.inputs.putAll(other.inputs);
        return both;
    }

    public boolean doesNothing() {
        return keys.isEmpty() && columns.isEmpty() && inputs.values().stream().allMatch(Map::isEmpty);
    }

    /** Whether stored numbers turn into other values, or at other times. */
    public boolean reachesReadings(Collection<Result> calibrations) {
        return keys.keySet().stream().anyMatch(key -> key.startsWith("/sensors/"))
                || columns.stream().anyMatch(shift -> shift.name().equals("rate"))
                || calibrations.stream()
                        .anyMatch(result ->
                                !inputs.getOrDefault(result.id(), Map.of()).isEmpty());
    }

    public Settings campaign(Settings campaign) {
        return keys.isEmpty() ? campaign : NumericKeys.shifted(campaign, keys);
    }

    public Result input(Result input) {
        Map<String, Double> shifts = inputs.get(input.id());
        return shifts == null ? input : InputErrors.shifted(input, shifts);
    }

    public Point point(Point point) {
        Point moved = point;
        for (ColumnShift shift : columns) {
            moved = shift.point(moved);
        }
        return moved;
    }

    public Settings entry(String name, Settings keys) {
        Settings moved = keys;
        for (ColumnShift shift : columns) {
            moved = shift.entry(name, moved);
        }
        return moved;
    }

    /** Its campaign's keys are left as they are. */
    public Run run(Run run) {
        Run moved = run;
        for (ColumnShift shift : columns) {
            moved = shift.run(moved);
        }
        return moved;
    }

    private static Map<String, Double> times(Map<String, Double> shifts, double factor) {
        Map<String, Double> scaled = new TreeMap<>(shifts);
        scaled.replaceAll((name, shift) -> shift * factor);
        return scaled;
    }
}
