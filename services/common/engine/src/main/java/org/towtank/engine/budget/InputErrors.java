package org.towtank.engine.budget;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.towtank.campaign.result.CellName;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.ResultTable;
import org.towtank.numerics.ErrorSource;

/** The sources of uncertainty that another campaign's result brings with it. */
public final class InputErrors {

    private InputErrors() {}

    /** @param through what the budget calls the input */
    public static List<Influence> of(Result input, String through) {
        return sourcesOf(input).stream()
                .map(source -> Influence.from(
                        source, through, shifts -> new Move(Map.of(), List.of(), Map.of(input.id(), shifts))))
                .toList();
    }

    /** A result of 0.1.0 lists none. Its values' scatter is then taken as independent. */
    static List<Result.Source> sourcesOf(Result input) {
        if (input.sharedVersion() > 0) {
            return input.sources();
        }
        List<Map<String, Double>> moves = new ArrayList<>();
        input.values()
                .forEach((name, value) ->
                        Optional.ofNullable(value.uncertainty()).ifPresent(size -> moves.add(Map.of(name, size))));
        return List.of(new Result.Source(ErrorSource.SCATTER, input.id(), "", null, moves));
    }

    static Result shifted(Result input, Map<String, Double> shifts) {
        Map<String, Result.Value> values = new LinkedHashMap<>(input.values());
        Map<String, ResultTable> tables = new LinkedHashMap<>(input.tables());
        Set<String> copied = new HashSet<>();
        shifts.forEach((name, shift) -> {
            CellName cell = CellName.parse(name).orElse(null);
            if (values.containsKey(name) || cell == null) {
                values.computeIfPresent(
                        name,
                        (same, value) -> new Result.Value(
                                value.value() + shift,
                                value.uncertainty(),
                                value.unit(),
                                value.scatter(),
                                value.dof(),
                                value.low(),
                                value.high()));
                return;
            }
            if (copied.add(cell.table())) {
                tables.computeIfPresent(cell.table(), (same, table) -> copyOf(table));
            }
            ResultTable.Row row =
                    Objects.requireNonNull(tables.get(cell.table())).rows().get(cell.row());
            row.with(cell.column(), row.number(cell.column()).orElseThrow() + shift);
        });
        return input.with(values, tables);
    }

    /** The result with only scatter in its data tables' uncertainties, which a derived campaign may take for weights. */
    static Result withScatterAlone(Result input) {
        Map<String, Double> variances = new HashMap<>();
        input.sources()
                .forEach(source -> source.moves()
                        .forEach(move ->
                                move.forEach((name, shift) -> variances.merge(name, shift * shift, Double::sum))));
        Map<String, ResultTable> tables = new LinkedHashMap<>(input.tables());
        tables.replaceAll((name, table) -> {
            if (!table.listsData()) {
                return table;
            }
            ResultTable copy = copyOf(table);
            for (int i = 0; i < copy.rows().size(); i++) {
                ResultTable.Row row = copy.rows().get(i);
                for (String column : table.budgeted()) {
                    double whole = Math.pow(
                            row.number(column + ResultTable.UNCERTAINTY).orElse(0), 2);
                    double rest = whole - variances.getOrDefault(new CellName(name, i, column).toString(), 0.0);
                    row.with(
                            column + ResultTable.UNCERTAINTY,
                            rest > 1e-7 * whole ? Double.valueOf(Math.sqrt(rest)) : null);
                }
            }
            return copy;
        });
        return input.with(input.values(), tables);
    }

    private static ResultTable copyOf(ResultTable table) {
        return new ResultTable(
                table.units(),
                table.rows().stream()
                        .map(row -> new ResultTable.Row(row.cells().deepCopy()))
                        .toList(),
                table.budgeted());
    }
}
