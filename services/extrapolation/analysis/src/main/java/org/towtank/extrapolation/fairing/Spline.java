package org.towtank.extrapolation.fairing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A penalised B-spline of one stiffness, bending and weighting, with the likelihood of that choice. */
final class Spline {
    private final Weighting points;
    private final BandMatrix.Solution solution;
    private final double[] residuals;
    private final Scatter scatter;
    private final double logLikelihood;

    private Spline(Weighting points, Bending bending, double stiffness, BandMatrix.Solution solution) {
        this.points = points;
        this.solution = solution;
        residuals = new double[points.weights.length];
        double squares = stiffness * bending.penalty().form(solution.unknowns());
        for (int i = 0; i < residuals.length; i++) {
            residuals[i] = points.samples.get(i).value()
                    - points.level
                    - points.bases.get(i).times(solution.unknowns());
            squares += points.weights[i] * residuals[i] * residuals[i];
        }
        // A straight line costs two degrees of freedom. The usual curvature counts as one more observation.
        scatter = Scatter.beforeAnyPoint(points.stated)
                .plus(squares, Math.max(0, residuals.length - 2))
                .plus(stiffness * bending.usual() * bending.usual(), 1);
        int curvatures = Knots.SEGMENTS + 1;
        logLikelihood = scatter.logLikelihood()
                + ((curvatures + 1) * Math.log(stiffness) + bending.logDeterminant() - solution.logDeterminant()) / 2;
    }

    /** @param stiffness the variance of the noise over that of the curvature */
    static Optional<Spline> fit(Weighting points, Bending bending, double stiffness) {
        var normal = new BandMatrix(Knots.COEFFICIENTS);
        normal.add(points.normal, 1);
        normal.add(bending.penalty(), stiffness);
        return normal.solve(points.right).map(solution -> new Spline(points, bending, stiffness, solution));
    }

    double logLikelihood() {
        return logLikelihood;
    }

    /** The likelihood, less where it takes much of the curve's shape for noise. A few points can't rule that out. */
    double logWeight() {
        return logLikelihood + scatter.logCredibility(points.stated);
    }

    double[] coefficients() {
        double[] coefficients = solution.unknowns().clone();
        Arrays.setAll(coefficients, k -> coefficients[k] + points.level);
        return coefficients;
    }

    /** Of the same spline through other values. */
    double[] coefficientsFor(double[] values) {
        return solution.unknownsFor(points.rightFor(values));
    }

    Weighting points() {
        return points;
    }

    double[][] inverseOfNormalMatrix() {
        return solution.wholeInverse();
    }

    /** The coefficients' covariance per unit of {@link #variance}. */
    BandMatrix unitCovariance() {
        return solution.inverse();
    }

    /** Of a point of weight one. The scatter holds the stated noise, so the larger of the two counts. */
    double variance() {
        return Math.max(scatter.variance(), points.stated * points.stated);
    }

    double varianceOf(int sample) {
        return variance() / points.weights[sample];
    }

    List<Miss> misses() {
        double[] leverages = new double[residuals.length];
        for (int i = 0; i < leverages.length; i++) {
            Knots.Basis basis = points.bases.get(i);
            leverages[i] = points.weights[i] * solution.inverse().form(basis.first(), basis.values());
        }
        return scatter.misses(residuals, leverages, points.weights);
    }
}
