package org.towtank.numerics;

import java.util.Arrays;
import java.util.OptionalDouble;

/** A least-squares solution. Its uncertainties assume independent observations of equal variance. */
public record LinearFit(LeastSquares design, double[] coefficients, double[] residuals) {

    public int degreesOfFreedom() {
        return residuals.length - coefficients.length;
    }

    public double rms() {
        return Math.sqrt(LeastSquares.dot(residuals, residuals) / residuals.length);
    }

    /** The observations' standard deviation; empty if the fit has no point to spare. */
    public OptionalDouble scatter() {
        return degreesOfFreedom() > 0
                ? OptionalDouble.of(Math.sqrt(LeastSquares.dot(residuals, residuals) / degreesOfFreedom()))
                : OptionalDouble.empty();
    }

    public Estimate coefficient(int index) {
        double[] row = new double[coefficients.length];
        row[index] = 1;
        return estimateAt(row);
    }

    public double valueAt(double[] row) {
        return LeastSquares.dot(row, coefficients);
    }

    /** Any linear combination of the coefficients, with its uncertainty. Those of one fit are correlated. */
    public Estimate estimateAt(double[] row) {
        OptionalDouble scatter = scatter();
        if (scatter.isEmpty()) {
            return Estimate.withoutUncertainty(valueAt(row));
        }
        double[] weights = design.whitened(row);
        Arrays.setAll(weights, k -> weights[k] * scatter.getAsDouble());
        return Estimate.of(valueAt(row), new ErrorSource(residuals, ErrorSource.SCATTER, degreesOfFreedom()), weights);
    }
}
