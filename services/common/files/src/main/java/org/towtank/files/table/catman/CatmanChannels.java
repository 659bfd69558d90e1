package org.towtank.files.table.catman;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.towtank.files.table.Cells;
import org.towtank.files.table.Column;
import org.towtank.files.table.Heading;
import org.towtank.files.table.Table;
import org.towtank.files.table.TimeColumns;
import org.towtank.files.table.Timing;

/** What catman's two formats share: a time channel for each rate, a step for each channel, and a mark for no signal. */
final class CatmanChannels {
    private static final double NO_SIGNAL = -1_000_000;

    /** The 2-byte format rounds a time to this share of the recording's length. */
    private static final double COARSEST_TIME = 1.0 / 32_767;

    private CatmanChannels() {}

    /** @param steps each channel's, in seconds; NaN or 0 if it states none */
    static Table table(Table read, double[] steps) {
        List<Column> all = read.columns();
        List<Column> columns = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        Map<Integer, Timing> clocks = new LinkedHashMap<>();
        for (int i = 0; i < all.size(); i++) {
            if (isTime(all.get(i))) {
                clocks.put(i, clock(all.get(i), steps[i]));
            }
        }
        for (int i = 0; i < all.size(); i++) {
            Column column = all.get(i);
            Timing own = clocks.get(i);
            if (own != null) {
                columns.add(column.withValues(Arrays.copyOf(column.values(), column.extent()))
                        .asTimeOf(own));
                continue;
            }
            int time = timeChannel(all, steps, clocks.keySet(), i);
            Double rateHz = rateHz(steps[i]);
            Timing timing = clocks.getOrDefault(time, rateHz == null ? Timing.BY_ROW : new Timing.Steady(rateHz, 0));
            int samples = Math.max(column.extent(), time < 0 ? 0 : all.get(time).extent());
            columns.add(withoutMarks(column, samples, notes).timed(timing));
        }
        return read.withColumns(columns).withNotes(notes);
    }

    private static boolean isTime(Column column) {
        return column.fault() == null
                && !column.unit().isEmpty()
                && TimeColumns.isTime(new Heading(column.name(), column.unit()));
    }

    /** The stated step, unless the times depart from it, as they do if storing was paused. */
    private static Timing clock(Column time, double step) {
        double factor = TimeColumns.secondsPer(time.unit());
        double[] seconds = Arrays.stream(time.values(), 0, time.extent())
                .map(value -> value * factor)
                .toArray();
        Double rateHz = rateHz(step);
        double tolerance = step / 2 + COARSEST_TIME * step * seconds.length;
        return rateHz != null
                        && seconds.length > 0
                        && IntStream.range(0, seconds.length)
                                .allMatch(i -> Math.abs(seconds[i] - seconds[0] - i * step) < tolerance)
                ? new Timing.Steady(rateHz, seconds[0])
                : new Timing.Stamped(time.name(), seconds);
    }

    /** Of the time channels that fit its step and length, the nearest before it, else the first. -1 if none fits. */
    private static int timeChannel(List<Column> all, double[] steps, Set<Integer> times, int channel) {
        int extent = all.get(channel).extent();
        // A device's own clock counts from 1970, and is there only for reference.
        List<Integer> fitting = times.stream()
                .filter(i ->
                        all.get(i).extent() >= Math.max(1, extent) && all.get(i).values()[0] < 1e8)
                .filter(i -> (rateHz(steps[i]) == null || rateHz(steps[channel]) == null)
                        ? all.get(i).extent() == extent
                        : Math.abs(steps[i] / steps[channel] - 1) < 1e-5)
                .toList();
        return fitting.stream()
                .filter(i -> i < channel)
                .reduce((a, b) -> b)
                .orElse(fitting.isEmpty() ? -1 : fitting.get(0));
    }

    /** A time channel states its step in single precision, so the rate is rounded to that. */
    private static @Nullable Double rateHz(double step) {
        return step > 1e-9 && step < 1e9
                ? BigDecimal.valueOf(1 / step).round(new MathContext(7)).doubleValue()
                : null;
    }

    private static Column withoutMarks(Column column, int samples, List<String> notes) {
        double[] values = samples < column.values().length ? Arrays.copyOf(column.values(), samples) : column.values();
        int marks = 0;
        for (int i = 0; i < values.length; i++) {
            if (values[i] == NO_SIGNAL) {
                values[i] = Double.NaN;
                marks++;
            }
        }
        if (marks > 0) {
            notes.add(Cells.quoted(column.name()) + " has no signal (-1000000) in " + marks + " of its " + values.length
                    + " samples, which are left out.");
        }
        return column.withValues(values);
    }
}
