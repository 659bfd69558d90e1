package org.towtank.files.table.tdms;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.towtank.files.table.Cells;
import org.towtank.files.table.Column;
import org.towtank.files.table.Heading;
import org.towtank.files.table.Limits;
import org.towtank.files.table.Part;
import org.towtank.files.table.ReadOptions;
import org.towtank.files.table.Table;
import org.towtank.files.table.Waveforms;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.units.Dimension;
import org.towtank.numerics.units.Units;

/** A TDMS recording, each of whose groups is a table. A first pass counts; a second takes one group's values. */
public final class TdmsFile implements Closeable {
    private final TdmsInput in;
    private final String fileName;

    public TdmsFile(Path file, String fileName) throws IOException {
        in = new TdmsInput(file);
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
        public Table read() throws IOException {
            requireWithinLimits();
            var segments = new TdmsSegments(in, this::owns);
            List<TdmsChannel> channels =
                    segments.objects.values().stream().filter(this::owns).toList();
            TdmsChannel reference = Stream.concat(
                            channels.stream()
                                    .filter(channel -> channel.heading().isKnown(options)),
                            channels.stream())
                    .filter(channel -> channel.count > 0 && Waveforms.rateHz(channel.step()) != null)
                    .findFirst()
                    .orElse(channels.get(0));
            List<Column> columns = new ArrayList<>();
            for (TdmsChannel channel : channels) {
                Heading heading = channel.heading();
                boolean hasOtherRate = Waveforms.rateHz(channel.step()) != null
                        && Math.abs(channel.step() - reference.step()) > 1e-6 * reference.step();
                columns.add(channel.column(
                        fileName,
                        scaling(channel, segments.objects.values()),
                        options.isLabel().test(heading.name(), heading.unit()),
                        hasOtherRate
                                ? Waveforms.otherRate(
                                        fileName,
                                        heading.name(),
                                        reference.heading().name())
                                : null));
            }
            List<String> notes = segments.isCutOff
                    ? List.of("the recording is cut off in its last segment. Its whole samples are kept.")
                    : List.of();
            return new Table(
                    Map.of("format", "TDMS"), columns, Waveforms.rateHz(seconds(reference)), notes, segments.isCutOff);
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

    /** NaN if the waveform's x axis is not time. */
    private static double seconds(TdmsChannel channel) {
        String unit = channel.texts.getOrDefault("wf_xunit_string", "");
        return Units.parse(unit.isBlank() ? "s" : unit, Dimension.TIME)
                .filter(known -> known.dimension() == Dimension.TIME)
                .map(known -> known.toSi(channel.step()))
                .orElse(Double.NaN);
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
