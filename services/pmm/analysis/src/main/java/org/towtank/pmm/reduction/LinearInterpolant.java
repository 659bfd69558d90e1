package org.towtank.pmm.reduction;

import java.util.Arrays;

/** A channel as a continuous signal, straight between its samples, whose mean over any stretch is quick to take. */
final class LinearInterpolant {
    private final double[] times;
    private final double[] values;
    private final double[] integral;

    LinearInterpolant(double[] times, double[] values) {
        this.times = times;
        this.values = values;
        integral = new double[times.length];
        double sum = 0;
        for (int i = 1; i < times.length; i++) {
            sum += 0.5 * (values[i - 1] + values[i]) * (times[i] - times[i - 1]);
            integral[i] = sum;
        }
    }

    double mean(double from, double to) {
        return (integralTo(to, sampleBefore(to)) - integralTo(from, sampleBefore(from))) / (to - from);
    }

    /** The means over adjoining stretches of one width. Beyond its ends the channel keeps its first and last value. */
    double[] means(double from, double width, int count) {
        int sample = sampleBefore(from);
        double[] means = new double[count];
        double before = integralTo(from, sample);
        for (int i = 0; i < count; i++) {
            double end = from + (i + 1) * width;
            while (sample + 1 < times.length && times[sample + 1] <= end) {
                sample++;
            }
            double after = integralTo(end, sample);
            means[i] = (after - before) / width;
            before = after;
        }
        return means;
    }

    private int sampleBefore(double time) {
        int found = Arrays.binarySearch(times, time);
        return Math.max(0, found >= 0 ? found : -found - 2);
    }

    private double integralTo(double time, int sample) {
        double past = time - times[sample];
        double slope = past < 0 || sample + 1 == times.length
                ? 0
                : (values[sample + 1] - values[sample]) / (times[sample + 1] - times[sample]);
        return integral[sample] + past * (values[sample] + 0.5 * slope * past);
    }
}
