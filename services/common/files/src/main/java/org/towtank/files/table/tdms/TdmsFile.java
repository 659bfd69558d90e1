package org.towtank.files.table.tdms;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towtank.files.table.BinaryInput;
import org.towtank.files.table.Cells;
import org.towtank.files.table.Column;
import org.towtank.files.table.Heading;
import org.towtank.files.table.Limits;
import org.towtank.files.table.Part;
import org.towtank.files.table.ReadOptions;
import org.towtank.files.table.Table;
import org.towtank.files.table.Timing;
import org.towtank.numerics.Refusal;

/** A TDMS recording, each of whose groups is a table. A first pass counts; a second takes one group's values. */
public final class TdmsFile implements Closeable {
    private static final double DAY = 86_400;

    private final BinaryInput in;
    private final String fileName;

    public TdmsFile(Path file, String fileName) throws IOException {
        in = new BinaryInput(file);
        this.fileName = fileName;
    }

    public List<Part> groups(ReadOptions options) throws IOException {
        Map<String, List<TdmsChannel>> groups = new LinkedHashMap<>();
        for (TdmsChannel object : new TdmsSegments(in, channel -> false).objects.values()) {
            if (object.path.size() == 2) {
                groups.computeIfAbsent(object.path.get(0), name -> new ArrayList<>())
                        .add(object);
            }
        }
        if (groups.size() > Limits.PARTS) {
            throw Refusal.of("%s has more than the limit of %d groups. Split it.", fileName, Limits.PARTS);
        }
        List<Part> parts = new ArrayList<>();
        groups.forEach((name, channels) -> parts.add(new Group(name, channels, options)));
        return parts;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private final class Group implements Part {
        private final String name;
        private final List<TdmsChannel> counted;
        private final ReadOptions options;

        Group(String name, List<TdmsChannel> counted, ReadOptions options) {
            this.name = name;
            this.counted = counted;
            this.options = options;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public List<Heading> headings() {
            return counted.stream().anyMatch(channel -> channel.count > 0)
                    ? counted.stream().map(TdmsChannel::heading).toList()
                    : List.of();
        }

        @Override
        public boolean isGroup() {
            return true;
        }

        @Override
        public Table read() throws IOException {
            requireWithinLimits();
            var segments = new TdmsSegments(in, this::owns);
            Collection<TdmsChannel> objects = segments.objects.values();
            double zero = objects.stream()
                    .mapToDouble(object -> object.starts.date())
                    .min()
                    .orElse(0);
            List<TdmsChannel> channels = objects.stream().filter(this::owns).toList();
            List<Timing> timings =
                    channels.stream().map(channel -> channel.timing(zero)).toList();
            List<Column> columns = new ArrayList<>();
            Set<String> notes = new LinkedHashSet<>();
            if (segments.isCutOff) {
                notes.add("the recording is cut off in its last segment. Its whole samples are kept.");
            }
            for (int i = 0; i < channels.size(); i++) {
                TdmsChannel channel = channels.get(i);
                Heading heading = channel.heading();
                Timing timing = timings.get(i) instanceof Timing.Steady
                        ? timings.get(i)
                        : adopted(channel, channels, timings, segments.isCutOff);
                columns.add(channel.column(
                                fileName,
                                scaling(channel, objects),
                                options.isLabel().test(heading.name(), heading.unit()))
                        .timed(timing)
                        .countingFrom(zero % DAY));
                if (timings.get(i) instanceof Timing.Steady steady) {
                    note(channel, steady, zero, notes);
                }
            }
            Double rateHz = Stream.concat(
                            channels.stream()
                                    .filter(channel -> channel.heading().isKnown(options)),
                            channels.stream())
                    .filter(channel -> channel.count > 0)
                    .map(TdmsChannel::rateHz)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
            return new Table(Map.of("format", "TDMS"), columns, rateHz, List.copyOf(notes), segments.isCutOff);
        }

        private void note(TdmsChannel channel, Timing.Steady timing, double zero, Set<String> notes) {
            String group = "the group " + Cells.quoted(name);
            if (timing.stretches().size() > 1) {
                notes.add(
                        group + " was recorded in " + timing.stretches().size()
                                + " stretches, which keep their own start times. If they are separate runs, give each a group or a file.");
            }
            if (channel.starts.doubtfulSample(channel.count) > 0) {
                notes.add(
                        group
                                + " states its start again, without a date, and is read as one run. If a second run was appended, give it a group or a file of its own.");
            }
            if (Double.isFinite(zero) && Double.isInfinite(channel.starts.date()) && channel.count > 1) {
                notes.add(group
                        + " has channels without a start time, which are taken to start with the file's earliest.");
            }
        }

        private boolean owns(TdmsChannel object) {
            return object.path.size() == 2 && object.path.get(0).equals(name);
        }

        private void requireWithinLimits() {
            String place = fileName + ", group " + Cells.quoted(name);
            if (counted.size() > Limits.COLUMNS) {
                throw Refusal.of("%s has more than the limit of %d channels. Split it.", place, Limits.COLUMNS);
            }
            long longest =
                    counted.stream().mapToLong(channel -> channel.count).max().orElse(0);
            if (counted.stream().mapToLong(channel -> channel.count).sum() + longest > Limits.tableValues()) {
                throw Limits.tooMany("values", place, Limits.tableValues());
            }
        }
    }

    /** A plain array beside waveforms of its own length goes by their clock, if they have only one. */
    private static Timing adopted(
            TdmsChannel array, List<TdmsChannel> channels, List<Timing> timings, boolean isCutOff) {
        List<Timing> beside = IntStream.range(0, channels.size())
                .filter(i ->
                        timings.get(i) instanceof Timing.Steady && (isCutOff || channels.get(i).count == array.count))
                .mapToObj(timings::get)
                .toList();
        return !beside.isEmpty()
                        && beside.stream().allMatch(timing -> timing.agreesWith(beside.get(0), (int) array.count))
                ? beside.get(0)
                : Timing.BY_ROW;
    }

    /** The channel's own scales, else its group's, else the file's. */
    private static TdmsScaling scaling(TdmsChannel channel, Collection<TdmsChannel> objects) {
        return Stream.of(channel.path, channel.path.subList(0, 1), List.<String>of())
                .flatMap(path -> objects.stream().filter(object -> object.path.equals(path)))
                .map(object -> new TdmsScaling(object.texts, object.numbers))
                .filter(scaling -> scaling.last() >= 0)
                .findFirst()
                .orElseGet(() -> new TdmsScaling(channel.texts, channel.numbers));
    }
}
