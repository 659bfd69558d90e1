package org.towtank.extrapolation.model;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.stat.StatUtils;
import org.towtank.extrapolation.fairing.Outliers;
import org.towtank.extrapolation.fairing.Splines;
import org.towtank.extrapolation.tows.Coefficients;
import org.towtank.extrapolation.tows.Repeats;
import org.towtank.extrapolation.warnings.Codes;

/** Finds the points that a surface ship's curve does not explain, and tells faults from humps that one point shows. */
final class CurveOutliers {
    private static final int FEWEST_TO_JUDGE = 5;
    /** Set by simulation, as are the other fits', for false alarms in about 1 % of campaigns with 1 % of noise. */
    private static final double FAULT_DENSITY = 0.25;
    /** Among fewer points than this a hump may fall on one alone, so a fault needs more evidence. */
    private static final int FEWEST_TO_SHOW_HUMPS = 7;

    private static final double FAULT_DENSITY_AMONG_FEW = 0.05;
    /** The interference of bow and stern waves moves a point by up to this share of its wave resistance. */
    private static final double INTERFERENCE = 0.5;
    /** The last hump is near Fr = 0.5. */
    private static final double HUMPS_UP_TO = 0.55;

    private CurveOutliers() {}

    static List<Outliers.Found<Coefficients>> among(List<Coefficients> points, double formFactor, ModelTest test) {
        var water = CommonWater.of(points, formFactor);
        List<Outliers.Found<Coefficients>> strays = Outliers.worstFirst(
                points,
                some -> some.size() < FEWEST_TO_JUDGE ? List.of() : new Splines(water.samples(some)).misses(),
                Coefficients::statedNoise,
                points.size() < FEWEST_TO_SHOW_HUMPS ? FAULT_DENSITY_AMONG_FEW : FAULT_DENSITY);
        List<Outliers.Found<Coefficients>> faults = new ArrayList<>();
        for (var stray : strays) {
            if (couldBeHump(stray, points)) {
                test.findings()
                        .warn(
                                Codes.SPARSE_SPEEDS,
                                "%s lies %.1f %% %s the curve of the other points, which are too far away to tell a hump or hollow from a fault. It stays in use. Tow on either side of it.",
                                stray.point().tow().id(),
                                100 * Math.abs(stray.share()),
                                stray.share() > 0 ? "above" : "below");
            } else {
                faults.add(stray);
            }
        }
        return faults;
    }

    private static boolean couldBeHump(Outliers.Found<Coefficients> stray, List<Coefficients> points) {
        Coefficients point = stray.point();
        var others =
                new Repeats(points.stream().filter(each -> !each.equals(point)).toList());
        // The point with the least waves shows the viscous part.
        double viscous = point.friction() * StatUtils.min(others.each(each -> each.total() / each.friction()));
        double waveShare = 1 - viscous * (1 + stray.share()) / point.total();
        List<Double> speeds =
                others.points().stream().map(Coefficients::speed).sorted().toList();
        return point.froude() < HUMPS_UP_TO
                && Math.abs(stray.share()) < INTERFERENCE * waveShare
                && SpeedGap.around(point.speed(), speeds)
                        .filter(gap -> gap.from() < point.speed() && point.speed() < gap.to())
                        .filter(gap -> gap.couldHoldHump(point.froude() / point.speed()))
                        .isPresent();
    }
}
