package org.towtank.pmm.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.FDistribution;
import org.hipparchus.stat.StatUtils;
import org.towtank.numerics.LinearFit;

/**
 * Observations that scatter alike: the steady values, or the runs' harmonics of one order. Each has the variance that
 * its own record shows, plus what the group needs beyond that to explain its residuals (Paule and Mandel's rule).
 */
final class RowGroup {
    private static final double LEAST_FREEDOM = 0.5;
    private static final int LEAST_OWN_FREEDOM = 2;
    private static final double CHANCE_OF_MISMATCH = 0.005;

    /**
     * Residuals that the records' noise gives at least this often show nothing more. Taking every excess for real would
     * widen the intervals of sound data.
     */
    private static final double CHANCE = 0.15;

    private final List<Equations.Row> rows;
    private final double[] law;
    private final double[] squares;
    private double freedom;
    private double extra;

    RowGroup(Equations equations, List<Equations.Row> rows, Offsets offsets) {
        this.rows = rows;
        law = isSteady()
                ? NoiseLaw.of(equations, rows, offsets)
                : rows.stream().mapToDouble(row -> 1).toArray();
        squares = new double[rows.size()];
    }

    List<Equations.Row> rows() {
        return rows;
    }

    boolean isSteady() {
        return rows.get(0).trial().isSteady();
    }

    /** Of the residuals. */
    double freedom() {
        return freedom;
    }

    /** Whether the residuals, and not the records, tell the variances. */
    boolean restsOnResiduals() {
        return extra > 0;
    }

    /** NaN if nothing shows it. */
    double variance(int member) {
        double own = rows.get(member).variance();
        return freedom < LEAST_FREEDOM && own == 0 ? Double.NaN : own + extra * law[member];
    }

    /** @param fit of all rows, each divided by the root of its assumed variance */
    void learnFrom(LinearFit fit, double[][] design, double[] assumed) {
        double[] own = new double[rows.size()];
        freedom = 0;
        for (int k = 0; k < own.length; k++) {
            int i = rows.get(k).index();
            squares[k] = fit.residuals()[i] * fit.residuals()[i] * assumed[i] / law[k];
            own[k] = rows.get(k).variance() / law[k];
            freedom += 1 - fit.design().leverage(design[i]) / assumed[i];
        }
        extra = freedom < LEAST_FREEDOM ? 0 : extraVariance(squares, own, freedom);
    }

    /**
     * Turns to the residuals of a fit of these rows alone, unless the others show that they are off by more. An error that
     * is in a derivative must not widen its interval too.
     *
     * @param design of these rows, spanning their weights in the derivatives
     */
    void preferOwnResiduals(double[][] design) {
        int ownFreedom = rows.size() - design[0].length;
        double spent = freedom - ownFreedom;
        if (extra == 0 || ownFreedom < LEAST_OWN_FREEDOM || spent < LEAST_FREEDOM) {
            return;
        }
        double[] assumed =
                IntStream.range(0, rows.size()).mapToDouble(this::variance).toArray();
        double[] residuals =
                Scatter.weightedFit(design, Equations.observed(rows), assumed).residuals();
        // The variances were chosen so that the joint fit's χ² is its freedom.
        double chiSquared = StatUtils.sumSq(residuals);
        double ratio = (freedom - chiSquared) / spent / (chiSquared / ownFreedom);
        if (!(chiSquared > 0)
                || new FDistribution(spent, ownFreedom).cumulativeProbability(ratio) > 1 - CHANCE_OF_MISMATCH) {
            return;
        }
        double[] own = new double[rows.size()];
        Arrays.setAll(own, k -> rows.get(k).variance() / law[k]);
        Arrays.setAll(squares, k -> residuals[k] * residuals[k] * assumed[k] / law[k]);
        freedom = ownFreedom;
        extra = extraVariance(squares, own, freedom);
    }

    void dropExtraThatChanceExplains() {
        if (extra == 0 || rows.stream().anyMatch(row -> row.variance() == 0)) {
            return;
        }
        double chiSquared = 0;
        for (int k = 0; k < squares.length; k++) {
            // The reciprocal of a variance that is estimated with ν degrees of freedom reads high by ν/(ν − 2).
            chiSquared += squares[k]
                    * law[k]
                    / rows.get(k).variance()
                    * (1 - 2.0 / rows.get(k).trial().noiseFreedom());
        }
        if (new ChiSquaredDistribution(freedom).cumulativeProbability(chiSquared) < 1 - CHANCE) {
            extra = 0;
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
