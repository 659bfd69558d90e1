package org.towtank.campaign.result;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.Json;
import org.towtank.numerics.Estimate;

/**
 * Rows of named cells. Pages and exports give these columns a meaning: {@code run} and {@code point} identify what can
 * be edited, {@code from} and {@code to} are a run's analysed window in seconds, and {@code suspect} marks a row that
 * does not follow the fit.
 *
 * @param units of the columns that have one
 */
public record ResultTable(Map<String, String> units, List<Row> rows) {

    static ResultTable empty() {
        return new ResultTable(new LinkedHashMap<>(), new ArrayList<>());
    }

    public ResultTable unit(String unit, String... columns) {
        for (String column : columns) {
            units.put(column, unit);
        }
        return this;
    }

    public Row addRow() {
        var row = new Row(Json.object());
        rows.add(row);
        return row;
    }

    /** The column's name with its unit, as in {@code period [s]}. An uncertainty has its value's unit. */
    public String heading(String column) {
        String unit = units.getOrDefault(column, units.getOrDefault(column.replaceFirst("Uncertainty$", ""), ""));
        return unit.isEmpty() || unit.equals("1") ? column : column + " [" + unit + "]";
    }

    /** Every column of any row, in order of first appearance. */
    public List<String> columns() {
        Set<String> columns = new LinkedHashSet<>();
        rows.forEach(row -> row.cells().fieldNames().forEachRemaining(columns::add));
        return List.copyOf(columns);
    }

    public record Row(@JsonValue ObjectNode cells) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        public Row {}

        /** A number that is unknown or not finite becomes null. */
        public Row with(String column, @Nullable Double number) {
            cells.put(column, number != null && Double.isFinite(number) ? number : null);
            return this;
        }

        /** Also fills {@code <column>Uncertainty}. */
        public Row with(String column, Estimate estimate) {
            return with(column, estimate.value()).with(column + "Uncertainty", estimate.uncertainty());
        }

        public Row with(String column, int count) {
            cells.put(column, count);
            return this;
        }

        public Row with(String column, String text) {
            cells.put(column, text);
            return this;
        }

        public Row with(String column, boolean flag) {
            cells.put(column, flag);
            return this;
        }

        public OptionalDouble number(String column) {
            return cells.path(column).isNumber()
                    ? OptionalDouble.of(cells.path(column).doubleValue())
                    : OptionalDouble.empty();
        }

        /** Empty if the cell is. */
        public String text(String column) {
            return cells.path(column).asText("");
        }
    }
}
