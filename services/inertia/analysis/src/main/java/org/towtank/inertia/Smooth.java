package org.towtank.inertia;

import java.util.Arrays;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.towtank.numerics.LeastSquares;
import org.towtank.numerics.LinearFit;

/** A polynomial fitted through a trace, so that rates come from the fit and never from noisy differences. */
public final class Smooth {
    private final double middle;
    private final double halfSpan;
    private final PolynomialFunction curve;
    private final PolynomialFunction slope;
    private final double noise;
    private final int freedom;

    public Smooth(Trace trace, int degree) {
        middle = (trace.start() + trace.end()) / 2;
        halfSpan = trace.duration() / 2;
        LinearFit fit = LeastSquares.polynomial(
                Arrays.stream(trace.times()).map(this::scaled).toArray(), trace.values(), degree);
        curve = new PolynomialFunction(fit.coefficients());
        slope = curve.polynomialDerivative();
        noise = fit.scatter().orElse(0);
        freedom = fit.degreesOfFreedom();
    }

    public double at(double time) {
        return curve.value(scaled(time));
    }

    public double rateAt(double time) {
        return slope.value(scaled(time)) / halfSpan;
    }

    /** The standard deviation of the trace about the curve. */
    public double noise() {
        return noise;
    }

    /** Of {@link #noise}. */
    public int freedom() {
        return freedom;
    }

    private double scaled(double time) {
        return (time - middle) / halfSpan;
    }
}
