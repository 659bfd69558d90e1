package org.towtank.campaign.result;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.towtank.numerics.Estimate;

/**
 * One of the estimates in an analysis's findings, as the engine's budget sees it. Analyses have no use for this.
 *
 * @param name a value's own, or a cell's such as {@code ship#1.resistance}
 * @param replace puts a wider estimate in its place
 */
public record Answer(String name, Estimate estimate, Place place, Consumer<Estimate> replace) {
    /** Beyond this, a budget for each row would be most of the result. */
    private static final int MOST_BUDGETED_ROWS = 250;

    /**
     * @param isListed whether the budget has lines for it
     * @param isOfData whether it is one run's or point's, whose scatter shows again in whatever is fitted to them
     * @param isPassedOn whether other campaigns compute with it
     */
    public record Place(boolean isValue, boolean isListed, boolean isOfData, boolean isPassedOn) {}

    /** The values, and then the tables' cells. */
    public static List<Answer> in(Findings findings) {
        List<Answer> answers = new ArrayList<>();
        var ofValues = new Place(true, true, false, true);
        findings.estimates.forEach((name, estimate) -> answers.add(new Answer(
                name,
                estimate,
                ofValues,
                wider -> findings.values.computeIfPresent(
                        name, (same, value) -> Result.Value.of(wider, value.unit())))));
        findings.tables.forEach((name, table) -> {
            List<ResultTable.Row> rows = table.rows();
            var place = new Place(
                    false, rows.size() <= MOST_BUDGETED_ROWS, table.listsData(), findings.passedOn.contains(name));
            for (int i = 0; i < rows.size(); i++) {
                ResultTable.Row row = rows.get(i);
                for (Map.Entry<String, Estimate> cell : row.estimates().entrySet()) {
                    String column = cell.getKey();
                    if (Double.isFinite(cell.getValue().value())) {
                        answers.add(new Answer(
                                new CellName(name, i, column).toString(),
                                cell.getValue(),
                                place,
                                wider -> row.with(column, wider)));
                    }
                }
            }
        });
        return answers;
    }

    /** The fitted curves, by their plot, their name and their turn among those of that name. */
    public static Map<String, Plot.Curve> curvesIn(Findings findings) {
        Map<String, Plot.Curve> curves = new LinkedHashMap<>();
        for (Plot plot : findings.plots) {
            Map<String, Integer> turns = new HashMap<>();
            for (Plot.Series series : plot.series()) {
                if (series.curve() != null) {
                    curves.put(
                            plot.id() + "/" + series.name() + "/" + turns.merge(series.name(), 1, Integer::sum),
                            series.curve());
                }
            }
        }
        return curves;
    }

    /** The words, flags and counts beside the answers. They differ between two findings if a choice does. */
    public static List<Object> outlineOf(Findings findings) {
        List<Object> outline = new ArrayList<>();
        findings.tables.values().stream()
                .flatMap(table -> table.rows().stream())
                .filter(row -> !row.estimates().isEmpty())
                .forEach(row -> row.cells()
                        .valueStream()
                        .filter(cell -> cell.isTextual() || cell.isBoolean() || cell.isInt())
                        .forEach(outline::add));
        return outline;
    }
}
