package org.towtank.extrapolation.model;

import java.util.List;
import java.util.Set;
import org.towtank.extrapolation.fairing.FairedCurve;
import org.towtank.extrapolation.setup.Hull;
import org.towtank.extrapolation.tows.Coefficients;
import org.towtank.extrapolation.tows.Configuration;
import org.towtank.extrapolation.tows.FrictionLine;
import org.towtank.extrapolation.tows.Tow;
import org.towtank.extrapolation.warnings.Codes;

/**
 * The tows that the ITTC methods use, corrected for blockage.
 *
 * @param area wetted, m²
 * @param outliers the ids of those that the curve through the others does not explain
 */
public record SurfaceTest(List<Tow> tows, double area, Set<String> outliers) {
    private static final int FEWEST_TO_JUDGE = 5;
    /** Set by simulation, as are the other fits', for false alarms in about 1 % of campaigns with 1 % of noise. */
    private static final double FAULT_DENSITY = 0.25;
    /** Among fewer points than this a hump may fall on one alone, so a fault needs more evidence. */
    private static final int FEWEST_TO_SHOW_HUMPS = 7;

    private static final double FAULT_DENSITY_AMONG_FEW = 0.05;

    /** One curve can have only one configuration: the appended if it was tested. */
    static SurfaceTest of(ModelTest test) {
        List<Tow> appended = test.tows(Configuration.APPENDED);
        if (!appended.isEmpty() && appended.size() < test.tows().size()) {
            test.findings()
                    .warn(Codes.MIXED_CONFIGURATIONS, "The ITTC methods use only the %d appended points.", appended.size());
        }
        Hull model = test.setup().model();
        double area = model.wettedArea() + (appended.isEmpty() ? 0 : model.appendageArea().orElse(0));
        List<Tow> tows = Blockage.corrected(test, appended.isEmpty() ? test.tows() : appended, area);
        double formFactor = test.setup().options().formFactor().orElse(1);
        List<Coefficients> points = Coefficients.of(tows, area, FrictionLine.ITTC_1957, formFactor);
        var water = CommonWater.of(points, formFactor);
        Set<String> outliers = test.outliers(
                points,
                some -> some.size() < FEWEST_TO_JUDGE ? List.of() : new FairedCurve(water.samples(some)).misses(),
                points.size() < FEWEST_TO_SHOW_HUMPS ? FAULT_DENSITY_AMONG_FEW : FAULT_DENSITY,
                "the curve");
        return new SurfaceTest(tows, area, outliers);
    }

    public List<Coefficients> coefficients(double formFactor) {
        return Coefficients.of(tows, area, FrictionLine.ITTC_1957, formFactor);
    }

    boolean trusts(Coefficients point) {
        return !outliers.contains(point.tow().id());
    }
}
