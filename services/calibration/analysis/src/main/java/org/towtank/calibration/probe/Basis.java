package org.towtank.calibration.probe;

import java.util.Arrays;
import java.util.List;
import org.towtank.calibration.head.Surface;
import org.towtank.numerics.LeastSquares;

/** The polynomials of one degree in a probe's Kα and Kδ, factored once for all four functions. */
record Basis(int degree, LeastSquares design, double[] leverages) {

    static Basis of(List<Observation> points, int degree) {
        double[][] rows = points.stream()
                .map(point ->
                        Surface.terms(point.ports().kAlpha(), point.ports().kDelta(), degree))
                .toArray(double[][]::new);
        var design = new LeastSquares(rows, Surface.termCount(degree));
        return new Basis(
                degree,
                design,
                Arrays.stream(rows).mapToDouble(design::leverage).toArray());
    }

    SurfaceFit fit(double[] values) {
        return new SurfaceFit(this, design.fit(values));
    }
}
