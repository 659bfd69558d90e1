package org.towtank.extrapolation.scaling;

import java.util.List;
import java.util.stream.Stream;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Findings;
import org.towtank.extrapolation.model.ModelTest;
import org.towtank.extrapolation.tows.Coefficients;
import org.towtank.extrapolation.tows.Configuration;
import org.towtank.extrapolation.tows.FrictionLine;
import org.towtank.extrapolation.tows.Repeats;
import org.towtank.extrapolation.tows.Tow;

/** What the two methods for submerged bodies share. */
final class Submerged {
    private static final double SHORTEST_MODEL = 4;

    private Submerged() {}

    static void checkValidity(ModelTest test) {
        Settings campaign = test.campaign();
        Findings findings = test.findings();
        double length = campaign.number("model.length");
        if (length < SHORTEST_MODEL) {
            findings.warn(
                    "short-model",
                    "The model is %.3g m long. Below 4 m its boundary layer may be partly laminar.",
                    length);
        }
        if (campaign.has("model.depth") && campaign.number("model.depth") < length / 4) {
            findings.warn(
                    "shallow-model",
                    "The model runs %.3g m deep, less than L/4 = %.3g m, so it still makes waves.",
                    campaign.number("model.depth"),
                    length / 4);
        }
        if (!campaign.optionalText("options.blockage").orElse("none").equals("none")) {
            findings.warn(
                    "blockage-ignored", "The blockage corrections are for surface ships. Krylov and ENSTA use none.");
        }
    }

    /** A point that names no configuration is taken as the model with all that it will carry. */
    static List<Tow> appended(ModelTest test) {
        List<Tow> unstated = test.tows(Configuration.UNSTATED);
        if (!unstated.isEmpty()) {
            test.findings()
                    .warn(
                            "no-configuration",
                            "%d points, first %s, name no configuration and are taken as appended.",
                            unstated.size(),
                            unstated.get(0).id());
        }
        return Stream.concat(test.tows(Configuration.APPENDED).stream(), unstated.stream())
                .toList();
    }

    static List<Double> testedSpeeds(ModelTest test, Ship ship) {
        return Repeats.bySpeed(Coefficients.of(test.tows(), test.wettedArea(), FrictionLine.ITTC_1957, 1)).stream()
                .map(repeats -> ship.speed(repeats.speed()))
                .toList();
    }
}
