package org.towtank.files.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Joins the groups of a recording that each hold some of one run's channels. */
public final class Groups {
    private Groups() {}

    /** The groups with channels that the campaign uses. Empty if two have the same, since those are separate runs. */
    public static List<Part> ofOneRun(List<? extends Part> parts, ReadOptions options) throws IOException {
        List<Part> groups = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Part part : parts) {
            Set<String> known = (part.isGroup() ? part.headings() : List.<Heading>of())
                    .stream()
                            .filter(heading -> heading.isKnown(options) && !TimeColumns.isTime(heading))
                            .map(heading -> Heading.of(heading.name()).name())
                            .collect(Collectors.toSet());
            if (!Collections.disjoint(seen, known)) {
                return List.of();
            }
            if (seen.addAll(known)) {
                groups.add(part);
            }
        }
        return groups;
    }

    public static Table join(List<Part> groups, String fileName) throws IOException {
        List<Table> tables = new ArrayList<>();
        long values = 0;
        for (Part group : groups) {
            Table table = group.read();
            tables.add(table);
            values += table.columns().stream()
                    .mapToLong(column -> column.values().length)
                    .sum();
            if (values > Limits.tableValues()) {
                throw Limits.tooMany("values", fileName, Limits.tableValues());
            }
        }
        List<String> notes = new ArrayList<>();
        List<Column> columns = new ArrayList<>();
        boolean hasSeries = tables.stream().anyMatch(Groups::hasSeries);
        for (int i = 0; i < tables.size(); i++) {
            if (hasSeries && !hasSeries(tables.get(i))) {
                notes.add(
                        "the group " + Cells.quoted(groups.get(i).name()) + " is left out: it has only single values.");
            } else {
                columns.addAll(tables.get(i).columns());
                notes.addAll(tables.get(i).notes());
            }
        }
        return new Table(
                tables.get(0).format(),
                columns,
                null,
                notes.stream().distinct().toList(),
                tables.stream().anyMatch(Table::isCutOff));
    }

    /** What had to be assumed to put the columns of several groups on one time axis. */
    public static List<String> assumptions(List<Column> columns) {
        if (columns.stream().map(Column::group).distinct().count() < 2) {
            return List.of();
        }
        Set<Class<?>> sorts = columns.stream()
                .filter(column -> !column.isTime())
                .map(column -> column.timing().getClass())
                .collect(Collectors.toSet());
        if (sorts.equals(Set.of(Timing.ByRow.class))) {
            return List.of("its groups state no times, so their samples are paired row by row.");
        }
        return sorts.containsAll(Set.of(Timing.Steady.class, Timing.Stamped.class))
                ? List.of(
                        "some groups have a rate and others a time column. Both are taken to count from the same moment.")
                : List.of();
    }

    private static boolean hasSeries(Table table) {
        return table.columns().stream().anyMatch(column -> column.values().length > 1);
    }
}
