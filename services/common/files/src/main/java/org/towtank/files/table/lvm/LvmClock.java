package org.towtank.files.table.lvm;

import org.towtank.files.table.Timing;
import org.towtank.files.table.Values;
import org.towtank.files.table.Waveforms;
import org.towtank.files.table.rows.Clock;
import org.towtank.files.table.rows.Row;

/** The times of a channel that has a step, a start or an X column other than those of its segment's main channel. */
final class LvmClock {
    /** Its own X column, or -1. */
    private final int timeCell;

    private final int cell;
    private final int reference;
    private final double step;
    private final Values times = new Values();
    private double lead;
    private double leadBeyondX;
    private double segmentStart = Double.NaN;
    private int inSegment;
    private boolean isSteady = true;
    private double first;

    LvmClock(LvmSegment.Tags tags, int cell, int reference, int timeCell) {
        this.cell = cell;
        this.reference = reference;
        this.timeCell = timeCell;
        step = tags.number("Delta_X", cell);
        beginSegment(tags);
    }

    /** The seconds by which a channel starts after another. A delay that both X0 and the time of day show counts once. */
    static double delay(LvmSegment.Tags tags, int cell, int reference) {
        double byX = byX(tags, cell, reference);
        var clock = new Clock();
        double byDay = Math.IEEEremainder(
                -clock.seconds(tags.text("Time", reference)) + clock.seconds(tags.text("Time", cell)), 86_400);
        boolean isDated = isDated(tags, cell) && isDated(tags, reference);
        return !isDated || Double.isNaN(byDay) || Math.abs(byDay - byX) < 1e-3
                ? (byX == 0 && isDated && !Double.isNaN(byDay) ? byDay : byX)
                : byDay + byX;
    }

    /** The second of the day at which X is 0. NaN unless the channel starts there, since its time may or may not include X0. */
    static double timeOfDay(LvmSegment.Tags tags, int cell) {
        var clock = new Clock();
        boolean isStated =
                isDated(tags, cell) && tags.number("X0", cell) == 0 && clock.seconds(tags.text("Time", cell)) == 0;
        return isStated ? clock.timeOfDay() : Double.NaN;
    }

    /** LabVIEW dates a channel that has no time to the turn of 1904. */
    private static boolean isDated(LvmSegment.Tags tags, int cell) {
        return !tags.text("Date", cell).startsWith("190");
    }

    private static double byX(LvmSegment.Tags tags, int cell, int reference) {
        double difference = tags.number("X0", cell) - tags.number("X0", reference);
        return Double.isNaN(difference) ? 0 : difference;
    }

    void beginSegment(LvmSegment.Tags tags) {
        lead = delay(tags, cell, reference);
        leadBeyondX = lead - byX(tags, cell, reference);
        segmentStart = Double.NaN;
        inSegment = 0;
    }

    int timeCell() {
        return timeCell;
    }

    /**
     * Returns whether the row has a sample of this channel, rather than padding.
     *
     * @param written the time in its own X column, or NaN
     * @param mainTime the time of the main channel in this row
     */
    boolean add(Row row, double written, double mainTime) {
        segmentStart = Double.isNaN(segmentStart) ? (Double.isNaN(mainTime) ? 0 : mainTime) : segmentStart;
        if (row.isEmpty(cell) && Double.isNaN(written)) {
            return false;
        }
        double time = Double.isNaN(written) ? segmentStart + lead + inSegment * step : written + leadBeyondX;
        inSegment++;
        first = times.size() == 0 ? time : first;
        isSteady &= Double.isNaN(written) && Math.abs(time - first - times.size() * step) < step / 2;
        times.add(time);
        return true;
    }

    /** Empties it. */
    Timing timing() {
        Double rateHz = Waveforms.rateHz(step);
        double[] seconds = times.drain();
        if (isSteady) {
            return rateHz == null ? Timing.BY_ROW : new Timing.Steady(rateHz, first);
        }
        return new Timing.Stamped(LvmSegment.X_VALUE, seconds);
    }
}
