package org.towtank.campaign.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.towtank.numerics.Refusal;

/** Recovers the sample clock from time stamps that jitter, or are rounded so coarsely that they repeat. */
final class TimeBase {
    static final double GAP_IN_STEPS = 1.75;

    private static final double EVEN_WITHIN = 0.01;
    private static final double JITTER_IN_STEPS = 1.5;
    private static final double SHARE_ON_THE_LINE = 0.95;
    private static final int NEIGHBOURS = 25;

    private final double[] stamps;
    /** The rows at which the stamp changes. Only there does a coarse stamp tell the time. */
    private final int[] ticks;
    /** The usual step of the stamps, which is their resolution if they repeat. */
    private final double tick;

    private TimeBase(double[] stamps) {
        this.stamps = stamps;
        int[] changes = IntStream.range(1, stamps.length)
                .filter(i -> stamps[i] != stamps[i - 1])
                .toArray();
        tick = medianOfPositive(Arrays.stream(changes)
                .mapToDouble(i -> stamps[i] - stamps[i - 1])
                .toArray());
        boolean repeats = changes.length < stamps.length - 1;
        ticks = repeats ? changes : IntStream.range(0, stamps.length).toArray();
    }

    /** Strictly increasing times for the stamps. Gaps stay gaps. */
    static double[] of(double[] stamps) {
        return isEven(stamps) ? stamps : new TimeBase(stamps).recovered();
    }

    /** The stretches without samples, each from the last time before it to the first after it. */
    static List<Window> gaps(double[] times, double step) {
        List<Window> gaps = new ArrayList<>();
        for (int i = 1; i < times.length; i++) {
            if (times[i] - times[i - 1] > GAP_IN_STEPS * step) {
                gaps.add(new Window(times[i - 1], times[i]));
            }
        }
        return gaps;
    }

    static double usualStep(double[] times) {
        double[] steps = new double[Math.min(times.length - 1, 1001)];
        for (int i = 0; i < steps.length; i++) {
            int at = (int) ((long) i * (times.length - 1) / steps.length);
            steps[i] = times[at + 1] - times[at];
        }
        return medianOfPositive(steps);
    }

    private static boolean isEven(double[] stamps) {
        double step = (stamps[stamps.length - 1] - stamps[0]) / (stamps.length - 1);
        for (int i = 1; i < stamps.length; i++) {
            if (!(Math.abs(stamps[i] - stamps[i - 1] - step) < EVEN_WITHIN * step)) {
                return false;
            }
        }
        return true;
    }

    private double[] recovered() {
        for (int i = 1; i < stamps.length; i++) {
            if (stamps[i] - stamps[i - 1] < -tick) {
                throw Refusal.of(
                        "time goes back from %s s to %s s at data row %d. Keep one run in a file.",
                        stamps[i - 1], stamps[i], i + 1);
            }
        }
        double[] times = ticks.length < 3 ? stamps : straightened();
        int repeat = firstNotIncreasing(times);
        if (repeat >= 0 && firstNotIncreasing(stamps) >= 0) {
            throw Refusal.of(
                    "the time stamps near %s s repeat, and follow no steady rate. Give the run a \"rate\".",
                    stamps[repeat]);
        }
        return repeat < 0 ? times : stamps;
    }

    /** The stamps themselves if they follow no steady clock. */
    private double[] straightened() {
        double[] unbroken = fitted(new int[] {0, ticks.length});
        if (isOnlyRounded(unbroken)) {
            return unbroken;
        }
        double[] times = fitted(stretches());
        // With repeats there is nothing else to go by, so the clock must fit closer than the stamps' resolution.
        double step = usualStep(times);
        double tolerance = Math.max(JITTER_IN_STEPS * step, tick / 2);
        long onTheLine = Arrays.stream(ticks)
                .filter(row -> Math.abs(times[row] - stamps[row]) <= tolerance)
                .count();
        return onTheLine >= SHARE_ON_THE_LINE * ticks.length ? times : stamps;
    }

    /** At 980 Hz, stamps in whole milliseconds skip one now and then, though no sample is missing. */
    private boolean isOnlyRounded(double[] line) {
        long skips = IntStream.range(1, ticks.length).filter(this::isLongStep).count();
        return skips > 3 && Arrays.stream(ticks).allMatch(row -> Math.abs(line[row] - stamps[row]) <= 0.55 * tick);
    }

    /** Where in {@link #ticks} each stretch without a gap begins, and the last ends. */
    private int[] stretches() {
        int span = Math.max(1, Math.min(NEIGHBOURS, ticks.length / 4));
        double step = medianOfPositive(IntStream.range(span, ticks.length)
                .mapToDouble(k -> (stamps[ticks[k]] - stamps[ticks[k - span]]) / (ticks[k] - ticks[k - span]))
                .toArray());
        double[] lateness = Arrays.stream(ticks)
                .mapToDouble(row -> stamps[row] - stamps[0] - row * step)
                .toArray();
        double jitter = median(IntStream.range(1, ticks.length)
                .mapToDouble(k -> Math.abs(lateness[k] - lateness[k - 1]))
                .toArray());
        double least = Math.max(ticks.length < stamps.length ? 1.5 * step : 0.7 * step, 2 * jitter);
        return IntStream.rangeClosed(0, ticks.length)
                .filter(k -> k == 0 || k == ticks.length || isGap(lateness, k, least, jitter))
                .toArray();
    }

    /** After a late stamp the next ones are on time again; after a gap they stay late. */
    private boolean isGap(double[] lateness, int k, double least, double jitter) {
        double jump = lateness[k] - lateness[k - 1];
        if (jump <= least) {
            return false;
        }
        int from = Math.max(0, k - NEIGHBOURS);
        int to = Math.min(lateness.length, k + NEIGHBOURS);
        double lasting = median(Arrays.copyOfRange(lateness, k, to)) - median(Arrays.copyOfRange(lateness, from, k));
        return lasting > least
                && (jump > 6 * jitter
                        || IntStream.range(from + 1, to).allMatch(j -> lateness[j] - lateness[j - 1] <= jump));
    }

    private boolean isLongStep(int k) {
        return stamps[ticks[k]] - stamps[ticks[k - 1]] > JITTER_IN_STEPS * tick;
    }

    /** Least-squares lines through the stretches, all of one slope, since one clock took all the samples. */
    private double[] fitted(int[] bounds) {
        double[] meanRows = new double[bounds.length - 1];
        double[] meanStamps = new double[bounds.length - 1];
        double products = 0;
        double squares = 0;
        for (int s = 0; s < meanRows.length; s++) {
            meanRows[s] =
                    Arrays.stream(ticks, bounds[s], bounds[s + 1]).average().orElseThrow();
            meanStamps[s] = Arrays.stream(ticks, bounds[s], bounds[s + 1])
                    .mapToDouble(row -> stamps[row])
                    .average()
                    .orElseThrow();
            for (int k = bounds[s]; k < bounds[s + 1]; k++) {
                products += (ticks[k] - meanRows[s]) * (stamps[ticks[k]] - meanStamps[s]);
                squares += (ticks[k] - meanRows[s]) * (ticks[k] - meanRows[s]);
            }
        }
        if (!(products > 0)) {
            return stamps;
        }
        double[] times = new double[stamps.length];
        for (int s = 0; s < meanRows.length; s++) {
            int end = bounds[s + 1] == ticks.length ? times.length : ticks[bounds[s + 1]];
            for (int row = s == 0 ? 0 : ticks[bounds[s]]; row < end; row++) {
                times[row] = meanStamps[s] + products / squares * (row - meanRows[s]);
            }
        }
        return times;
    }

    private static int firstNotIncreasing(double[] times) {
        return IntStream.range(1, times.length)
                .filter(i -> times[i] <= times[i - 1])
                .findFirst()
                .orElse(-1);
    }

    private static double medianOfPositive(double[] steps) {
        double[] positive = Arrays.stream(steps).filter(step -> step > 0).toArray();
        if (positive.length == 0) {
            throw new Refusal("time does not advance. Check the time column, or give the run a \"rate\".");
        }
        return median(positive);
    }

    /** Sorts the values. */
    private static double median(double[] values) {
        Arrays.sort(values);
        return values[values.length / 2];
    }
}
