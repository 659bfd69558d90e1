package org.towtank.calibration.wake;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hipparchus.util.MathUtils;

/**
 * The gap between two neighbouring angles of a circle.
 *
 * @param from rad; the gap runs clockwise from there
 */
record Sector(double from, double width) {
    /** Of the steps round it: one missing point is no unmeasured sector, but two in a row are. */
    private static final double WIDER = 2.5;

    private static final double NARROWEST = Math.toRadians(12);
    private static final double OPEN = Math.toRadians(179);
    private static final double ROUNDING = 1e-7;

    /** The gap after each. */
    static List<Sector> between(List<Azimuth> azimuths) {
        int count = azimuths.size();
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    double from = azimuths.get(i).theta();
                    double to = azimuths.get((i + 1) % count).theta() + (i + 1 == count ? Circle.TURN : 0);
                    return new Sector(from, to - from);
                })
                .toList();
    }

    /**
     * The gaps that are far wider than those round them. The steps may be fine in one part of a circle and coarse in
     * another, and one of the four nearest may be unmeasured too, so the second widest of those is the measure.
     */
    static List<Sector> unmeasured(List<Sector> gaps) {
        return IntStream.range(0, gaps.size())
                .filter(i -> {
                    double step = IntStream.of(-2, -1, 1, 2)
                            .mapToDouble(offset -> gaps.get(Math.floorMod(i + offset, gaps.size())).width)
                            .sorted()
                            .toArray()[2];
                    return gaps.get(i).isOpen() || gaps.get(i).width > Math.max(NARROWEST, WIDER * step);
                })
                .mapToObj(gaps::get)
                .toList();
    }

    /** Whether it leaves the stations within half a turn. */
    boolean isOpen() {
        return width >= OPEN;
    }

    double middle() {
        return from + width / 2;
    }

    /** Its two edges were measured, and are not in it. */
    boolean contains(double theta) {
        return Math.abs(MathUtils.normalizeAngle(theta - middle(), 0)) < width / 2 - ROUNDING;
    }

    String describe() {
        return String.format(Locale.ROOT, "%d° and %d°", degrees(from), degrees(from + width));
    }

    private static long degrees(double theta) {
        return Math.floorMod(Math.round(Math.toDegrees(theta)), 360);
    }
}
