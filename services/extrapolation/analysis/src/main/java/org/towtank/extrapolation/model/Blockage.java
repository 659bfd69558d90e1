package org.towtank.extrapolation.model;

import java.util.ArrayList;
import java.util.List;
import org.towtank.campaign.keys.Settings;
import org.towtank.extrapolation.tows.FrictionLine;
import org.towtank.extrapolation.tows.MissingData;
import org.towtank.extrapolation.tows.Tow;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.Water;

/** The speed in open water that matches a tow in a narrow tank, by the two corrections of ITTC 7.5-02-02-01. */
final class Blockage {
    /** Both formulas have a pole near the critical speed; long before it the waves feel the bottom. */
    private static final double DOUBTFUL_DEPTH_FROUDE = 0.7;

    private static final double LARGEST_CORRECTION = 0.25;

    private Blockage() {}

    static List<Tow> corrected(ModelTest test, List<Tow> tows, double area) {
        Settings campaign = test.campaign();
        String formula = campaign.optionalText("options.blockage").orElse("none");
        if (formula.equals("none")) {
            return tows;
        }
        double width = campaign.number("basin.width");
        double depth = campaign.number("basin.depth");
        double m = campaign.number("model.sectionArea") / (width * depth);
        List<Tow> corrected = new ArrayList<>();
        for (Tow tow : tows) {
            double fh = tow.speed() / Math.sqrt(Water.GRAVITY * depth);
            double viscous = campaign.optionalNumber("options.formFactor").orElse(1)
                    * FrictionLine.ITTC_1957.at(tow.reynolds())
                    / tow.total(area);
            double rise = formula.equals("schuster") ? schuster(m, fh, viscous) : tamura(m, fh, tow.length() / width);
            if (fh * fh >= 1 - m || rise > LARGEST_CORRECTION) {
                test.findings()
                        .warn(
                                "point-unusable",
                                "%s is left out: at a depth Froude number of %.2f the blockage correction does not hold.",
                                tow.id(),
                                fh);
                continue;
            }
            if (fh > DOUBTFUL_DEPTH_FROUDE) {
                test.findings()
                        .warn(
                                "shallow-basin",
                                "Above %.2f m/s the depth Froude number exceeds 0.7, and the blockage correction is doubtful.",
                                DOUBTFUL_DEPTH_FROUDE * Math.sqrt(Water.GRAVITY * depth));
            }
            corrected.add(tow.at(tow.speed() * (1 + rise)));
        }
        if (corrected.isEmpty()) {
            throw new MissingData(
                    "shallow-basin",
                    new Refusal("the blockage correction holds at no point. Check basin and model.sectionArea."));
        }
        return corrected;
    }

    /** ΔV/V, from the section's share m, the depth Froude number and the viscous share of the resistance. */
    static double schuster(double m, double fh, double viscousShare) {
        return m / (1 - m - fh * fh) + Math.max(0, 1 - viscousShare) * 2 / 3 * Math.pow(fh, 10);
    }

    static double tamura(double m, double fh, double lengthOverWidth) {
        return 0.67 * m * Math.pow(lengthOverWidth, 0.75) / (1 - fh * fh);
    }
}
