package org.towtank.gateway.drivers.ni;

import java.util.List;
import java.util.Optional;

/** Finds the edges in up to 32 sampled lines, and gathers each line's frequencies into rows. */
final class FrequencyCounter {
    static final int MOST_SAMPLES = 1 << 16;
    private static final int SPARE_ROWS = 4;

    private final double rateHz;
    private final List<LineTimer> timers;
    private final LineTimer[] timerOfLine = new LineTimer[Integer.SIZE];
    private final int mask;

    private long samples;
    private long rowsTaken;
    private int lastLevels;
    /** Which lines changed at the sample {@link #lastChangeAt}. */
    private int lastChanged;

    private long lastChangeAt;

    FrequencyCounter(List<PulseTrain> trains, double clockHz, double rateHz) {
        this.rateHz = rateHz;
        // A line may be two of its longest periods behind: its first reading needs two edges.
        double slowestHz =
                trains.stream().mapToDouble(PulseTrain::lowestHz).min().orElseThrow();
        int mostWaitingRows = (int) (rateHz * (2 / slowestHz + MOST_SAMPLES / clockHz)) + SPARE_ROWS;
        timers = trains.stream()
                .map(train -> new LineTimer(train, clockHz, rateHz, mostWaitingRows))
                .toList();
        int used = 0;
        for (int i = 0; i < trains.size(); i++) {
            timerOfLine[trains.get(i).line()] = timers.get(i);
            used |= 1 << trains.get(i).line();
        }
        mask = used;
    }

    double rateHz() {
        return rateHz;
    }

    /** Takes the next 1 to {@link #MOST_SAMPLES} samples, one bit per line. Every finished row must have been taken. */
    void add(int[] levels, int count) {
        // The very first sample has nothing before it, so it is no edge.
        int before = samples == 0 ? levels[0] & mask : lastLevels;
        for (int i = 0; i < count; i++) {
            int now = levels[i] & mask;
            if (now != before) {
                change(samples + i, now ^ before, now);
                before = now;
            }
        }
        lastLevels = before;
        samples += count;
        for (LineTimer timer : timers) {
            timer.waitUntil(samples - 1);
        }
    }

    /**
     * Moves finished rows into {@code columns}, from row {@code at} on, and returns how many. A faulty reading is NaN,
     * which a run stores as an empty cell.
     *
     * @param onlySound whether to stop before the first row with a faulty reading
     */
    int take(double[][] columns, int at, boolean onlySound) {
        long end = rowsTaken + columns[0].length - at;
        for (LineTimer timer : timers) {
            end = Math.min(end, onlySound ? timer.soundRows() : timer.finishedRows());
        }
        int rows = (int) (end - rowsTaken);
        for (int channel = 0; channel < timers.size(); channel++) {
            timers.get(channel).copy(rowsTaken, rows, columns[channel], at);
        }
        rowsTaken = end;
        return rows;
    }

    /** What is wrong with the next row, if it is a line's first faulty one. */
    Optional<String> faultInNextRow() {
        for (LineTimer timer : timers) {
            Optional<String> fault = timer.firstFaultIn(rowsTaken);
            if (fault.isPresent()) {
                return fault;
            }
        }
        return Optional.empty();
    }

    private void change(long sample, int changed, int levels) {
        if (sample == lastChangeAt + 1) {
            for (int lone = changed & lastChanged; lone != 0; lone &= lone - 1) {
                timerOfLine[Integer.numberOfTrailingZeros(lone)].noteLoneSample();
            }
        }
        for (int risen = changed & levels; risen != 0; risen &= risen - 1) {
            timerOfLine[Integer.numberOfTrailingZeros(risen)].rise(sample);
        }
        lastChanged = changed;
        lastChangeAt = sample;
    }
}
