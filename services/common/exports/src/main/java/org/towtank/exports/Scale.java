package org.towtank.exports;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.LongStream;

/** Maps a range of values onto a stretch of the page. */
record Scale(double lowest, double highest, float start, float length) {
    private static final int MOST_TICKS = 6;

    /** Leaves a margin round the values. */
    static Scale around(DoubleSummaryStatistics values, float start, float length) {
        if (values.getCount() == 0) {
            return new Scale(0, 1, start, length);
        }
        double span = values.getMax() - values.getMin();
        double size = Math.max(Math.abs(values.getMax()), Math.abs(values.getMin()));
        double margin = span > 1e-9 * size ? 0.05 * span : size > 0 ? 0.1 * size : 1;
        return new Scale(values.getMin() - margin, values.getMax() + margin, start, length);
    }

    float place(double value) {
        return (float) (start + (value - lowest) / perPoint());
    }

    double perPoint() {
        return (highest - lowest) / length;
    }

    Scale widenedTo(double perPoint) {
        double middle = (lowest + highest) / 2;
        return new Scale(middle - perPoint * length / 2, middle + perPoint * length / 2, start, length);
    }

    /** At multiples of 1, 2 or 5 times a power of ten. */
    List<Double> ticks() {
        double least = (highest - lowest) / MOST_TICKS;
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double step = power * (least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
        return LongStream.rangeClosed((long) Math.ceil(lowest / step), (long) Math.floor(highest / step))
                .mapToObj(multiple -> multiple * step)
                .toList();
    }
}
