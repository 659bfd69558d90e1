package org.towtank.inertia;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * One quantity against time.
 *
 * @param times seconds, increasing
 */
public record Trace(double[] times, double[] values) {

    public int size() {
        return times.length;
    }

    public double start() {
        return times[0];
    }

    public double end() {
        return times[size() - 1];
    }

    public double duration() {
        return end() - start();
    }

    public double mean() {
        return Arrays.stream(values).average().orElseThrow();
    }

    /** The first index at or after a time; {@link #size()} if there is none. */
    public int indexAt(double time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found : -found - 1;
    }

    /** Interpolates linearly, and continues the first and last step beyond the ends. */
    public double at(double time) {
        int i = Math.max(1, Math.min(indexAt(time), size() - 1));
        return values[i - 1] + (values[i] - values[i - 1]) * (time - times[i - 1]) / (times[i] - times[i - 1]);
    }

    public Trace slice(int from, int to) {
        return new Trace(Arrays.copyOfRange(times, from, to), Arrays.copyOfRange(values, from, to));
    }

    public Trace slice(Stretch stretch) {
        return slice(stretch.from(), stretch.to());
    }

    /** Both ends are included. */
    public Trace between(double from, double to) {
        return slice(stretch(from, to));
    }

    /** The samples between two times, with both ends. */
    public Stretch stretch(double from, double to) {
        int first = indexAt(from);
        return new Stretch(first, Math.max(first, indexAt(Math.nextUp(to))));
    }

    /** For each sample, the share of the step up to it that lies between two times. It ends with a further 0. */
    public double[] stepsWithin(double from, double to) {
        double[] shares = new double[size() + 1];
        for (int i = 1; i < size(); i++) {
            shares[i] = Math.max(0, Math.min(to, times[i]) - Math.max(from, times[i - 1])) / (times[i] - times[i - 1]);
        }
        return shares;
    }

    public Trace keeping(IntPredicate index) {
        int[] kept = IntStream.range(0, size()).filter(index).toArray();
        return new Trace(
                Arrays.stream(kept).mapToDouble(i -> times[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> values[i]).toArray());
    }

    public Trace map(DoubleUnaryOperator change) {
        return new Trace(times, Arrays.stream(values).map(change).toArray());
    }

    /** The means of successive groups of samples, which are far more nearly independent than the samples are. */
    public Trace binned(int samplesPerBin) {
        int width = Math.max(1, samplesPerBin);
        var bins = new Trace(new double[size() / width], new double[size() / width]);
        for (int i = 0; i < bins.size() * width; i++) {
            bins.times[i / width] += times[i] / width;
            bins.values[i / width] += values[i] / width;
        }
        return bins;
    }

    /** The rate of change, midway between the samples. */
    public Trace differentiated() {
        int steps = Math.max(0, size() - 1);
        var rates = new Trace(new double[steps], new double[steps]);
        for (int i = 0; i < steps; i++) {
            rates.times[i] = (times[i] + times[i + 1]) / 2;
            rates.values[i] = (values[i + 1] - values[i]) / (times[i + 1] - times[i]);
        }
        return rates;
    }

    /** The running integral from the first sample, by trapezoids. */
    public Trace integrated() {
        double[] sums = new double[size()];
        for (int i = 1; i < size(); i++) {
            sums[i] = sums[i - 1] + (values[i] + values[i - 1]) / 2 * (times[i] - times[i - 1]);
        }
        return new Trace(times, sums);
    }
}
