package org.towtank.extrapolation.model;

import java.util.ArrayList;
import java.util.List;
import org.towtank.extrapolation.setup.Options;
import org.towtank.extrapolation.setup.Setup;
import org.towtank.extrapolation.tows.FrictionLine;
import org.towtank.extrapolation.tows.Tow;
import org.towtank.extrapolation.warnings.Codes;
import org.towtank.extrapolation.warnings.MissingData;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.Water;

/** The speed in open water that matches a tow in a narrow tank, by the two corrections of ITTC 7.5-02-02-01. */
final class Blockage {
    /** Both formulas have a pole near the critical speed; long before it the waves feel the bottom. */
    private static final double DOUBTFUL_DEPTH_FROUDE = 0.7;

    private static final double LARGEST_CORRECTION = 0.25;

    private Blockage() {}

    static List<Tow> corrected(ModelTest test, List<Tow> tows, double area) {
        Setup setup = test.setup();
        setup.basin().depth().ifPresent(depth -> checkDepth(test, tows, depth));
        Options.Correction formula = setup.options().blockage();
        if (formula == Options.Correction.NONE) {
            return tows;
        }
        double width = Setup.needed(setup.basin().width(), "basin.width");
        double depth = Setup.needed(setup.basin().depth(), "basin.depth");
        double m = Setup.needed(setup.model().sectionArea(), "model.sectionArea") / (width * depth);
        List<Tow> corrected = new ArrayList<>();
        for (Tow tow : tows) {
            double fh = tow.speed() / Math.sqrt(Water.GRAVITY * depth);
            double viscous = setup.options().formFactor().orElse(1)
                    * FrictionLine.ITTC_1957.at(tow.reynolds())
                    / tow.total(area);
            double rise = formula == Options.Correction.SCHUSTER
                    ? schuster(m, fh, viscous)
                    : tamura(m, fh, tow.length() / width);
            if (fh * fh >= 1 - m || rise > LARGEST_CORRECTION) {
                test.findings()
                        .warn(
                                Codes.POINT_UNUSABLE,
                                "%s is left out: at a depth Froude number of %.2f the blockage correction does not hold.",
                                tow.id(),
                                fh);
            } else {
                corrected.add(tow.at(tow.speed() * (1 + rise)));
            }
        }
        if (corrected.isEmpty()) {
            throw new MissingData(
                    Codes.SHALLOW_BASIN,
                    new Refusal("the blockage correction holds at no point. Check basin and model.sectionArea."));
        }
        return corrected;
    }

    private static void checkDepth(ModelTest test, List<Tow> tows, double depth) {
        double critical = Math.sqrt(Water.GRAVITY * depth);
        double fastest = tows.stream().mapToDouble(Tow::speed).max().orElseThrow();
        if (fastest > DOUBTFUL_DEPTH_FROUDE * critical) {
            test.findings()
                    .warn(
                            Codes.SHALLOW_BASIN,
                            "Above %.2f m/s the depth Froude number exceeds 0.7, and it reaches %.2f. The waves feel the bottom there, so the resistance is not that of deep water, and a blockage correction is doubtful.",
                            DOUBTFUL_DEPTH_FROUDE * critical,
                            fastest / critical);
        }
    }

    /** Schuster's ΔV/V, from the section's share m, the depth Froude number and the viscous share of the resistance. */
    private static double schuster(double m, double fh, double viscousShare) {
        return m / (1 - m - fh * fh) + Math.max(0, 1 - viscousShare) * 2 / 3 * Math.pow(fh, 10);
    }

    /** Tamura's ΔV/V, with the model's length over the tank's width. */
    private static double tamura(double m, double fh, double lengthOverWidth) {
        return 0.67 * m * Math.pow(lengthOverWidth, 0.75) / (1 - fh * fh);
    }
}
