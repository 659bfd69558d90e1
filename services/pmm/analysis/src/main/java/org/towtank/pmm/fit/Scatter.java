package org.towtank.pmm.fit;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.hipparchus.stat.StatUtils;
import org.towtank.numerics.LeastSquares;
import org.towtank.numerics.LinearFit;
import org.towtank.pmm.trial.Term;

/**
 * The variance of each observation: what its own record shows, plus what its group needs beyond that to explain the
 * residuals (Paule and Mandel's rule). The steady values are one group, and the runs' harmonics one for each order.
 *
 * <p>The residuals are those of a fit weighted by these variances, so that noisy points don't make precise runs look
 * noisy. For a lone table of points this is the classical residual variance.
 */
final class Scatter {
    private static final int MOST_ROUNDS = 12;
    private static final double SETTLED = 0.1;
    private static final double LEAST_FREEDOM = 0.5;
    /** Keeps the weighted fit solvable when some rows are exact. */
    private static final double LEAST_VARIANCE_RATIO = 1e-8;

    private final List<Equations.Row> rows;
    private final double[] variances;
    private final boolean[] unknown;

    Scatter(Equations equations, List<Term> basis) {
        rows = equations.rows();
        variances = new double[rows.size()];
        unknown = new boolean[rows.size()];
        double[][] design = equations.design(rows, basis);
        List<int[]> groups = rows.stream()
                .collect(Collectors.groupingBy(row -> row.trial().isSteady() ? -1 : row.order()))
                .values()
                .stream()
                .map(group -> group.stream().mapToInt(Equations.Row::index).toArray())
                .toList();
        double[] assumed = new double[rows.size()];
        Arrays.fill(assumed, 1);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            refit(design, assumed, groups);
            double largest = StatUtils.max(variances);
            boolean isSettled = true;
            for (int i = 0; i < assumed.length && largest > 0; i++) {
                double next = unknown[i] ? largest : Math.max(variances[i], LEAST_VARIANCE_RATIO * largest);
                isSettled &= Math.abs(next / assumed[i] - 1) < SETTLED;
                assumed[i] = next;
            }
            if (isSettled) {
                break;
            }
        }
    }

    /** Of a sum of the observations with these weights; empty if it rests on some whose scatter nothing shows. */
    OptionalDouble varianceOf(double[] weights) {
        double variance = 0;
        double squares = 0;
        double squaresOfUnknown = 0;
        for (int i = 0; i < weights.length; i++) {
            double square = weights[i] * weights[i];
            variance += square * variances[i];
            squares += square;
            squaresOfUnknown += unknown[i] ? square : 0;
        }
        return squaresOfUnknown > 1e-4 * squares ? OptionalDouble.empty() : OptionalDouble.of(variance);
    }

    private void refit(double[][] design, double[] assumed, List<int[]> groups) {
        int count = design.length;
        double[][] weighted = new double[count][design[0].length];
        double[] observed = new double[count];
        for (int i = 0; i < count; i++) {
            double weight = 1 / Math.sqrt(assumed[i]);
            for (int j = 0; j < design[i].length; j++) {
                weighted[i][j] = weight * design[i][j];
            }
            observed[i] = weight * rows.get(i).observed();
        }
        LinearFit fit = LeastSquares.fit(weighted, observed);
        for (int[] group : groups) {
            double[] squares = new double[group.length];
            double[] own = new double[group.length];
            double freedom = 0;
            for (int k = 0; k < group.length; k++) {
                int i = group[k];
                squares[k] = fit.residuals()[i] * fit.residuals()[i] * assumed[i];
                own[k] = rows.get(i).variance();
                freedom += 1 - fit.design().leverage(weighted[i]);
            }
            double extra = freedom < LEAST_FREEDOM ? 0 : extraVariance(squares, own, freedom);
            for (int k = 0; k < group.length; k++) {
                variances[group[k]] = own[k] + extra;
                unknown[group[k]] = freedom < LEAST_FREEDOM && own[k] == 0;
            }
        }
    }

    /** The least e ≥ 0 with Σ square/(own + e) ≤ freedom. The sum is convex, so Newton's steps from below can't overshoot. */
    private static double extraVariance(double[] squares, double[] own, double freedom) {
        double extra = Math.max(0, StatUtils.sum(squares) / freedom - StatUtils.max(own));
        for (int k = 0; k < own.length; k++) {
            extra = Math.max(extra, squares[k] / freedom - own[k]);
        }
        for (int step = 0; step < 50; step++) {
            double excess = -freedom;
            double slope = 0;
            for (int k = 0; k < own.length; k++) {
                if (squares[k] > 0) {
                    double share = squares[k] / (own[k] + extra);
                    excess += share;
                    slope += share / (own[k] + extra);
                }
            }
            if (excess <= 1e-6 * freedom) {
                break;
            }
            extra += excess / slope;
        }
        return extra;
    }
}
