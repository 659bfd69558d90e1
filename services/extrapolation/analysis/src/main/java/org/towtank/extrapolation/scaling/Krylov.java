package org.towtank.extrapolation.scaling;

import static java.util.Map.entry;

import java.util.List;
import org.towtank.campaign.keys.Settings;
import org.towtank.extrapolation.model.ModelTest;
import org.towtank.extrapolation.model.Plateau;
import org.towtank.extrapolation.scaling.Prediction.Breakdown;
import org.towtank.extrapolation.tows.Coefficients;
import org.towtank.extrapolation.tows.Configuration;
import org.towtank.extrapolation.tows.FrictionLine;
import org.towtank.extrapolation.tows.Uncertainties;
import org.towtank.numerics.Estimate;

/**
 * The Krylov Centre's method for submerged bodies (Sokolov 2023, doi:10.24937/2542-2324-2023-1-403-99-106). The bare
 * hull's form drag scales with its friction, and the appendages' drag does not scale. All is on the bare hull's area.
 */
final class Krylov implements Extrapolation {
    private static final FrictionLine LINE = FrictionLine.PRANDTL_SCHLICHTING;

    private final ModelTest test;
    private final Estimate bare;
    private final Estimate appended;
    private final double modelFriction;

    Krylov(ModelTest test) {
        this.test = test;
        Submerged.checkValidity(test);
        List<Coefficients> barePoints = Coefficients.of(test.tows(Configuration.BARE), test.wettedArea(), LINE, 1);
        List<Coefficients> appendedPoints = Coefficients.of(Submerged.appended(test), test.wettedArea(), LINE, 1);
        test.report(Method.KRYLOV, barePoints, Plateau::holds);
        test.report(Method.KRYLOV, appendedPoints, Plateau::holds);

        var barePlateau = new Plateau(test, Configuration.BARE, barePoints);
        bare = barePlateau.residuary();
        modelFriction = barePlateau.friction();
        test.findings().value("CRBare", bare, "1");
        test.findings().value("affinity", bare.times(1 / modelFriction), "1");

        appended = new Plateau(test, Configuration.APPENDED, appendedPoints).residuary();
        test.findings().value("CRAppended", appended, "1");
        test.findings().value("CAppendages", Uncertainties.sum(appended, bare.times(-1)), "1");
        if (bare.value() < 0 || appended.value() < bare.value()) {
            test.findings()
                    .warn(
                            "negative-coefficient",
                            "The bare hull's C_R or the appendages' C_A is negative. Check the wetted area, the zero and the configurations.");
        }
    }

    @Override
    public Prediction predict(Ship ship) {
        Settings options = test.campaign().at("options");
        if (!options.has("roughness") || !options.has("openings")) {
            test.findings()
                    .warn(
                            "no-allowance",
                            "krylov: options.roughness or options.openings is not given, and is taken as 0.");
        }
        double allowance = options.optionalNumber("roughness").orElse(0)
                + options.optionalNumber("openings").orElse(0);
        return new Prediction(ship, ship.area(test.wettedArea()), Submerged.testedSpeeds(test, ship), false, speed -> {
            double friction = LINE.at(ship.reynolds(speed));
            // C = (1 + a)·C_F + C_A + allowances, gathered by plateau, as the bare one is in both a and C_A.
            Estimate total = Uncertainties.sum(bare.times(friction / modelFriction - 1), appended)
                    .plus(friction + allowance);
            return new Breakdown(
                    total,
                    List.of(
                            entry("CF", friction),
                            entry("CForm", bare.value() / modelFriction * friction),
                            entry("CAppendages", appended.value() - bare.value()),
                            entry("CAllowance", allowance)));
        });
    }
}
