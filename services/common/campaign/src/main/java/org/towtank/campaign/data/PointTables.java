package org.towtank.campaign.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Warning;

/** Makes points from a table's rows and from an entry's keys. */
public final class PointTables {
    private static final int MOST_ROWS_NAMED = 10;

    private PointTables() {}

    /** The quantities that an entry gives as keys. */
    public static Point constants(String id, Settings keys, List<Quantity> quantities) {
        Map<String, Double> values = new HashMap<>();
        Map<String, String> labels = new HashMap<>();
        for (Quantity quantity : quantities) {
            if (keys.has(quantity.name()) && quantity.role() == Quantity.Role.LABEL) {
                labels.put(quantity.name(), keys.text(quantity.name()));
            } else if (keys.has(quantity.name())) {
                values.put(quantity.name(), quantity.unit().toSi(keys.number(quantity.name())));
            }
        }
        return new Point(id, values, labels);
    }

    /** One point per row, over the entry's constants. An empty cell leaves its quantity absent, and is warned of. */
    public static List<Point> rows(Point constants, Measurements table, Consumer<Warning> warnings) {
        List<Point> points = new ArrayList<>();
        Map<String, List<Integer>> emptyCells = new TreeMap<>();
        for (int row = 0; row < table.samples().rows(); row++) {
            Map<String, Double> values = new HashMap<>(constants.values());
            Map<String, String> labels = new HashMap<>(constants.labels());
            for (Binding.Column column : table.binding().columns().values()) {
                String name = column.quantity().name();
                double number = table.column(name)[row];
                if (!Double.isFinite(number) && !table.impossible().isEmptyCell(column, row)) {
                    // It follows from an impossible value or from another channel's empty cell, which is warned of.
                    continue;
                }
                if (!Double.isFinite(number)) {
                    emptyCells
                            .computeIfAbsent(name, unused -> new ArrayList<>())
                            .add(row + 1);
                } else if (column.quantity().role() == Quantity.Role.LABEL) {
                    labels.put(name, Measurements.label(column, number));
                } else {
                    values.put(name, number);
                }
            }
            points.add(new Point(constants.id() + "#" + (row + 1), values, labels));
        }
        emptyCells.forEach((name, rows) -> warnings.accept(RecordWarnings.EMPTY_CELLS.saying(
                "%s: %s is empty, and left out, in %d of the data rows: %s.",
                constants.id(), name, rows.size(), rows.subList(0, Math.min(rows.size(), MOST_ROWS_NAMED)))));
        return points;
    }
}
