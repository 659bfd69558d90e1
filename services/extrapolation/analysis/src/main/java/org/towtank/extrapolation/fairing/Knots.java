package org.towtank.extrapolation.fairing;

import java.util.List;
import org.hipparchus.stat.StatUtils;

/** The even knots of a cubic B-spline over ln Fr. They are so many that the stiffness alone shapes the curve. */
record Knots(double start, double step) {
    static final int SEGMENTS = 60;
    static final int COEFFICIENTS = SEGMENTS + 3;
    /** Speeds that are all nearly the same would otherwise give knots too close for double precision. */
    private static final double SHORTEST_SPAN = 0.6;

    static Knots over(List<Sample> samples) {
        double[] places =
                samples.stream().mapToDouble(each -> Math.log(each.froude())).toArray();
        double start = StatUtils.min(places);
        return new Knots(start, Math.max(SHORTEST_SPAN, StatUtils.max(places) - start) / SEGMENTS);
    }

    double froude(int knot) {
        return Math.exp(start + knot * step);
    }

    /** The four B-splines that are not zero at one place, and the index of the first. */
    record Basis(int first, double[] values) {
        double times(double[] coefficients) {
            double sum = 0;
            for (int i = 0; i < values.length; i++) {
                sum += values[i] * coefficients[first + i];
            }
            return sum;
        }
    }

    Basis at(double froude) {
        double place = (Math.log(froude) - start) / step;
        int first = Math.max(0, Math.min((int) place, SEGMENTS - 1));
        double u = place - first;
        double v = 1 - u;
        return new Basis(
                first,
                new double[] {cube(v) / 6, 2.0 / 3 - u * u + cube(u) / 2, 2.0 / 3 - v * v + cube(v) / 2, cube(u) / 6});
    }

    private static double cube(double x) {
        return x * x * x;
    }
}
