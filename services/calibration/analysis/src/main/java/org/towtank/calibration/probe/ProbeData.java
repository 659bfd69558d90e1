package org.towtank.calibration.probe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.StatUtils;
import org.towtank.calibration.head.Probe;
import org.towtank.numerics.Choices;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.Underdetermined;

/**
 * A probe whose points can be fitted.
 *
 * @param bases of each supported degree, lowest first
 */
record ProbeData(Probe probe, List<Observation> points, List<Basis> bases) {
    /** The width of a group of points that scatter alike: in degrees of tilt, and as a ratio of q. */
    private static final double TILT_BAND = 5;

    private static final double Q_BAND = 1.3;

    static ProbeData of(Probe probe, List<Observation> points, Choices choices) {
        int highest =
                choices.hold("highest degree of " + probe.id(), () -> Coverage.degree(points, Coverage.HIGHEST_DEGREE));
        List<Basis> bases = new ArrayList<>();
        try {
            for (int degree = Coverage.LOWEST_DEGREE; degree <= highest; degree++) {
                bases.add(Basis.of(points, degree));
            }
        } catch (Underdetermined dependent) {
            if (bases.isEmpty()) {
                throw new Refusal(
                        "its Kα and Kδ do not vary independently, although its angles do. Check that no two ports share a tube or a column.");
            }
        }
        return new ProbeData(probe, points, bases);
    }

    Basis highest() {
        return bases.get(bases.size() - 1);
    }

    Basis basis(int degree) {
        return bases.get(degree - Coverage.LOWEST_DEGREE);
    }

    double[] column(ToDoubleFunction<Observation> value) {
        return points.stream().mapToDouble(value).toArray();
    }

    /** The points by tilt, since polynomials miss the outer rings most, and by q, since noise weighs more when it is low. */
    List<int[]> groupings() {
        double lowestQ = StatUtils.min(column(point -> point.ports().q()));
        return List.of(
                bands(point -> Tilts.of(point) / TILT_BAND),
                bands(point -> Math.log(point.ports().q() / lowestQ) / Math.log(Q_BAND)));
    }

    private int[] bands(ToDoubleFunction<Observation> value) {
        return Arrays.stream(column(value))
                .mapToInt(band -> (int) Math.round(band))
                .toArray();
    }
}
