package org.towtank.extrapolation.scaling;

import static java.util.Map.entry;

import java.util.List;
import org.towtank.extrapolation.model.ModelTest;
import org.towtank.extrapolation.model.Prohaska;
import org.towtank.extrapolation.model.ResiduaryCurve;
import org.towtank.extrapolation.model.SurfaceTest;
import org.towtank.extrapolation.scaling.Prediction.Breakdown;
import org.towtank.extrapolation.setup.Method;
import org.towtank.extrapolation.setup.Options;
import org.towtank.extrapolation.setup.Ship;
import org.towtank.extrapolation.tows.FrictionLine;
import org.towtank.extrapolation.tows.Uncertainties;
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
        SurfaceTest surface = test.surface();
        formFactor = options.formFactor().isPresent()
                ? Estimate.withoutUncertainty(options.formFactor().getAsDouble())
                : Prohaska.formFactor(test, surface);
        test.findings().value("formFactor", formFactor, "1");
        curve = new ResiduaryCurve(test, Method.ITTC78, formFactor.value());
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
        Estimate total = residuary.plus(formFactor.value() * friction + roughness + allowance + air);
        Double formUncertainty = formFactor.uncertainty();
        if (formUncertainty != null) {
            // A larger 1 + k adds to the ship's viscous part what it takes off the model's residuary part.
            double perUnit = friction - curve.frictionAt(ship.modelSpeed(speed));
            total = Uncertainties.sum(total, new Estimate(0, formUncertainty).times(perUnit));
        }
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
