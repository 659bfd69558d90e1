package org.towtank.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.data.ColumnNames;
import org.towtank.campaign.data.Quantity;
import org.towtank.files.table.Cells;
import org.towtank.files.table.Column;
import org.towtank.files.table.Table;
import org.towtank.files.table.Timing;
import org.towtank.numerics.Refusal;

/**
 * The columns of a table that were sampled together with those that the campaign uses. A stored recording has one
 * clock, so used channels on different clocks are refused.
 */
record SharedClock(List<Column> columns, @Nullable Double sampleRateHz) {
    private static final String TIME = Quantity.TIME.name();

    static SharedClock of(Table table, ColumnNames names, String fileName) {
        List<Column> channels =
                table.columns().stream().filter(column -> !column.isTime()).toList();
        Map<Quantity, Integer> matched = match(channels, names, fileName);
        List<Column> used = matched.entrySet().stream()
                .filter(entry -> !entry.getKey().equals(Quantity.TIME) || matched.size() == 1)
                .map(entry -> channels.get(entry.getValue()))
                .toList();
        if (channels.isEmpty()) {
            return new SharedClock(table.columns(), table.sampleRateHz());
        }
        Column first = used.isEmpty() ? channels.get(0) : used.get(0);
        for (Column column : used) {
            if (column.fault() != null) {
                throw new Refusal(column.fault());
            }
            if (!isSampledWith(first, column)) {
                throw Refusal.of(
                        "%s: %s (%s) and %s (%s) were not sampled together. Export them on one clock.",
                        fileName,
                        Cells.quoted(first.name()),
                        first.timing().describe(),
                        Cells.quoted(column.name()),
                        column.timing().describe());
            }
        }
        Column time = matched.containsKey(Quantity.TIME) ? channels.get(matched.get(Quantity.TIME)) : null;
        List<Column> kept = new ArrayList<>(channels.stream()
                .filter(column -> isSampledWith(first, column)
                        || (column.equals(time) && column.timing().equals(Timing.BY_ROW)))
                .toList());
        if (time == null || !kept.contains(time)) {
            timeColumn(table, first, names, fileName).ifPresent(column -> kept.add(0, column));
        }
        if (first.timing() instanceof Timing.Steady steady) {
            return new SharedClock(kept, steady.rateHz());
        }
        return new SharedClock(kept, channels.size() == table.columns().size() ? table.sampleRateHz() : null);
    }

    static Map<Quantity, Integer> match(List<Column> columns, ColumnNames names, String fileName) {
        try {
            return names.match(columns.stream()
                    .map(column -> new ColumnNames.Header(column.name(), column.unit()))
                    .toList());
        } catch (Refusal refusal) {
            throw refusal.at(fileName);
        }
    }

    private static boolean isSampledWith(Column one, Column other) {
        return one.timing().agreesWith(other.timing(), Math.min(one.values().length, other.values().length));
    }

    /** The channel's own time column if the campaign would recognise it; else one made from its clock, if a rate won't do. */
    private static Optional<Column> timeColumn(Table table, Column channel, ColumnNames names, String fileName) {
        Timing timing = channel.timing();
        int samples = channel.values().length;
        boolean needsTimes = timing instanceof Timing.Stamped
                || (timing instanceof Timing.Steady steady && steady.stretches().size() > 1);
        return table.columns().stream()
                .filter(column ->
                        column.isTime() && column.values().length == samples && isSampledWith(channel, column))
                .filter(column -> match(List.of(column), names, fileName).containsKey(Quantity.TIME))
                .findFirst()
                .or(() -> {
                    if (!needsTimes) {
                        return Optional.empty();
                    }
                    double zero = timing instanceof Timing.Steady ? timing.secondsAt(0) : 0;
                    double[] seconds = IntStream.range(0, samples)
                            .mapToDouble(i -> timing.secondsAt(i) - zero)
                            .toArray();
                    return Optional.of(new Column(channel.group(), TIME, "s", seconds, List.of(), null));
                });
    }
}
