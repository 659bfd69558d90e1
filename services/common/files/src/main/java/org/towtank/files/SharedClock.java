package org.towtank.files;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.data.Quantity;
import org.towtank.files.table.Cells;
import org.towtank.files.table.Column;
import org.towtank.files.table.Heading;
import org.towtank.files.table.Table;
import org.towtank.files.table.Timing;

/**
 * Columns of a table that were sampled together.
 *
 * @param used those of them that the campaign has a use for
 */
record SharedClock(Timing timing, List<Column> columns, List<Column> used) {
    /** The table's clocks, those with used columns first. Time columns that belong to other columns are in none. */
    static List<SharedClock> allOf(Table table, List<Column> used) {
        List<SharedClock> clocks = new ArrayList<>();
        for (Column column : Stream.concat(
                        used.stream(), table.columns().stream().filter(each -> !each.isTime()))
                .distinct()
                .toList()) {
            SharedClock clock = clocks.stream()
                    .filter(each -> each.takes(column, table.isCutOff()))
                    .findFirst()
                    .orElse(null);
            if (clock == null) {
                clock = new SharedClock(column.timing(), new ArrayList<>(), new ArrayList<>());
                clocks.add(clock);
            }
            clock.columns.add(column);
            if (used.contains(column)) {
                clock.used.add(column);
            }
        }
        return clocks;
    }

    /** Its columns and the other, in the table's order. */
    List<Column> inOrderOf(Table table, @Nullable Column other) {
        Set<Column> own = new HashSet<>(columns);
        return table.columns().stream()
                .filter(column -> own.contains(column) || column.equals(other))
                .toList();
    }

    boolean isPaused() {
        return timing instanceof Timing.Steady steady && steady.stretches().size() > 1;
    }

    /** Null unless one rate gives the times of all its samples. */
    @Nullable
    Double rateHz() {
        return timing instanceof Timing.Steady steady && !isPaused() ? steady.rateHz() : null;
    }

    /** s. Times that are written out count as they stand. */
    double start() {
        return timing instanceof Timing.Steady ? timing.secondsAt(0) : 0;
    }

    /** The table's time column for this clock, if it has one that the campaign recognises. */
    Optional<Column> ownTimeColumn(Table table, Predicate<Column> isTime) {
        return table.columns().stream()
                .filter(column -> column.isTime()
                        && column.values().length == samples()
                        && timing.agreesWith(column.timing(), samples()))
                .filter(isTime)
                .findFirst();
    }

    /** Its times from {@link #start()}, under a name that the campaign recognises. Empty if it has a rate or no times. */
    Optional<Column> writtenTimes(Table table, Predicate<Column> isTime) {
        if (rateHz() != null || timing.equals(Timing.BY_ROW)) {
            return Optional.empty();
        }
        double start = start();
        double[] seconds = IntStream.range(0, samples())
                .mapToDouble(i -> timing.secondsAt(i) - start)
                .toArray();
        String source = timing instanceof Timing.Stamped stamped ? stamped.source() : "";
        // Without a unit in the header, the key "units" may yet give one.
        boolean lacksUnit = table.columns().stream()
                .anyMatch(column -> column.isTime()
                        && column.name().equals(source)
                        && column.unit().isBlank());
        var named = new Column("", source, lacksUnit ? "" : "s", seconds, List.of(), null);
        return Optional.of(isTime.test(named) ? named : named.headed(new Heading(Quantity.TIME.name(), named.unit())));
    }

    String describe() {
        return Cells.quoted(columns.get(0).name()) + " (" + samples() + " values, " + timing.describe() + ")";
    }

    private int samples() {
        return columns.get(0).values().length;
    }

    /** Of channels with times, one that ends early has a clock of its own, unless the whole recording broke off. */
    private boolean takes(Column column, boolean isCutOff) {
        int length = column.values().length;
        return (length == samples() || isCutOff || timing.equals(Timing.BY_ROW))
                && timing.agreesWith(column.timing(), Math.min(length, samples()));
    }
}
