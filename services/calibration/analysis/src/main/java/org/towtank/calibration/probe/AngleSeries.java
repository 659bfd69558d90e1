package org.towtank.calibration.probe;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.util.MathArrays;

/**
 * A complex number δ + iα for each point. In this form the paper's formulas (1) and (2) are one:
 * δ + iα = (β1 + Δz + iΔy)·e^(iφ).
 */
record AngleSeries(double[] delta, double[] alpha) {

    /** The angles as they were set, on a true rig. */
    static AngleSeries set(List<Observation> points) {
        return new AngleSeries(
                column(points, attitude -> attitude.delta(Misalignment.NONE)),
                column(points, attitude -> attitude.alpha(Misalignment.NONE)));
    }

    /** e^(iφ) times a factor; 0 at points that were not set by the rig. */
    static AngleSeries rolls(List<Observation> points, ToDoubleFunction<Attitude.OnRig> factor) {
        return new AngleSeries(
                column(points, at -> at instanceof Attitude.OnRig set ? factor.applyAsDouble(set) * set.cosPhi() : 0),
                column(points, at -> at instanceof Attitude.OnRig set ? factor.applyAsDouble(set) * set.sinPhi() : 0));
    }

    /** What the polynomials cannot follow. */
    AngleSeries residuals(Basis basis) {
        return new AngleSeries(
                basis.design().fit(delta).residuals(), basis.design().fit(alpha).residuals());
    }

    AngleSeries plus(Complex factor, AngleSeries other) {
        double re = factor.getReal();
        double im = factor.getImaginary();
        return new AngleSeries(
                IntStream.range(0, delta.length)
                        .mapToDouble(i -> delta[i] + re * other.delta[i] - im * other.alpha[i])
                        .toArray(),
                IntStream.range(0, delta.length)
                        .mapToDouble(i -> alpha[i] + re * other.alpha[i] + im * other.delta[i])
                        .toArray());
    }

    /** Σ conjugate(this)·other. */
    Complex dot(AngleSeries other) {
        return new Complex(
                MathArrays.linearCombination(delta, other.delta) + MathArrays.linearCombination(alpha, other.alpha),
                MathArrays.linearCombination(delta, other.alpha) - MathArrays.linearCombination(alpha, other.delta));
    }

    double squares() {
        return dot(this).getReal();
    }

    private static double[] column(List<Observation> points, ToDoubleFunction<Attitude> value) {
        return points.stream().map(Observation::attitude).mapToDouble(value).toArray();
    }
}
