package org.towtank.extrapolation.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.towtank.extrapolation.fairing.FairedCurve;
import org.towtank.extrapolation.fairing.Sample;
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
 * @param curves those faired so far. If all points share one water, both methods have the same samples
 */
public record SurfaceTest(List<Tow> tows, double area, Set<String> outliers, Map<List<Sample>, FairedCurve> curves) {

    /** One curve can have only one configuration: the appended if it was tested. */
    static SurfaceTest of(ModelTest test) {
        List<Tow> appended = test.tows(Configuration.APPENDED);
        if (!appended.isEmpty() && appended.size() < test.tows().size()) {
            test.findings()
                    .warn(
                            Codes.MIXED_CONFIGURATIONS,
                            "The ITTC methods use only the %d appended points.",
                            appended.size());
        }
        Hull model = test.setup().model();
        double area = model.wettedArea()
                + (appended.isEmpty() ? 0 : model.appendageArea().orElse(0));
        List<Tow> tows = Blockage.corrected(test, appended.isEmpty() ? test.tows() : appended, area);
        double formFactor = test.setup().options().formFactor().orElse(1);
        List<Coefficients> points = Coefficients.of(tows, area, FrictionLine.ITTC_1957, formFactor);
        return new SurfaceTest(
                tows,
                area,
                test.leaveOut("the curve", () -> CurveOutliers.among(points, formFactor, test)),
                new HashMap<>());
    }

    public List<Coefficients> coefficients(double formFactor) {
        return Coefficients.of(tows, area, FrictionLine.ITTC_1957, formFactor);
    }

    boolean trusts(Coefficients point) {
        return !outliers.contains(point.tow().id());
    }
}
