package org.towtank.calibration.probe;

import java.util.List;
import org.hipparchus.complex.Complex;

/**
 * How far a head's sensitivity at the centre may differ from that of its innermost rings. A {@link Swing} is wrong by
 * the same share, since no point was measured in between.
 */
final class FormError {
    /** Per degree of the first tilt: if the rings bear the polynomials out, and if they are too few to tell. */
    private static final double UNSEEN = 0.002;

    private static final double UNCHECKED = 0.01;
    /** A polynomial up to degree 4 has two terms that go round once, and one of degree 5 has three. */
    private static final int FEWEST_RINGS = 3;

    private FormError() {}

    /**
     * A standard uncertainty, as a share of the misalignment. Rings that a smooth surface can join to the centre only
     * after a further shift show a head that gains or loses that angle somewhere within the first of them.
     */
    static double share(Swing swing) {
        ProbeData data = swing.data();
        List<Observation> points = data.points();
        List<Double> rings = Tilts.of(points);
        double firstTilt = rings.get(0) - Repeats.SAME_ANGLE;
        int degree = Math.min(data.highest().degree(), rings.size() + 1);
        if (rings.size() < FEWEST_RINGS || degree == Coverage.LOWEST_DEGREE) {
            return UNCHECKED * firstTilt;
        }
        AngleSeries outwards = AngleSeries.rolls(
                        points, set -> Math.abs(set.beta1()) > Tilts.LEAST ? Math.signum(set.beta1()) : 0)
                .residuals(data.bases().get(degree - Coverage.LOWEST_DEGREE));
        AngleSeries corrected = AngleSeries.set(points).plus(swing.misalignment(), AngleSeries.rolls(points, any -> 1));
        Complex shift = outwards.dot(corrected).divide(outwards.squares());
        return Math.hypot(shift.norm() / firstTilt, UNSEEN * firstTilt);
    }
}
