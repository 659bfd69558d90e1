package org.towtank.inertia.rig;

import java.util.List;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.stat.StatUtils;

/** The standard deviation of the pulleys' friction from run to run, beyond what the records' noise explains. */
final class FrictionScatter {
    private static final int MOST_EVALUATIONS = 200;
    /** N. */
    private static final double ACCURACY = 1e-9;

    private FrictionScatter() {}

    /** The scatter at which the runs' χ² equals its degrees of freedom (Paule and Mandel's estimate), N. */
    static double of(List<RunEquations> runs, int freedom) {
        double[] squares = runs.stream()
                .mapToDouble(run -> Math.pow(run.excessFriction(), 2))
                .toArray();
        double[] variances =
                runs.stream().mapToDouble(RunEquations::excessVariance).toArray();
        UnivariateFunction surplus = scatter -> {
            double sum = -freedom;
            for (int i = 0; i < squares.length; i++) {
                sum += squares[i] / (variances[i] + scatter * scatter);
            }
            return sum;
        };
        if (freedom < 1 || !(surplus.value(0) > 0)) {
            return 0;
        }
        return new BrentSolver(ACCURACY).solve(MOST_EVALUATIONS, surplus, 0, 2 * Math.sqrt(StatUtils.sum(squares)));
    }
}
