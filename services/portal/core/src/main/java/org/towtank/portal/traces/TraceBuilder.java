package org.towtank.portal.traces;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.data.Binding;
import org.towtank.campaign.data.Window;
import org.towtank.events.Channel;
import org.towtank.events.SampleBlock;
import org.towtank.schemas.SampleColumns;

/** Makes a {@link Trace} from a run's blocks as they stream past, in memory that does not grow with the run. */
final class TraceBuilder {
    private static final int MOST_GAPS = 200;
    private static final double GAP_IN_STEPS = 2.5;

    private final List<Channel> channels;
    private final Binding.@Nullable Column timeColumn;
    private final @Nullable Double rateHz;
    private final Window shown;
    private final Envelope envelope;
    private final List<Window> gaps = new ArrayList<>();
    private double[][] columns;
    private double[] times = new double[0];
    private int nextSequence;
    private double lastTime = Double.NaN;
    private double longestStep = Double.NaN;

    /** Time comes from its column if there is one, else from the rate; with neither, rows are counted from 1. */
    TraceBuilder(
            List<Channel> channels,
            Binding.@Nullable Column timeColumn,
            @Nullable Double rateHz,
            Window shown,
            int mostPlaces) {
        this.channels = channels;
        this.timeColumn = timeColumn;
        this.rateHz = rateHz;
        this.shown = shown;
        envelope = new Envelope(channels.size(), mostPlaces + mostPlaces % 2);
        columns = new double[channels.size()][0];
    }

    void add(SampleBlock block) {
        int rows = block.getRows();
        if (block.getSequence() < nextSequence
                || block.getColumns().remaining() != (long) rows * SampleColumns.bytesPerRow(channels)) {
            return;
        }
        nextSequence = block.getSequence() + 1;
        if (times.length < rows) {
            times = new double[rows];
            columns = new double[channels.size()][rows];
        }
        SampleColumns.unpack(channels, block, columns, 0);
        for (int row = 0; row < rows; row++) {
            long tick = block.getFirstSample() + row;
            double time = timeColumn != null
                    ? timeColumn.unit().toSi(columns[timeColumn.index()][row])
                    : rateHz != null ? tick / rateHz : tick + 1.0;
            times[row] = Double.isFinite(time) ? time : row > 0 ? times[row - 1] : 0;
        }
        noteGaps(rows);
        int start = 0;
        int end = rows;
        while (start < end && times[start] < shown.from()) {
            start++;
        }
        while (end > start && times[end - 1] > shown.to()) {
            end--;
        }
        envelope.add(times, columns, start, end);
    }

    Trace build() {
        List<Trace.Channel> drawn = IntStream.range(0, channels.size())
                .filter(index -> channels.get(index).getLabels().isEmpty()
                        && (timeColumn == null || index != timeColumn.index()))
                .mapToObj(index -> envelope.channel(
                        index,
                        channels.get(index).getName(),
                        channels.get(index).getUnit()))
                .toList();
        return new Trace(
                timeColumn == null && rateHz == null ? "row" : "s",
                envelope.rowsPerPlace(),
                envelope.times(),
                drawn,
                gaps);
    }

    private void noteGaps(int rows) {
        if (Double.isNaN(longestStep) && rows > 1) {
            longestStep = timeColumn == null ? 1.5 * (times[1] - times[0]) : GAP_IN_STEPS * usualStep(rows);
        }
        for (int row = 0; row < rows; row++) {
            if (times[row] - lastTime > longestStep && gaps.size() < MOST_GAPS) {
                gaps.add(new Window(lastTime, times[row]));
            }
            lastTime = times[row];
        }
    }

    /** The median of the steps above zero, since rounded stamps repeat. */
    private double usualStep(int rows) {
        double[] steps = IntStream.range(1, rows)
                .mapToDouble(row -> times[row] - times[row - 1])
                .filter(step -> step > 0)
                .sorted()
                .toArray();
        return steps.length == 0 ? Double.NaN : steps[steps.length / 2];
    }
}
