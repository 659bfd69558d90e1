package org.towtank.campaign.result;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The columns that tell a table's rows apart, such as a method and a speed. They all stand before its first answer. */
public record RowLabels(ResultTable table, List<String> columns) {
    private static final int DIGITS = 6;

    /** Its texts, its first number, and as many more numbers as make each row's label its own. */
    public static RowLabels of(ResultTable table) {
        List<String> answers = table.answers();
        List<String> leading = table.mainColumns().stream()
                .takeWhile(column -> !answers.contains(column))
                .toList();
        List<String> columns = new ArrayList<>(leading.stream()
                .filter(column -> table.rows().stream()
                        .anyMatch(row -> row.cells().path(column).isTextual()))
                .toList());
        for (String column : leading) {
            if (!columns.contains(column)) {
                columns.add(column);
                if (new RowLabels(table, columns).areDistinct()) {
                    break;
                }
            }
        }
        return new RowLabels(table, List.copyOf(columns));
    }

    /** As in {@code ittc78, knots 14}. */
    public String of(ResultTable.Row row) {
        return columns.stream()
                .filter(row.cells()::hasNonNull)
                .map(column -> row.number(column).isPresent()
                        ? column + " " + Figures.significant(row.number(column).getAsDouble(), DIGITS)
                        : row.text(column))
                .collect(Collectors.joining(", "));
    }

    public boolean areDistinct() {
        return table.rows().stream().map(this::of).distinct().count()
                == table.rows().size();
    }
}
