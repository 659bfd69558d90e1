package org.towtank.campaign.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.stat.regression.SimpleRegression;
import org.towtank.numerics.Refusal;

/** Recovers the sample clock from time stamps that jitter, or are rounded so coarsely that they repeat. */
final class TimeBase {
    private static final double GAP_IN_STEPS = 2.5;
    private static final double JITTER_IN_STEPS = 1.5;

    private TimeBase() {}

    /** Strictly increasing times for the stamps. Gaps stay gaps. */
    static double[] of(double[] stamps) {
        double[] steps = new double[stamps.length - 1];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = stamps[i + 1] - stamps[i];
        }
        double step = medianOfPositive(steps);
        for (int i = 0; i < steps.length; i++) {
            if (steps[i] < -step) {
                throw Refusal.of(
                        "time goes back from %s s to %s s at data row %d. Keep one run in a file.",
                        stamps[i], stamps[i + 1], i + 2);
            }
        }
        long regular = Arrays.stream(steps)
                .filter(each -> Math.abs(each / step - Math.rint(each / step)) < 0.01 && each > 0)
                .count();
        long single = Arrays.stream(steps)
                .filter(each -> Math.abs(each / step - 1) < 0.01)
                .count();
        if (regular == steps.length && single > 0.95 * steps.length) {
            return stamps;
        }
        double[] times = stamps.clone();
        int start = 0;
        for (int end = 1; end <= stamps.length; end++) {
            if (end == stamps.length || steps[end - 1] > GAP_IN_STEPS * step) {
                straighten(times, start, end, step);
                start = end;
            }
        }
        for (int i = 1; i < times.length; i++) {
            if (times[i] <= times[i - 1]) {
                throw Refusal.of(
                        "the time stamps near %s s repeat, and follow no steady rate. Give the run a \"rate\".",
                        stamps[i]);
            }
        }
        return times;
    }

    /** The stretches without samples, each from the last time before it to the first after it. */
    static List<Window> gaps(double[] times, double step) {
        List<Window> gaps = new ArrayList<>();
        for (int i = 1; i < times.length; i++) {
            if (times[i] - times[i - 1] > 1.9 * step) {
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

    private static void straighten(double[] times, int start, int end, double step) {
        var line = new SimpleRegression();
        for (int i = start; i < end; i++) {
            line.addData(i - start, times[i]);
        }
        double slope = line.getSlope();
        double intercept = line.getIntercept();
        for (int i = start; i < end; i++) {
            if (!(Math.abs(intercept + slope * (i - start) - times[i]) <= JITTER_IN_STEPS * step)) {
                return;
            }
        }
        for (int i = start; i < end; i++) {
            times[i] = intercept + slope * (i - start);
        }
    }

    private static double medianOfPositive(double[] steps) {
        double[] positive =
                Arrays.stream(steps).filter(step -> step > 0).sorted().toArray();
        if (positive.length == 0) {
            throw new Refusal("time does not advance. Check the time column, or give the run a \"rate\".");
        }
        return positive[positive.length / 2];
    }
}
