package org.towtank.extrapolation.fairing;

import java.util.Arrays;
import java.util.List;

/**
 * How a resistance curve may bend: the spline's penalty. The curvature of ln C_T over ln Fr wanders about zero and
 * forgets itself over a given reach. A short reach gives the cubic smoothing spline, and a long one the quintic.
 *
 * @param logDeterminant of the penalty without its straight lines, but for a constant
 * @param usual the curvature that is expected before any point is seen
 */
record Bending(BandMatrix penalty, double logDeterminant, double usual) {
    /** In ln Fr: from the ripples of a measured curve to one sweep over all speeds. */
    private static final double[] REACHES = {0.03, 0.15, 0.8};

    private static final double USUAL_CURVATURE = 2.5;
    /** Humps are waves, so they fade below this Froude number, down to a share of their size. */
    private static final double WAVES_FROM = 0.25;

    private static final double SHARE_WITHOUT_WAVES = 0.1;

    static List<Bending> candidates(Knots knots) {
        return Arrays.stream(REACHES).mapToObj(reach -> of(knots, reach)).toList();
    }

    private static Bending of(Knots knots, double reach) {
        double memory = Math.exp(-knots.step() / reach);
        double renewal = 1 - memory * memory;
        var penalty = new BandMatrix(Knots.COEFFICIENTS);
        double before = perDifference(knots, 0);
        penalty.addSquare(0, new double[] {before, -2 * before, before}, 1);
        for (int knot = 1; knot <= Knots.SEGMENTS; knot++) {
            double here = perDifference(knots, knot);
            double kept = memory * before;
            penalty.addSquare(knot - 1, new double[] {-kept, 2 * kept + here, -kept - 2 * here, here}, 1 / renewal);
            before = here;
        }
        return new Bending(penalty, -Knots.SEGMENTS * Math.log(renewal), USUAL_CURVATURE);
    }

    /** Turns the coefficients' second difference into a curvature, weighted by how little one is expected there. */
    private static double perDifference(Knots knots, int knot) {
        double waves = 1 / (1 + Math.pow(WAVES_FROM / knots.froude(knot), 3));
        return 1 / (knots.step() * knots.step() * (SHARE_WITHOUT_WAVES + waves));
    }
}
