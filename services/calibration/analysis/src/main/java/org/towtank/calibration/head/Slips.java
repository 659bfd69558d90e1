package org.towtank.calibration.head;

import java.util.Arrays;
import java.util.Optional;
import org.towtank.campaign.result.Warning;
import org.towtank.campaign.result.WarningCode;

/** Slips of unit in the places and angles of probes, which a calibration and a survey can both have. */
public final class Slips {
    /** Metres: more than the largest ship's propeller has. */
    private static final double LARGEST_RADIUS = 6;

    private static final int FEWEST_ANGLES = 4;
    /** Degrees: ten turns. */
    private static final double WIDEST_SPAN = 3600;

    private Slips() {}

    public static Optional<Warning> ofRadius(double metres) {
        return metres > LARGEST_RADIUS
                ? Optional.of(WarningCode.IMPLAUSIBLE.saying(
                        "A probe's radius is %.4g m, where a model's is 0.01 to 0.3 m. Is it in millimetres?", metres))
                : Optional.empty();
    }

    /** Of an angle that is meant to go round. */
    public static Optional<Warning> ofTurn(String column, double[] degrees) {
        var range = Arrays.stream(degrees).summaryStatistics();
        double span = range.getMax() - range.getMin();
        // Rounded, so that the jitter of an angle that stands still is no turn.
        long angles = Arrays.stream(degrees)
                .mapToLong(angle -> Math.round(4 * angle))
                .distinct()
                .count();
        if (angles >= FEWEST_ANGLES && span > 2 && span < 2 * Math.PI + 0.1) {
            return Optional.of(WarningCode.IMPLAUSIBLE.saying(
                    "%s spans only %.2f°, where a turn is 360°. If it is in radians, head its column \"%s [rad]\".",
                    column, span, column));
        }
        return span > WIDEST_SPAN && Arrays.stream(degrees).anyMatch(Slips::isWholeInRadians)
                ? Optional.of(WarningCode.IMPLAUSIBLE.saying(
                        "%s spans %.0f°, where a turn is 360°. Are degrees marked as radians?", column, span))
                : Optional.empty();
    }

    /** An encoder that counts on through many turns does not stop at such angles. */
    private static boolean isWholeInRadians(double degrees) {
        double radians = Math.toRadians(degrees);
        return Math.abs(radians) > 1 && Math.abs(radians - Math.rint(radians)) < 1e-6;
    }
}
