package org.towtank.gateway.acquisition;

import java.util.function.Consumer;

/**
 * A run of whole periods, counted by a photo switch that pulses twice in each. The mechanism's true period is never quite
 * the nominal one, so the nominal one only debounces the pulses and bounds the wait for them.
 */
public final class WholePeriods implements RunPlan {
    /** In periods, as are the next two. */
    private static final double DEAD_TIME = 0.25;

    /** Keeps the closing pulse inside the record. */
    private static final double TAIL = 0.05;

    private static final double SPARE = 1;

    private final int channel;
    private final double level;
    private final double rowsPerPeriod;
    private final Consumer<String> notes;
    private int edgesLeft;
    private long row;
    private long deafUntil;
    private long endRow;
    private boolean wasHigh = true;

    /** @param startsOnEdge whether a pulse started the card, so that row 0 is the first edge */
    public WholePeriods(
            int periods,
            double period,
            double rateHz,
            int channel,
            double level,
            boolean startsOnEdge,
            Consumer<String> notes) {
        this.channel = channel;
        this.level = level;
        this.notes = notes;
        rowsPerPeriod = period * rateHz;
        edgesLeft = 2 * periods + (startsOnEdge ? 0 : 1);
        deafUntil = startsOnEdge ? rows(DEAD_TIME) : 0;
        endRow = Math.round(longestSeconds(periods, period) * rateHz);
    }

    static double longestSeconds(double periods, double period) {
        return (1.1 * periods + SPARE) * period;
    }

    @Override
    public int accept(double[][] columns, int rows) {
        int taken = 0;
        for (; taken < rows && !isOver(); taken++, row++) {
            boolean isHigh = columns[channel][taken] > level;
            if (isHigh && !wasHigh && row >= deafUntil && edgesLeft > 0) {
                deafUntil = row + rows(DEAD_TIME);
                if (--edgesLeft == 0) {
                    endRow = row + rows(TAIL);
                }
            }
            wasHigh = isHigh;
        }
        if (isOver() && edgesLeft > 0) {
            notes.accept(edgesLeft + " pulses were missing on the trigger channel, so the run ended by the clock.");
        }
        return taken;
    }

    @Override
    public boolean isOver() {
        return row >= endRow;
    }

    private long rows(double periods) {
        return (long) Math.ceil(periods * rowsPerPeriod);
    }
}
