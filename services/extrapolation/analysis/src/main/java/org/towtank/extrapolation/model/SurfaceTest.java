package org.towtank.extrapolation.model;

import java.util.List;
import org.towtank.extrapolation.tows.Coefficients;
import org.towtank.extrapolation.tows.Configuration;
import org.towtank.extrapolation.tows.FrictionLine;
import org.towtank.extrapolation.tows.Tow;

/**
 * The tows that the ITTC methods use, corrected for blockage.
 *
 * @param area wetted, m²
 */
public record SurfaceTest(List<Tow> tows, double area) {

    /** One curve can have only one configuration: the appended if it was tested. */
    public static SurfaceTest of(ModelTest test) {
        List<Tow> appended = test.tows(Configuration.APPENDED);
        if (!appended.isEmpty() && appended.size() < test.tows().size()) {
            test.findings()
                    .warn("mixed-configurations", "The ITTC methods use only the %d appended points.", appended.size());
        }
        double area = test.wettedArea()
                + (appended.isEmpty()
                        ? 0
                        : test.campaign().optionalNumber("model.appendageArea").orElse(0));
        return new SurfaceTest(Blockage.corrected(test, appended.isEmpty() ? test.tows() : appended, area), area);
    }

    public List<Coefficients> coefficients(double formFactor) {
        return Coefficients.of(tows, area, FrictionLine.ITTC_1957, formFactor);
    }
}
