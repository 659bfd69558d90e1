package org.towtank.files.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.towtank.numerics.units.Dimension;
import org.towtank.numerics.units.Unit;
import org.towtank.numerics.units.Units;

/** Gives each channel its time column, in a table that has several or that was joined from several groups. */
public final class TimeColumns {
    private static final String WORDS = "time|times|timestamp|zeit|temps|tiempo|время|时间|時間|時刻|시간|x_value";
    private static final Pattern NAME = Pattern.compile(
            "t(?:[ _.]?\\(?\\d+\\)?)?|t[_ ].+|.+_t|(?:" + WORDS + ")(?:\\P{L}.*)?|.*[ _.](?:" + WORDS + ")",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    private static final double DAY = 86_400;

    private TimeColumns() {}

    /** A capital T without a unit of time is a thrust, a draught or a temperature. */
    public static boolean isTime(Heading heading) {
        Heading split = heading.unit().isEmpty() ? Heading.of(heading.name()) : heading;
        return NAME.matcher(split.name()).matches()
                && (split.unit().isEmpty()
                        ? !split.name().matches("T(\\P{L}.*)?")
                        : !Double.isNaN(secondsPer(split.unit())));
    }

    /** NaN unless it is a unit of time; none means seconds. */
    public static double secondsPer(String unit) {
        return Units.parse(unit.isBlank() ? "s" : unit, Dimension.TIME)
                .filter(known -> known.dimension() == Dimension.TIME)
                .map(Unit::factor)
                .orElse(Double.NaN);
    }

    /** @param isOrdered whether a time column stands beside its channels; else only lengths and names can pair them */
    public static List<Column> assign(List<Column> columns, boolean isOrdered, String fileName) {
        List<Integer> times = IntStream.range(0, columns.size())
                .filter(i -> holdsTimes(columns.get(i)))
                .boxed()
                .toList();
        boolean isJoined = columns.stream().map(Column::group).distinct().count() > 1;
        if (columns.stream().anyMatch(Column::isTime)
                || (!isJoined
                        && columns.stream().noneMatch(column -> column.timing().equals(Timing.BY_ROW)))
                || (times.size() < 2 && !isJoined)) {
            return columns;
        }
        Map<Integer, Timing> clocks = clocks(columns, times);
        List<Column> assigned = new ArrayList<>();
        Set<Integer> used = new HashSet<>();
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            if (clocks.containsKey(i)) {
                assigned.add(trimmed(column, column.extent())
                        .asTimeOf(column.timing() instanceof Timing.Steady ? column.timing() : clock(clocks, i)));
                continue;
            }
            List<Integer> own =
                    !column.timing().equals(Timing.BY_ROW) ? List.of() : candidates(columns, times, i, isOrdered);
            if (own.isEmpty()) {
                assigned.add(column);
                continue;
            }
            used.add(own.get(0));
            Timing timing = clock(clocks, own.get(0));
            int samples = columns.get(own.get(0)).extent();
            Column timed = trimmed(column, samples).timed(timing);
            boolean isClear = timed.values().length <= samples
                    && own.stream().allMatch(other -> timing.agreesWith(clock(clocks, other), samples));
            assigned.add(
                    isClear
                            ? timed
                            : timed.withFault(fileName + ": it is not clear which of the time columns belongs to "
                                    + Cells.quoted(column.name())
                                    + ". Give it a time for every value, in a column just before it or named "
                                    + Cells.quoted("t_" + column.name()) + "."));
        }
        return used.size() > 1 || isJoined ? assigned : columns;
    }

    private static Timing clock(Map<Integer, Timing> clocks, int column) {
        return Objects.requireNonNull(clocks.get(column));
    }

    private static boolean holdsTimes(Column column) {
        if (column.fault() != null
                || !column.labels().isEmpty()
                || !isTime(new Heading(column.name(), column.unit()))) {
            return false;
        }
        // A step back is the analysis's to refuse; a column that mostly falls or stands still is no clock at all.
        double[] values = column.values();
        int rising = 0;
        int falling = 0;
        for (int i = 1; i < values.length; i++) {
            rising += values[i] > values[i - 1] ? 1 : 0;
            falling += values[i] < values[i - 1] ? 1 : 0;
        }
        return rising > 10L * falling;
    }

    private static Map<Integer, Timing> clocks(List<Column> columns, List<Integer> times) {
        Map<Integer, Timing> clocks = new HashMap<>();
        double zero = Double.NaN;
        for (int index : times) {
            Column time = columns.get(index);
            double start = time.timeOfDay();
            zero = Double.isNaN(zero) ? start : zero;
            double offset = Double.isNaN(start) ? 0 : Math.IEEEremainder(start - zero, DAY);
            double factor = secondsPer(time.unit());
            clocks.put(
                    index,
                    new Timing.Stamped(
                            time.name(),
                            Arrays.stream(time.values(), 0, time.extent())
                                    .map(value -> offset + factor * value)
                                    .toArray()));
        }
        return clocks;
    }

    /** The time columns that could be the channel's, the likeliest first. */
    private static List<Integer> candidates(List<Column> columns, List<Integer> times, int channel, boolean isOrdered) {
        Column column = columns.get(channel);
        List<Integer> inGroup = times.stream()
                .filter(i -> columns.get(i).group().equals(column.group()))
                .toList();
        List<Integer> named = inGroup.stream()
                .filter(i -> List.of(columns.get(i).name().split("[ _.]")).contains(column.name()))
                .toList();
        if (named.size() == 1 || inGroup.size() < 2) {
            return named.size() == 1 ? named : inGroup;
        }
        int extent = column.extent();
        List<Integer> asLong =
                inGroup.stream().filter(i -> columns.get(i).extent() == extent).toList();
        if (!isOrdered) {
            return asLong.isEmpty() ? inGroup : asLong;
        }
        boolean timesFollow = inGroup.get(0) > 0
                && inGroup.get(inGroup.size() - 1) == columns.size() - 1
                && !inGroup.contains(columns.size() - 2);
        int beside = timesFollow
                ? inGroup.stream().filter(i -> i > channel).findFirst().orElseThrow()
                : inGroup.stream().filter(i -> i < channel).reduce((a, b) -> b).orElse(inGroup.get(0));
        // Time columns that stand together at the front are told apart by their lengths.
        boolean standsWithOthers = inGroup.contains(beside - 1);
        return standsWithOthers && asLong.size() == 1 ? asLong : List.of(beside);
    }

    /** Without the empty cells that only pad it to a longer column's length. */
    private static Column trimmed(Column column, int length) {
        int kept = Math.max(length, column.extent());
        return kept < column.values().length ? column.withValues(Arrays.copyOf(column.values(), kept)) : column;
    }
}
