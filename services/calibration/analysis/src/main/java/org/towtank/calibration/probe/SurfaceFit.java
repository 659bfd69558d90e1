package org.towtank.calibration.probe;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.rank.Median;
import org.towtank.calibration.Outliers;
import org.towtank.calibration.head.Surface;
import org.towtank.numerics.LinearFit;

/** One function of one probe, as a polynomial of one degree. */
record SurfaceFit(Basis basis, LinearFit fit) {
    /** A leverage at which a point can't be spared. */
    static final double FIXES_THE_FIT = 1 - 1e-12;

    /** The error of form is shared along a ring, so an outlier must also miss by this many times its groups' median. */
    private static final double OVER_MEDIAN_MISS = 3;

    private static final int FEWEST_PEERS = 5;

    int degree() {
        return basis.degree();
    }

    Surface surface() {
        return new Surface(degree(), fit.coefficients());
    }

    Score score() {
        return new Score(fit.residuals(), heldOutRms());
    }

    /** By point. The arguments are those of {@link Outliers#among}. */
    boolean[] outliers(double negligible, int fits, List<int[]> groupings) {
        boolean[] outliers = Outliers.among(fit, basis.leverages(), negligible, fits, groupings);
        double[] misses = heldOutMisses().toArray();
        for (int[] groups : groupings) {
            for (int point = 0; point < misses.length; point++) {
                outliers[point] = outliers[point] && standsOut(point, groups, misses);
            }
        }
        return outliers;
    }

    private static boolean standsOut(int point, int[] groups, double[] misses) {
        double[] others = IntStream.range(0, misses.length)
                .filter(i -> i != point && groups[i] == groups[point])
                .mapToDouble(i -> misses[i])
                .toArray();
        return others.length < FEWEST_PEERS || misses[point] > OVER_MEDIAN_MISS * new Median().evaluate(others);
    }

    private double heldOutRms() {
        return Math.sqrt(heldOutMisses().map(miss -> miss * miss).average().orElseThrow());
    }

    /** Their sizes; infinite for a point that can't be spared. */
    private DoubleStream heldOutMisses() {
        double[] residuals = fit.residuals();
        double[] leverages = basis.leverages();
        return IntStream.range(0, residuals.length)
                .mapToDouble(i -> leverages[i] > FIXES_THE_FIT
                        ? Double.POSITIVE_INFINITY
                        : Math.abs(residuals[i]) / (1 - leverages[i]));
    }
}
