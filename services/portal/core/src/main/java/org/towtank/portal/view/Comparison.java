package org.towtank.portal.view;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.result.CellName;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.ResultTable;
import org.towtank.campaign.result.RowLabels;
import org.towtank.engine.budget.SharedSources;
import org.towtank.engine.changes.ResultChange;

/**
 * How two results differ, in their answers and in what they were made from.
 *
 * @param cells the answers of the rows that both have, in tables of conclusions
 * @param sharedSources those that are taken to be one error in both
 * @param sharesData whether a run or point set is in both. Their scatter is still taken as independent
 */
public record Comparison(
        List<Value> values,
        List<Cell> cells,
        List<String> sharedSources,
        boolean sharesData,
        List<Setting> settings,
        List<Result.Input> onlyInA,
        List<Result.Input> onlyInB) {
    /**
     * @param difference b − a
     * @param relative the difference over |a|
     * @param significance null unless both have an uncertainty
     */
    public record Value(
            String name,
            Result.@Nullable Value a,
            Result.@Nullable Value b,
            @Nullable Double difference,
            @Nullable Double relative,
            SharedSources.@Nullable Difference significance) {}

    /** @param row what tells it from the others, such as its method and speed */
    public record Cell(String table, String row, Value value) {}

    /** A key that differs; empty on the side that lacks it. */
    public record Setting(String key, String a, String b) {}

    public static Comparison of(Result a, Result b) {
        Set<String> names = new LinkedHashSet<>(a.values().keySet());
        names.addAll(b.values().keySet());
        Map<String, String> settingsOfA = settings(a);
        Map<String, String> settingsOfB = settings(b);
        Set<String> keys = new TreeSet<>(settingsOfA.keySet());
        keys.addAll(settingsOfB.keySet());
        var shared = new SharedSources(a, b);
        return new Comparison(
                names.stream()
                        .map(name ->
                                value(name, a.values().get(name), b.values().get(name), shared.difference(name, name)))
                        .toList(),
                a.tables().keySet().stream()
                        .flatMap(table -> cells(table, a, b, shared).stream())
                        .toList(),
                shared.names(),
                a.inputs().stream()
                        .anyMatch(input ->
                                input.type().matches("run|points") && b.inputs().contains(input)),
                keys.stream()
                        .map(key ->
                                new Setting(key, settingsOfA.getOrDefault(key, ""), settingsOfB.getOrDefault(key, "")))
                        .filter(setting -> !setting.a.equals(setting.b))
                        .toList(),
                a.inputs().stream().filter(input -> !b.inputs().contains(input)).toList(),
                b.inputs().stream().filter(input -> !a.inputs().contains(input)).toList());
    }

    private static Value value(
            String name,
            Result.@Nullable Value a,
            Result.@Nullable Value b,
            Optional<SharedSources.Difference> significance) {
        if (a == null || b == null || !a.unit().equals(b.unit())) {
            return new Value(name, a, b, null, null, null);
        }
        double difference = b.value() - a.value();
        return new Value(
                name,
                a,
                b,
                difference,
                a.value() == 0 ? null : difference / Math.abs(a.value()),
                significance.orElse(null));
    }

    /** Rows are paired by their labels, since the two may list other speeds, or in another order. */
    private static List<Cell> cells(String name, Result a, Result b, SharedSources shared) {
        ResultTable inA = Objects.requireNonNull(a.tables().get(name));
        ResultTable inB = b.tables().get(name);
        List<String> answers = inA.answers();
        if (inB == null || inA.listsData() || answers.isEmpty()) {
            return List.of();
        }
        List<String> columns = Stream.of(inA, inB)
                .flatMap(table -> RowLabels.of(table).columns().stream())
                .distinct()
                .toList();
        var labels = new RowLabels(inA, columns);
        if (!labels.areDistinct() || !new RowLabels(inB, columns).areDistinct()) {
            return List.of();
        }
        List<String> rowsOfB = inB.rows().stream().map(labels::of).toList();
        List<Cell> cells = new ArrayList<>();
        for (int row = 0; row < inA.rows().size(); row++) {
            String label = labels.of(inA.rows().get(row));
            int other = rowsOfB.indexOf(label);
            for (String column : other < 0 ? List.<String>of() : answers) {
                String first = new CellName(name, row, column).toString();
                String second = new CellName(name, other, column).toString();
                Value value = value(
                        column,
                        a.answer(first).orElse(null),
                        b.answer(second).orElse(null),
                        shared.difference(first, second));
                if (value.difference != null) {
                    cells.add(new Cell(name, label, value));
                }
            }
        }
        return cells;
    }

    private static Map<String, String> settings(Result result) {
        Map<String, String> flat = ResultChange.keysOf(result);
        flat.put(
                "algorithm",
                result.algorithm().name() + ", version " + result.algorithm().version());
        flat.put("shared code", "version " + result.sharedVersion());
        return flat;
    }
}
