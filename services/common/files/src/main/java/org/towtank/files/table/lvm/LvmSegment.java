package org.towtank.files.table.lvm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.towtank.files.table.Column;
import org.towtank.files.table.Heading;
import org.towtank.files.table.Origin;
import org.towtank.files.table.Part;
import org.towtank.files.table.ReadOptions;
import org.towtank.files.table.Table;
import org.towtank.files.table.Timing;
import org.towtank.files.table.Values;
import org.towtank.files.table.Waveforms;
import org.towtank.files.table.rows.Clock;
import org.towtank.files.table.rows.ColumnBuilder;
import org.towtank.files.table.rows.NumberParser;
import org.towtank.files.table.rows.Row;
import org.towtank.numerics.Refusal;

/** Successive segments of an LVM file that have the same channels and follow each other in time. */
final class LvmSegment implements Part {
    static final String X_VALUE = "X_Value";

    private final String name;
    private final Tags first;
    private final Origin origin;
    private final Map<String, String> format;
    private final NumberParser parser = new NumberParser(null);
    private final List<Integer> channels;
    private final List<ColumnBuilder> columns = new ArrayList<>();
    private final Values times = new Values();
    private final Map<Integer, LvmClock> ownClocks = new HashMap<>();
    private final List<String> notes = new ArrayList<>();
    /** The channel whose time is the table's. */
    private final int reference;

    private final int timeCell;
    private final double step;
    private double nextTime;
    private double shift;
    private boolean hasWrittenTimes;
    private boolean hasGaps;

    /** A segment's header. Each tag has a cell above every channel's column. */
    record Tags(List<String> names, Map<String, List<String>> rows) {
        String text(String tag, int cell) {
            List<String> row = rows.getOrDefault(tag, List.of());
            return cell < row.size() ? row.get(cell) : "";
        }

        double number(String tag, int cell) {
            return new NumberParser(null).parse(text(tag, cell));
        }

        Heading heading(int cell) {
            return new Heading(names.get(cell), text("Y_Unit_Label", cell));
        }
    }

    LvmSegment(String name, Tags tags, Origin origin, Map<String, String> format, ReadOptions options) {
        this.name = name;
        this.first = tags;
        this.origin = origin;
        this.format = format;
        List<String> names = tags.names();
        channels = IntStream.range(1, names.size())
                .filter(i -> !names.get(i).equals(X_VALUE)
                        && !(i == names.size() - 1 && names.get(i).equals("Comment")))
                .boxed()
                .toList();
        reference = channels.stream()
                .filter(i -> tags.heading(i).isKnown(options))
                .findFirst()
                .orElse(1);
        step = tags.number("Delta_X", reference);
        nextTime = tags.number("X0", reference);
        int nearestX = xCell(reference);
        // An X column holds the times of the channel just after it.
        timeCell = hasOtherStep(nearestX + 1) ? -1 : nearestX;
        for (int cell : channels) {
            Heading heading = tags.heading(cell);
            var column =
                    new ColumnBuilder(heading, options.isLabel().test(heading.name(), heading.unit()), origin, parser);
            boolean hasOwnX = xCell(cell) != timeCell && xCell(cell) == cell - 1;
            boolean startsApart = Waveforms.rateHz(step) != null
                    && Math.abs(LvmClock.delay(tags, cell, reference)) > Math.max(step / 100, 2e-6);
            if (hasOwnX || startsApart || hasOtherStep(cell)) {
                ownClocks.put(cell, new LvmClock(tags, cell, reference, hasOwnX ? cell - 1 : -1));
            }
            columns.add(column);
        }
    }

    private int xCell(int channel) {
        return first.names().subList(0, Math.min(channel, first.names().size())).lastIndexOf(X_VALUE);
    }

    private boolean hasOtherStep(int cell) {
        return Math.abs(first.number("Delta_X", cell) - step) > 1e-6 * step;
    }

    /** Takes a further header if its rows go on from those so far. */
    boolean continuesWith(Tags next) {
        if (!next.names().equals(first.names())) {
            return false;
        }
        if (!next.rows().containsKey("X0")) {
            return true;
        }
        if (channels.stream()
                        .anyMatch(cell -> !next.heading(cell).equals(first.heading(cell))
                                || Math.abs(next.number("Delta_X", cell) / first.number("Delta_X", cell) - 1) > 1e-6
                                || (!ownClocks.containsKey(cell)
                                        && Waveforms.rateHz(step) != null
                                        && Math.abs(LvmClock.delay(next, cell, reference)) > step / 2))
                || Math.abs(next.number("Delta_X", reference) - step) > 1e-6 * step) {
            return false;
        }
        double start = next.number("X0", reference);
        if (start + step / 2 < nextTime) {
            // X begins anew, so only the time of day can show that nothing lies between.
            var clock = new Clock();
            double elapsed =
                    -clock.seconds(first.text("Time", reference)) + clock.seconds(next.text("Time", reference));
            double expected = nextTime - first.number("X0", reference);
            if (!(Math.abs(elapsed - expected) < step + 1e-3 * expected)) {
                return false;
            }
            shift = nextTime - start;
        } else if (!hasWrittenTimes && !Double.isNaN(start)) {
            hasGaps |= start > nextTime + step / 2;
            nextTime = start;
        }
        ownClocks.values().forEach(clock -> clock.beginSegment(next));
        return true;
    }

    /** Returns how many values it has taken. */
    int add(Row row) {
        int width = first.names().size();
        if (!row.isEnded && !channels.isEmpty() && row.size <= channels.get(channels.size() - 1)) {
            notes.add("line " + row.line + " is left out: cut off.");
            return 0;
        }
        if (origin.separator() == ',' && row.extent() > width) {
            throw Refusal.of(
                    "%s: the row has %d cells, but the table has %d columns. If its numbers have decimal commas, record with tabs.",
                    origin.at(row.line), row.extent(), width);
        }
        double written = number(row, timeCell) + shift;
        hasWrittenTimes |= !Double.isNaN(written);
        double time = hasWrittenTimes ? written : nextTime;
        boolean isPadding = !ownClocks.isEmpty()
                && channels.stream().allMatch(cell -> ownClocks.containsKey(cell) || row.isEmpty(cell))
                && Double.isNaN(written);
        if (!isPadding) {
            times.add(time);
            nextTime = Double.isNaN(time) ? nextTime : time + step;
        }
        for (int i = 0; i < columns.size(); i++) {
            int cell = channels.get(i);
            LvmClock own = ownClocks.isEmpty() ? null : ownClocks.get(cell);
            if (own == null ? !isPadding : own.add(row, number(row, own.timeCell()) + shift, time)) {
                columns.get(i).add(row, cell, number(row, cell), 0);
            }
        }
        return columns.size() + ownClocks.size() + 1;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<Heading> headings() {
        return times.size() == 0
                ? List.of()
                : channels.stream().map(first::heading).toList();
    }

    @Override
    public Table read() {
        String dimension = first.text("X_Dimension", reference);
        String unit = first.text("X_Unit_Label", reference);
        unit = unit.isEmpty() ? (dimension.isEmpty() || dimension.equals("Time") ? "s" : dimension) : unit;
        List<Column> built = new ArrayList<>();
        Double rateHz = unit.equals("s") ? Waveforms.rateHz(step) : null;
        double[] x = times.drain();
        Timing timing = rateHz == null
                ? Timing.BY_ROW
                : new Timing.Steady(rateHz, x.length == 0 || Double.isNaN(x[0]) ? 0 : x[0]);
        if (hasWrittenTimes || hasGaps) {
            timing = new Timing.Stamped(X_VALUE, x);
            built.add(new Column(name, X_VALUE, unit, x, List.of(), null).timed(timing));
            if (step == 1) {
                notes.add(
                        "Delta_X is 1, as LabVIEW writes when it knows no rate. If X_Value is not seconds, give the run a \"rate\".");
            }
        }
        for (int i = 0; i < columns.size(); i++) {
            LvmClock own = ownClocks.get(channels.get(i));
            built.add(columns.get(i)
                    .build(name)
                    .timed(own == null ? timing : own.timing())
                    .countingFrom(LvmClock.timeOfDay(first, reference)));
        }
        return new Table(format, built, rateHz, notes, false);
    }

    private double number(Row row, int cell) {
        return cell < 0 || row.isEmpty(cell) ? Double.NaN : parser.parse(row.bytes, row.from[cell], row.to[cell]);
    }
}
