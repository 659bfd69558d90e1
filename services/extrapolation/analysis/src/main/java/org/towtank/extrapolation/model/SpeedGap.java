package org.towtank.extrapolation.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Two neighbouring tested speeds of the model, m/s. */
public record SpeedGap(double from, double to) {
    /** A speed within this share of a tested one is as good as tested. */
    private static final double NEAR = 0.015;
    /** Below this Froude number the waves are too small for humps. */
    private static final double HUMPS_FROM = 0.2;
    /** A hump of the wave resistance is about this wide in Fr, and above Fr = 0.24 it grows with the speed. */
    private static final double HUMP_WIDTH = 0.06;

    /** Between these two uncertainties, the curve is open where it is much less certain than one point would be. */
    private static final double FIXED = 0.013;

    private static final double NEVER_FIXED = 0.02;
    /** A gap of over two thirds of a hump is bridged only by points that show a smooth curve, with less than this. */
    private static final double SMOOTH = 0.008;

    private static final double OVER_SCATTER = 1.3;

    /** The gap that holds a speed, or that it just misses by rounding. Empty if only one speed is tested. */
    static Optional<SpeedGap> around(double speed, List<Double> ascending) {
        return IntStream.range(1, ascending.size())
                .filter(i -> speed <= ascending.get(i) || i == ascending.size() - 1)
                .mapToObj(i -> new SpeedGap(ascending.get(i - 1), ascending.get(i)))
                .findFirst();
    }

    /**
     * Whether the points leave the curve open at a speed in this gap.
     *
     * @param uncertainty the curve's there, as a share of C_T
     * @param scatter that of one point
     */
    boolean isOpenAt(double speed, double froude, double uncertainty, double scatter) {
        boolean isTested = speed < from * (1 + NEAR) || speed > to * (1 - NEAR);
        if (isTested) {
            return uncertainty > NEVER_FIXED;
        }
        double humps = widthInHumps(froude / speed);
        return humps > 1
                || (humps > 2.0 / 3 && uncertainty > SMOOTH)
                || uncertainty > Math.min(NEVER_FIXED, Math.max(FIXED, OVER_SCATTER * scatter));
    }

    /** Over one, a hump could hide in the gap however smooth the points are. */
    private double widthInHumps(double froudePerSpeed) {
        return to * froudePerSpeed < HUMPS_FROM ? 0 : Math.min((to - from) * froudePerSpeed / HUMP_WIDTH, 4 * (to / from - 1));
    }
}
