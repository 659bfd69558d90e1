package org.towtank.extrapolation.scaling;

import static java.util.Map.entry;

import java.util.List;
import org.towtank.extrapolation.model.ModelTest;
import org.towtank.extrapolation.model.Prohaska;
import org.towtank.extrapolation.model.ResiduaryCurve;
import org.towtank.extrapolation.scaling.Prediction.Breakdown;
import org.towtank.extrapolation.setup.Method;
import org.towtank.extrapolation.setup.Options;
import org.towtank.extrapolation.setup.Ship;
import org.towtank.extrapolation.tows.FrictionLine;
import org.towtank.extrapolation.warnings.Codes;
import org.towtank.numerics.Estimate;

/** The resistance part of the 1978 ITTC performance prediction method, ITTC 7.5-02-03-01.4. */
final class Ittc78 implements Extrapolation {
    private static final double AIR_DENSITY = 1.225;

    private final ModelTest test;
    private final Options options;
    private final Estimate formFactor;
    private final ResiduaryCurve curve;

    Ittc78(ModelTest test) {
        this.test = test;
        options = test.setup().options();
        if (options.formFactor().isPresent()) {
            formFactor = Estimate.exact(options.formFactor().getAsDouble());
            curve = new ResiduaryCurve(test, formFactor.value());
        } else {
            var line = new Prohaska(test);
            curve = new ResiduaryCurve(test, line.value());
            formFactor = line.formFactor(curve);
        }
        test.findings().value("formFactor", curve.sized(formFactor), "1");
        curve.report(Method.ITTC78, formFactor);
    }

    /** The roughness allowance ΔC_F of ITTC 7.5-02-03-01.4, after Townsin. The roughness ks and the length are in m. */
    static double roughnessAllowance(double ks, double length, double reynolds) {
        return 0.044 * (Math.cbrt(ks / length) - 10 / Math.cbrt(reynolds)) + 0.000125;
    }

    /** The correlation allowance C_A of ITTC 7.5-02-03-01.4, which goes with that roughness allowance. */
    static double correlationAllowance(double reynolds) {
        return (5.68 - 0.6 * Math.log10(reynolds)) * 1e-3;
    }

    /** The air resistance coefficient C_AAS of ITTC 7.5-02-03-01.4. Areas are in m², and the density in kg/m³. */
    static double airResistance(double airDrag, double frontalArea, double waterDensity, double wettedArea) {
        return airDrag * AIR_DENSITY * frontalArea / (waterDensity * wettedArea);
    }

    @Override
    public Prediction predict(Ship ship) {
        if (ship.frontalArea().isEmpty()) {
            test.findings()
                    .warn(Codes.NO_AIR_DRAG, "ittc78: ship.frontalArea is not given, so there is no air resistance.");
        }
        double area = ship.area(test.surface().area());
        double air = airResistance(
                ship.airDrag(), ship.frontalArea().orElse(0), ship.water().density(), area);
        return new CurvePrediction(ship, area, curve, (speed, residuary) -> breakdown(ship, speed, residuary, air));
    }

    private Breakdown breakdown(Ship ship, double speed, Estimate residuary, double air) {
        double reynolds = ship.reynolds(speed);
        double friction = FrictionLine.ITTC_1957.at(reynolds);
        double roughness = roughnessAllowance(options.hullRoughness(), ship.length(), reynolds);
        double allowance = options.allowance().orElse(correlationAllowance(reynolds));
        // A larger 1 + k adds to the ship's viscous part, and takes more off the model's residuary part.
        Estimate total = residuary
                .plus(curve.errorFrom(formFactor, ship.modelSpeed(speed)))
                .plus(formFactor.times(friction))
                .plus(roughness + allowance + air);
        return new Breakdown(
                total,
                List.of(
                        entry("CF", friction),
                        entry("CForm", (formFactor.value() - 1) * friction),
                        entry("CR", residuary.value()),
                        entry("CRoughness", roughness),
                        entry("CAllowance", allowance),
                        entry("CAir", air)));
    }
}
