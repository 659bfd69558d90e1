package org.towtank.inertia.stages;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.towtank.inertia.Scatter;
import org.towtank.inertia.Smooth;
import org.towtank.inertia.Trace;

/**
 * Cuts a speed trace into the parabolas that fit it best, at a price per cut that noise does not repay: optimal
 * partitioning by dynamic programming.
 */
final class Kinks {
    static final int SHORTEST_PIECE = 4;

    private static final double PRICE_IN_VARIANCES = 40;
    private static final int NOISE_WINDOWS = 10;
    /** Keeps a record without noise from being cut wherever it is not quite a parabola. */
    private static final double LEAST_NOISE = 2e-4;

    private Kinks() {}

    static List<Trace> pieces(Trace speed) {
        int size = speed.size();
        double price = PRICE_IN_VARIANCES * Math.pow(noise(speed), 2);
        double[] cost = new double[size + 1];
        int[] lastCut = new int[size + 1];
        for (int end = 1; end <= size; end++) {
            cost[end] = Double.POSITIVE_INFINITY;
            var parabola = new GrowingParabola();
            for (int start = end - 1; start >= 0; start--) {
                parabola.add(speed.times()[start] - speed.times()[end - 1], speed.values()[start]);
                double total = cost[start] + parabola.squaredResiduals + price;
                if (end - start >= SHORTEST_PIECE && total < cost[end]) {
                    cost[end] = total;
                    lastCut[end] = start;
                }
            }
        }
        List<Trace> pieces = new ArrayList<>();
        for (int end = size; end > 0; end = lastCut[end]) {
            pieces.add(speed.slice(lastCut[end], end));
        }
        Collections.reverse(pieces);
        return pieces;
    }

    /** Over windows long enough that the line's vibration counts as noise; the median passes over those with a kink. */
    private static double noise(Trace speed) {
        int width = Math.min(speed.size(), Math.max(2 * SHORTEST_PIECE, speed.size() / NOISE_WINDOWS));
        double[] scatters = IntStream.range(0, speed.size() / width)
                .mapToDouble(k -> new Smooth(speed.slice(k * width, (k + 1) * width), 2).noise())
                .toArray();
        return Math.max(Scatter.median(scatters), LEAST_NOISE * StatUtils.max(speed.values()));
    }

    /** A QR factorisation that takes one point at a time by Givens rotations, so that each candidate piece costs O(1). */
    private static final class GrowingParabola {
        private final double[][] upper = new double[3][4];
        private double squaredResiduals;

        void add(double x, double y) {
            double[] row = {1, x, x * x, y};
            for (int j = 0; j < upper.length; j++) {
                double length = Math.sqrt(upper[j][j] * upper[j][j] + row[j] * row[j]);
                if (length > 0) {
                    double cosine = upper[j][j] / length;
                    double sine = row[j] / length;
                    for (int k = j; k < row.length; k++) {
                        double kept = upper[j][k];
                        upper[j][k] = cosine * kept + sine * row[k];
                        row[k] = cosine * row[k] - sine * kept;
                    }
                }
            }
            squaredResiduals += row[3] * row[3];
        }
    }
}
