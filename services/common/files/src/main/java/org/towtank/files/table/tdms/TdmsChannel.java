package org.towtank.files.table.tdms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.towtank.files.table.BinaryInput;
import org.towtank.files.table.Cells;
import org.towtank.files.table.Column;
import org.towtank.files.table.Heading;
import org.towtank.files.table.Limits;
import org.towtank.files.table.TimeColumns;
import org.towtank.files.table.Timing;
import org.towtank.files.table.Values;
import org.towtank.files.table.Waveforms;

/** One object of a TDMS file: a channel with its properties and values, or a group or the file with properties only. */
final class TdmsChannel {
    /** None for the file, one for a group, two for a channel. */
    final List<String> path;

    final Map<String, String> texts = new HashMap<>();
    final Map<String, Double> numbers = new HashMap<>();
    final TdmsStarts starts = new TdmsStarts();
    /** The latest, which a later segment may refer to. */
    @Nullable
    TdmsIndex index;

    long count;
    boolean changesScale;

    private final Values values = new Values();
    private final Map<String, Integer> labels = new LinkedHashMap<>();
    private long epoch;

    /** @param path as in {@code /'Group'/'Dr. T''s channel'} */
    TdmsChannel(String path) {
        this.path = new ArrayList<>();
        int at = path.indexOf('\'');
        while (at >= 0) {
            int end = path.indexOf('\'', at + 1);
            while (end >= 0 && path.startsWith("''", end)) {
                end = path.indexOf('\'', end + 2);
            }
            this.path.add(path.substring(at + 1, end < 0 ? path.length() : end).replace("''", "'"));
            at = end < 0 ? -1 : path.indexOf('\'', end + 1);
        }
    }

    Heading heading() {
        return new Heading(
                Cells.tidy(path.get(1)),
                Cells.tidy(texts.getOrDefault("unit_string", texts.getOrDefault("NI_UnitDescription", ""))));
    }

    /** Null if it states none, or if its x axis is not time. */
    @Nullable
    Double rateHz() {
        double step = numbers.getOrDefault("wf_increment", Double.NaN);
        return Waveforms.rateHz(step * secondsPerUnit());
    }

    /** @param zero the moment that the file's times count from, in seconds since 1904 */
    Timing timing(double zero) {
        Double rate = rateHz();
        return rate == null ? Timing.BY_ROW : starts.timing(rate, zero, secondsPerUnit(), count);
    }

    private double secondsPerUnit() {
        return TimeColumns.secondsPer(texts.getOrDefault("wf_xunit_string", ""));
    }

    /** Takes {@code count} values that lie {@code stride} bytes apart. */
    void take(BinaryInput in, TdmsIndex layout, long start, long stride, long count) throws IOException {
        TdmsType type = layout.type();
        int bit = layout.daqmx() == null ? -1 : layout.daqmx().bit();
        for (long i = 0; i < count; i++) {
            in.seek(start + i * stride);
            if (type == TdmsType.TIMESTAMP && values.size() == 0) {
                epoch = TdmsType.wholeSeconds(in.window(), in.take(type.bytes()));
                in.seek(start + i * stride);
            }
            double value = type.read(in, epoch);
            values.add(bit < 0 ? value : ((int) value >> bit) & 1);
        }
    }

    /** Texts are stored as the offsets of their ends, followed by their bytes. */
    void takeTexts(BinaryInput in, TdmsIndex layout, long start) throws IOException {
        long first = start + Integer.BYTES * layout.count();
        long from = 0;
        for (long i = 0; i < layout.count(); i++) {
            in.seek(start + Integer.BYTES * i);
            long to = Integer.toUnsignedLong(in.int32());
            in.seek(first + from);
            String text = Cells.tidy(in.text(to - from));
            boolean isKept = !text.isEmpty()
                    && text.length() <= Limits.LABEL_LENGTH
                    && (labels.size() < Limits.LABELS || labels.containsKey(text));
            values.add(isKept ? labels.computeIfAbsent(text, unused -> labels.size()) : Double.NaN);
            from = to;
        }
    }

    /** @param scaling from this channel's properties, or those of its group or file */
    Column column(String fileName, TdmsScaling scaling, boolean isLabel) {
        double[] read = values.drain();
        Heading heading = heading();
        TdmsType type = index == null ? TdmsType.VOID : index.type();
        String problem = null;
        if (type == TdmsType.STRING ? !isLabel : !type.isNumber() && type != TdmsType.VOID) {
            problem = "holds text or complex numbers. Name a channel of real numbers under \"columns\".";
        } else if (changesScale) {
            problem = "changes its scale, unit or rate during the recording. Keep one run in a file.";
        } else if (starts.isTooMany() || (rateHz() == null && starts.isRestarted(count))) {
            problem = "has further runs appended, which its times cannot place. Keep one run in a group.";
        } else if (type != TdmsType.STRING) {
            problem = scaling.apply(read, index == null ? null : index.daqmx());
        }
        double first = read.length > 0 && type == TdmsType.TIMESTAMP ? read[0] : 0;
        for (int i = 0; i < read.length; i++) {
            read[i] = problem == null && Double.isFinite(read[i]) ? read[i] - first : Double.NaN;
        }
        return new Column(
                        path.get(0),
                        heading.name(),
                        type == TdmsType.TIMESTAMP ? "s" : heading.unit(),
                        read,
                        problem == null ? List.copyOf(labels.keySet()) : List.of(),
                        problem == null ? null : fileName + ": channel " + Cells.quoted(heading.name()) + " " + problem)
                .countingFrom(type == TdmsType.TIMESTAMP ? Math.floorMod(epoch, 86_400) + first : Double.NaN);
    }
}
