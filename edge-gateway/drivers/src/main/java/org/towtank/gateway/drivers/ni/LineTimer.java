package org.towtank.gateway.drivers.ni;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns one line's rising edges into one frequency per row. Between two edges the frequency is one over their distance,
 * and a row is the mean of that over a gate centred on the row's time. So readings have no lag, no pulse is lost or
 * counted twice between rows, and pulses may be slower than rows. Times are in samples.
 */
final class LineTimer {
    private static final long NO_EDGE = -1;

    private enum Fault {
        SILENT("its pulses ceased, or are slower than its range. Check its cable and supply"),
        TOO_FAST("its pulses are faster than its range. Check the range, and look for noise on the line"),
        TOO_SHORT("a pulse lasted a single sample, so others may be missed. Raise \"clock\", or look for noise");

        final String explanation;

        Fault(String explanation) {
            this.explanation = explanation;
        }
    }

    private final PulseTrain train;
    private final double clockHz;
    private final double samplesPerRow;
    private final double shortestPeriod;
    private final double longestPeriod;
    /** Rows wait here until every line has finished them. The length is a power of two. */
    private final double[] ring;

    private long lastEdge = NO_EDGE;
    private double lastHz;
    private boolean hasLoneSample;

    private long finishedRows;
    private double gateStart;
    private double gateEnd;
    private double summedUntil;
    private double sum;

    private @Nullable Fault firstFault;
    private long firstFaultyRow = Long.MAX_VALUE;

    /** @param mostWaitingRows how far this line may get ahead of the rows that have been taken */
    LineTimer(PulseTrain train, double clockHz, double rateHz, int mostWaitingRows) {
        this.train = train;
        this.clockHz = clockHz;
        samplesPerRow = clockHz / rateHz;
        // Sampling lengthens or shortens a period by up to one sample.
        shortestPeriod = clockHz / train.highestHz() - 1;
        longestPeriod = clockHz / train.lowestHz() + 1;
        gateEnd = samplesPerRow / 2;
        ring = new double[2 * Integer.highestOneBit(mostWaitingRows)];
    }

    void rise(long sample) {
        double period = (double) (sample - Math.max(0, lastEdge));
        if (period > longestPeriod) {
            silentUntil(sample);
        } else if (hasLoneSample) {
            faultyUntil(sample, Fault.TOO_SHORT);
        } else if (lastEdge != NO_EDGE) {
            endPeriod(sample, period);
        }
        hasLoneSample = false;
        lastEdge = sample;
    }

    /** The line has kept a level for one sample only. */
    void noteLoneSample() {
        hasLoneSample = true;
    }

    /** There has been no further edge up to this sample. */
    void waitUntil(long sample) {
        if (sample - Math.max(0, lastEdge) > longestPeriod) {
            silentUntil(sample);
        }
    }

    long finishedRows() {
        return finishedRows;
    }

    /** The finished rows before the first fault. */
    long soundRows() {
        return Math.min(finishedRows, firstFaultyRow);
    }

    Optional<String> firstFaultIn(long row) {
        if (firstFault == null || row != firstFaultyRow) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "%s (line %d, %.0f to %.0f Hz) can't be read at %.3f s: %s.",
                train.channel().getName(),
                train.line(),
                train.lowestHz(),
                train.highestHz(),
                row * samplesPerRow / clockHz,
                firstFault.explanation));
    }

    /** Copies readings in the channel's unit. */
    void copy(long firstRow, int rows, double[] column, int at) {
        double scale = train.channel().getScale();
        for (int i = 0; i < rows; i++) {
            column[at + i] = scale * ring[slot(firstRow + i)];
        }
    }

    private void endPeriod(long sample, double period) {
        if (period < shortestPeriod) {
            faultyUntil(sample, Fault.TOO_FAST);
            return;
        }
        if (summedUntil < lastEdge) {
            // The pulse that was under way at the start lasted at least until its edge.
            sumUntil(lastEdge, clockHz / Math.max(period, (double) lastEdge));
        }
        lastHz = clockHz / period;
        sumUntil(sample, lastHz);
    }

    /** An encoder may rest, but only after slowing down. */
    private void silentUntil(long sample) {
        if (lastHz < train.stopsBelowHz()) {
            sumUntil(sample, 0);
        } else {
            faultyUntil(sample, Fault.SILENT);
        }
    }

    private void faultyUntil(long sample, Fault fault) {
        if (firstFault == null) {
            firstFault = fault;
            firstFaultyRow = finishedRows;
        }
        sumUntil(sample, Double.NaN);
    }

    private void sumUntil(long sample, double hertz) {
        while (gateEnd < sample) {
            sum += (gateEnd - summedUntil) * hertz;
            ring[slot(finishedRows++)] = sum / (gateEnd - gateStart);
            sum = 0;
            summedUntil = gateEnd;
            gateStart = gateEnd;
            gateEnd = (finishedRows + 0.5) * samplesPerRow;
        }
        sum += (sample - summedUntil) * hertz;
        summedUntil = (double) sample;
    }

    private int slot(long row) {
        return (int) row & (ring.length - 1);
    }
}
