package org.towtank.calibration.probe;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hipparchus.complex.Complex;
import org.towtank.calibration.head.Ports;
import org.towtank.numerics.LeastSquares;
import org.towtank.numerics.Refusal;

/**
 * A head's answer to small angles: Kδ + iKα = atRest + direct·(δ + iα) + mirrored·(δ − iα), with angles in degrees. A
 * sound head has a real, positive {@code direct}, and little else.
 */
record Sensitivity(Complex atRest, Complex direct, Complex mirrored) {

    /** Empty if the points do not fix a plane. */
    static Optional<Sensitivity> of(List<Observation> points) {
        double[][] design = points.stream()
                .map(Observation::attitude)
                .map(set -> new double[] {1, set.delta(Misalignment.NONE), set.alpha(Misalignment.NONE)})
                .toArray(double[][]::new);
        try {
            Coverage.requireSpread(points);
            var plane = new LeastSquares(design, 3);
            double[] d = plane.fit(column(points, Ports::kDelta)).coefficients();
            double[] a = plane.fit(column(points, Ports::kAlpha)).coefficients();
            return Optional.of(new Sensitivity(
                    new Complex(d[0], a[0]),
                    new Complex((d[1] + a[2]) / 2, (a[1] - d[2]) / 2),
                    new Complex((d[1] - a[2]) / 2, (a[1] + d[2]) / 2)));
        } catch (Refusal tooFew) {
            return Optional.empty();
        }
    }

    /** Of Kα or Kδ per degree. */
    double size() {
        return Math.hypot(direct.norm(), mirrored.norm());
    }

    /** ∂Kα/∂α. */
    double ofAlpha() {
        return direct.getReal() - mirrored.getReal();
    }

    /** ∂Kδ/∂δ. */
    double ofDelta() {
        return direct.getReal() + mirrored.getReal();
    }

    private static double[] column(List<Observation> points, ToDoubleFunction<Ports> coefficient) {
        return points.stream().map(Observation::ports).mapToDouble(coefficient).toArray();
    }
}
