package org.towtank.files.table.arrays;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towtank.files.table.Cells;
import org.towtank.files.table.Column;
import org.towtank.files.table.Heading;
import org.towtank.files.table.Limits;
import org.towtank.files.table.Part;
import org.towtank.files.table.ReadOptions;
import org.towtank.files.table.Table;
import org.towtank.files.table.TimeColumns;
import org.towtank.files.table.Timing;
import org.towtank.files.table.arrays.Variable.Texts;
import org.towtank.files.table.arrays.Variable.Unusable;
import org.towtank.numerics.Refusal;

/**
 * The channels of one struct, group or matrix.
 *
 * @param others the texts and unusable variables among them
 * @param scopes the settings of the groups around them, the nearest first
 */
record ArrayTable(
        Source source,
        String name,
        List<Channel> channels,
        List<Variable> others,
        List<Settings> scopes,
        Set<String> notes,
        boolean isOrdered)
        implements Part {
    private static final int MOST_NOTED = 3;

    /** @param leftOut what the file holds that cannot be read, each with the reason */
    record Source(String format, String fileName, ReadOptions options, StatedClocks clocks, List<String> leftOut) {}

    boolean hasSeries() {
        return channels.stream().anyMatch(channel -> channel.length() > 1);
    }

    @Override
    public List<Heading> headings() {
        return channels.stream().map(Channel::heading).toList();
    }

    @Override
    public boolean isGroup() {
        return true;
    }

    @Override
    public Table read() throws IOException {
        String place = source.fileName() + (name.equals("/") ? "" : ", " + Cells.quoted(name));
        if (channels.size() > Limits.COLUMNS) {
            throw Refusal.of("%s has more than the limit of %d channels. Split it.", place, Limits.COLUMNS);
        }
        if (channels.stream()
                        .mapToLong(channel -> (channel.ownTimes() == null ? 1L : 2L) * channel.length())
                        .sum()
                > Limits.tableValues()) {
            throw Limits.tooMany("values", place, Limits.tableValues());
        }
        Set<String> remarks = new LinkedHashSet<>(notes);
        List<Column> columns = new ArrayList<>();
        for (Channel channel : channels) {
            columns.add(timed(channel, remarks));
        }
        columns = onOneAxis(columns);
        Timing first = columns.get(0).timing();
        for (Variable other : others) {
            if (other instanceof Unusable unusable && new Heading(other.name(), "").isKnown(source.options())) {
                columns.add(new Column(
                        name,
                        other.name(),
                        "",
                        new double[0],
                        List.of(),
                        place + ": " + Cells.quoted(other.name()) + " " + unusable.problem()));
            } else if (other instanceof Texts texts
                    && source.options().isLabel().test(other.name(), "")) {
                columns.add(labels(texts).timed(first));
            }
        }
        source.leftOut().stream().limit(MOST_NOTED).forEach(reason -> remarks.add("left out: " + reason));
        if (source.leftOut().size() > MOST_NOTED) {
            remarks.add("left out: " + (source.leftOut().size() - MOST_NOTED)
                    + " more variables that are not plain numbers.");
        }
        return new Table(
                Map.of("format", source.format()),
                columns,
                first instanceof Timing.Steady steady ? steady.rateHz() : null,
                List.copyOf(remarks),
                false);
    }

    /** By its own time vector, else by one of the table's that is as long, else by a stated rate. */
    private Column timed(Channel channel, Set<String> remarks) throws IOException {
        Column column = channel.read(name, remarks);
        List<Settings> own =
                Stream.concat(Stream.of(channel.settings()), scopes.stream()).toList();
        if (channel.isTime()) {
            return Double.isNaN(column.timeOfDay()) ? column.countingFrom(delay(column, own, remarks)) : column;
        }
        Channel ownTimes = channel.ownTimes();
        if (ownTimes != null) {
            Column times = ownTimes.read(name, remarks);
            return column.timed(
                    stamped(times, Double.isNaN(times.timeOfDay()) ? delay(times, own, remarks) : times.timeOfDay()));
        }
        boolean hasTimes = channels.stream().anyMatch(other -> other.isTime() && other.length() == channel.length());
        if (hasTimes && source.clocks().start(own, remarks) == source.clocks().start(scopes, remarks)) {
            return column;
        }
        Timing timing = hasSeries() ? source.clocks().timing(own, remarks) : Timing.BY_ROW;
        return hasTimes && timing.equals(Timing.BY_ROW)
                ? column.withFault(
                        source.fileName() + ": " + Cells.quoted(column.name())
                                + " states a start of its own, but shares a time vector. Give it its own, or a \"sample_rate\".")
                : column.timed(timing);
    }

    /** A time vector that begins at 0 counts from the stated start; any other includes it. */
    private double delay(Column times, List<Settings> own, Set<String> remarks) throws IOException {
        return times.values()[0] == 0 ? source.clocks().start(own, remarks) : 0;
    }

    /** Where some channels have clocks of their own, those that go by the one time vector get that as theirs. */
    private static List<Column> onOneAxis(List<Column> columns) {
        List<Column> times = columns.stream()
                .filter(column -> !Double.isNaN(column.timeOfDay()))
                .toList();
        if (times.size() != 1
                || columns.stream().allMatch(column -> column.timing().equals(Timing.BY_ROW))) {
            return columns;
        }
        Column time = times.get(0);
        Timing timing = stamped(time, time.timeOfDay());
        return columns.stream()
                .map(column -> column.timing().equals(Timing.BY_ROW) && column.values().length == time.values().length
                        ? column.timed(timing)
                        : column)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static Timing stamped(Column times, double delay) {
        double factor = TimeColumns.secondsPer(
                times.unit().isEmpty() ? Heading.of(times.name()).unit() : times.unit());
        return new Timing.Stamped(
                times.name(),
                Arrays.stream(times.values())
                        .map(value -> delay + factor * value)
                        .toArray());
    }

    private Column labels(Texts texts) {
        Map<String, Integer> labels = new LinkedHashMap<>();
        double[] indices = texts.texts().stream()
                .map(Cells::tidy)
                .mapToDouble(
                        text -> text.isEmpty() ? Double.NaN : labels.computeIfAbsent(text, unused -> labels.size()))
                .toArray();
        boolean isTooLong = labels.size() > Limits.LABELS
                || labels.keySet().stream().anyMatch(label -> label.length() > Limits.LABEL_LENGTH);
        return new Column(
                name,
                texts.name(),
                "",
                indices,
                List.copyOf(labels.keySet()),
                isTooLong
                        ? source.fileName() + ": " + Cells.quoted(texts.name()) + " is past the limit of "
                                + Limits.LABELS + " different names of " + Limits.LABEL_LENGTH
                                + " characters. Check that it is the right variable."
                        : null);
    }
}
