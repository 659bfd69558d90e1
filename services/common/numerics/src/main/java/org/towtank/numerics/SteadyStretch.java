package org.towtank.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The samples, from {@code start} up to but not including {@code end}, over which a carriage held its speed. */
public record SteadyStretch(int start, int end) {
    private static final double SMOOTHING_SECONDS = 0.25;
    private static final double TOLERANCE = 0.005;
    private static final double WIDEST_TOLERANCE = 0.03;
    /** Loads go on settling after the speed has, so more is cut from the start than from the end. */
    private static final double CUT_FROM_START = 0.10;

    private static final double CUT_FROM_END = 0.05;
    /** On a ramp the speed stays within the tolerance for about 1 % of the time; a plateau lasts far longer. */
    private static final double LEAST_SHARE_OF_MOTION = 0.08;
    /** Less speed ahead than this share of that astern is the rebound of a run that was counted negative. */
    private static final double LEAST_SHARE_AHEAD = 0.05;

    private static final int LOOKS_PER_WIDTH = 8;

    /**
     * Finds the longest stretch of constant speed, rest and the return trip apart, and leaves out its edges where the
     * speed changes. A record that is all at rest is steady throughout.
     *
     * @param step seconds between samples
     * @throws Refusal if the speed is never held
     */
    public static SteadyStretch of(double[] speed, double step) {
        int width = (int) Math.max(1, Math.min(Math.round(SMOOTHING_SECONDS / step), speed.length / 20));
        int stride = Math.max(1, width / LOOKS_PER_WIDTH);
        double[] smooth = movingMean(speed, width);
        double noise = noise(smooth, width, stride);
        double[] sorted = IntStream.range(0, smooth.length / stride)
                .mapToDouble(i -> smooth[i * stride])
                .sorted()
                .toArray();
        // A glitch of the encoder lasts for one width of the smoothing, and is not a speed.
        int brief = Math.min(2 * width / stride, (sorted.length - 1) / 2);
        double ahead = sorted[sorted.length - 1 - brief];
        double astern = -sorted[brief];
        if (Math.max(ahead, astern) <= 8 * noise) {
            return new SteadyStretch(0, speed.length);
        }
        double direction = ahead > Math.max(8 * noise, LEAST_SHARE_AHEAD * astern) ? 1 : -1;
        double fastest = direction > 0 ? ahead : astern;
        double[] moving = Arrays.stream(sorted)
                .filter(value -> direction * value > 0.3 * fastest)
                .toArray();
        for (double tolerance = TOLERANCE; tolerance <= WIDEST_TOLERANCE; tolerance *= 2) {
            double band = tolerance * fastest + 4 * noise;
            SteadyStretch held = longestWithin(smooth, commonestLevel(moving, band), band, width + 2);
            int length = held.end - held.start;
            double share = Math.max(LEAST_SHARE_OF_MOTION, 8 * band / fastest);
            if (length >= Math.max(3, Math.min(0.5, share) * moving.length * stride)) {
                return held.withoutEdges(speed.length);
            }
        }
        throw Refusal.of(
                "the speed, at most %.3g m/s, is never steady. Set the run's \"window\", or repeat the run.", fastest);
    }

    /** Cuts the edges that are not the ends of a record of so many samples. */
    SteadyStretch withoutEdges(int samples) {
        int length = end - start;
        return new SteadyStretch(
                start == 0 ? 0 : start + (int) (CUT_FROM_START * length),
                end == samples ? end : end - (int) (CUT_FROM_END * length));
    }

    /** The median of the most populated band of the sorted speeds. */
    private static double commonestLevel(double[] sorted, double band) {
        int bestLow = 0;
        int bestCount = 0;
        for (int low = 0, high = 0; high < sorted.length; high++) {
            while (sorted[high] - sorted[low] > 2 * band) {
                low++;
            }
            if (high - low + 1 > bestCount) {
                bestLow = low;
                bestCount = high - low + 1;
            }
        }
        return sorted[bestLow + bestCount / 2];
    }

    /** @param bridged the longest excursion, in samples, that does not end a stretch */
    private static SteadyStretch longestWithin(double[] smooth, double level, double band, int bridged) {
        int bestStart = 0;
        int bestEnd = 0;
        int start = 0;
        int end = 0;
        for (int i = 0; i < smooth.length; i++) {
            if (Math.abs(smooth[i] - level) <= band) {
                start = end == 0 || i - end > bridged ? i : start;
                end = i + 1;
                if (end - start > bestEnd - bestStart) {
                    bestStart = start;
                    bestEnd = end;
                }
            }
        }
        return new SteadyStretch(bestStart, bestEnd);
    }

    /** The smoothed speed's standard deviation, from second differences, to which a ramp adds nothing. */
    private static double noise(double[] smooth, int width, int stride) {
        double[] bends = new double[Math.max(0, smooth.length - 2 * width) / stride];
        for (int i = 0; i < bends.length; i++) {
            int at = i * stride;
            bends[i] = Math.abs(smooth[at] - 2 * smooth[at + width] + smooth[at + 2 * width]);
        }
        Arrays.sort(bends);
        double medianPerDeviation = 0.6745 * Math.sqrt(6);
        return bends.length == 0 ? 0 : bends[bends.length / 2] / medianPerDeviation;
    }

    private static double[] movingMean(double[] values, int width) {
        double[] sums = new double[values.length + 1];
        for (int i = 0; i < values.length; i++) {
            sums[i + 1] = sums[i] + values[i];
        }
        double[] means = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            int from = Math.max(0, Math.min(i - width / 2, values.length - width));
            means[i] = (sums[from + width] - sums[from]) / width;
        }
        return means;
    }
}
