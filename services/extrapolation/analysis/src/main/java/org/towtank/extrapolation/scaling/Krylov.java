package org.towtank.extrapolation.scaling;

import static java.util.Map.entry;

import java.util.List;
import org.towtank.campaign.result.WarningCode;
import org.towtank.extrapolation.model.ModelTest;
import org.towtank.extrapolation.model.Plateau;
import org.towtank.extrapolation.scaling.Prediction.Breakdown;
import org.towtank.extrapolation.setup.Method;
import org.towtank.extrapolation.setup.Options;
import org.towtank.extrapolation.setup.Ship;
import org.towtank.extrapolation.tows.Coefficients;
import org.towtank.extrapolation.tows.Configuration;
import org.towtank.extrapolation.tows.FrictionLine;
import org.towtank.extrapolation.warnings.Codes;
import org.towtank.extrapolation.warnings.MissingData;
import org.towtank.numerics.Estimate;

/**
 * The Krylov Centre's method for submerged bodies (Sokolov 2023, doi:10.24937/2542-2324-2023-1-403-99-106). The bare
 * hull's form drag scales with its friction, and the appendages' drag does not scale. All is on the bare hull's area.
 */
final class Krylov implements Extrapolation {
    private static final FrictionLine LINE = FrictionLine.PRANDTL_SCHLICHTING;
    /** A share of the resistance that two plateaus do not differ by through scatter. */
    private static final double BEYOND_SCATTER = 0.03;

    private final ModelTest test;
    private final Estimate bare;
    private final Estimate appended;
    private final double modelFriction;

    Krylov(ModelTest test) {
        this.test = test;
        Submerged.checkValidity(test);
        List<Coefficients> barePoints = Coefficients.of(test.tows(Configuration.BARE), test.wettedArea(), LINE, 1);
        List<Coefficients> appendedPoints = Coefficients.of(Submerged.appended(test), test.wettedArea(), LINE, 1);
        Plateau barePlateau;
        try {
            barePlateau = new Plateau(test, Method.KRYLOV, Configuration.BARE, barePoints);
        } catch (MissingData missing) {
            test.report(Method.KRYLOV, appendedPoints, point -> false);
            throw missing;
        }
        bare = barePlateau.residuary();
        modelFriction = barePlateau.friction();
        test.findings().value("CRBare", bare, "1");
        test.findings().value("affinity", bare.times(1 / modelFriction), "1");

        appended = new Plateau(test, Method.KRYLOV, Configuration.APPENDED, appendedPoints).residuary();
        test.findings().value("CRAppended", appended, "1");
        test.findings().value("CAppendages", appended.minus(bare), "1");
        if (bare.value() < 0 || appended.value() < bare.value()) {
            test.findings()
                    .warn(
                            Codes.NEGATIVE_COEFFICIENT,
                            "The bare hull's C_R or the appendages' C_A is negative. Check the wetted area, the zero and the configurations.");
        }
        double lowered = (bare.value() - appended.value()) / (bare.value() + modelFriction);
        if (lowered > BEYOND_SCATTER) {
            test.findings()
                    .warn(
                            WarningCode.IMPLAUSIBLE,
                            "The appendages lower the resistance by %.0f %%, where they usually raise it by 5 to 40 %%. Are bare and appended swapped?",
                            100 * lowered);
        }
    }

    @Override
    public Prediction predict(Ship ship) {
        Options options = test.setup().options();
        if (options.roughness().isEmpty() || options.openings().isEmpty()) {
            test.findings()
                    .warn(
                            Codes.NO_ALLOWANCE,
                            "krylov: options.roughness or options.openings is not given, and is taken as 0.");
        }
        double allowance = options.roughness().orElse(0) + options.openings().orElse(0);
        return new PlateauPrediction(ship, ship.area(test.wettedArea()), test.tows(), speed -> {
            double friction = LINE.at(ship.reynolds(speed));
            // C = (1 + a)·C_F + C_A + allowances, gathered by plateau, as the bare one is in both a and C_A.
            Estimate total =
                    bare.times(friction / modelFriction - 1).plus(appended).plus(friction + allowance);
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
