package org.towtank.calibration.probe;

import java.util.List;
import org.towtank.numerics.Refusal;

/**
 * How far a head's sensitivity at the centre may differ from that of its innermost rings. A {@link Swing} is wrong by
 * the same share, since no point was measured in between.
 */
final class FormError {
    static final String NAME = "error of form";

    /** Per degree of the first tilt, if the rings are too few to tell. A sphere's is half of it at 15°. */
    private static final double UNCHECKED = 0.005;

    /** A polynomial of degree 5 has three terms that go round once, and the shift needs one ring more. */
    private static final int MOST_RINGS = 4;

    /**
     * By the number of rings: what part of their shift is taken as error. With fewer than four, most of it is only the
     * smooth curvature that their polynomial has no term for.
     */
    private static final double[] PART_OF_SHIFT = {0, 0, 0.05, 0.3, 1};

    /** In its standard deviations: a smaller shift is noise. */
    private static final double SIGNIFICANT = 3;

    private FormError() {}

    /**
     * A standard uncertainty, as a share of the misalignment. Rings that a smooth surface can join to the centre only
     * after a further shift show a head that gains or loses that angle somewhere within the first of them.
     */
    static double share(Swing swing) {
        List<Double> bounds = Tilts.of(swing.data().points());
        int rings = Math.min(MOST_RINGS, bounds.size());
        double firstTilt = bounds.get(0) - Repeats.SAME_ANGLE;
        if (rings < 2) {
            return UNCHECKED * firstTilt;
        }
        List<Observation> points = swing.data().points().stream()
                .filter(point -> Tilts.of(point) <= bounds.get(rings - 1))
                .toList();
        try {
            Basis basis = Basis.of(points, Coverage.degree(points, rings == 2 ? 2 : rings + 1));
            AngleSeries outwards = AngleSeries.rolls(
                            points, set -> Math.abs(set.beta1()) > Tilts.LEAST ? Math.signum(set.beta1()) : 0)
                    .residuals(basis);
            double shift = outwards.dot(swing.corrected(points))
                    .divide(outwards.squares())
                    .norm();
            double noise = swing.scatter() / Math.sqrt(outwards.squares());
            int usedRings = Math.min(rings, (basis.degree() + 3) / 2);
            return shift > SIGNIFICANT * noise ? PART_OF_SHIFT[usedRings] * shift / firstTilt : 0;
        } catch (Refusal tooFewPoints) {
            return UNCHECKED * firstTilt;
        }
    }
}
