package org.towtank.extrapolation.scaling;

import java.util.List;
import java.util.stream.Stream;
import org.towtank.campaign.result.Findings;
import org.towtank.extrapolation.model.ModelTest;
import org.towtank.extrapolation.setup.Hull;
import org.towtank.extrapolation.setup.Options;
import org.towtank.extrapolation.tows.Configuration;
import org.towtank.extrapolation.tows.Tow;
import org.towtank.extrapolation.warnings.Codes;

/** What the two methods for submerged bodies share. */
final class Submerged {
    private static final double SHORTEST_MODEL = 4;

    private Submerged() {}

    static void checkValidity(ModelTest test) {
        Hull model = test.setup().model();
        Findings findings = test.findings();
        double length = model.length();
        if (length < SHORTEST_MODEL) {
            findings.warn(
                    Codes.SHORT_MODEL,
                    "The model is %.3g m long. Below 4 m its boundary layer may be partly laminar.",
                    length);
        }
        if (model.depth().orElse(length) < length / 4) {
            findings.warn(
                    Codes.SHALLOW_MODEL,
                    "The model runs %.3g m deep, less than L/4 = %.3g m, so it still makes waves.",
                    model.depth().orElseThrow(),
                    length / 4);
        }
        if (test.setup().options().blockage() != Options.Correction.NONE) {
            findings.warn(
                    Codes.BLOCKAGE_IGNORED,
                    "The blockage corrections are for surface ships. Krylov and ENSTA use none.");
        }
    }

    /** A point that names no configuration is taken as the model with all that it will carry. */
    static List<Tow> appended(ModelTest test) {
        List<Tow> unstated = test.tows(Configuration.UNSTATED);
        if (!unstated.isEmpty()) {
            test.findings()
                    .warn(
                            Codes.NO_CONFIGURATION,
                            "%d points, first %s, name no configuration and are taken as appended.",
                            unstated.size(),
                            unstated.get(0).id());
        }
        return Stream.concat(test.tows(Configuration.APPENDED).stream(), unstated.stream())
                .toList();
    }
}
