package org.towtank.extrapolation.scaling;

import static java.util.Map.entry;

import java.util.List;
import org.towtank.campaign.keys.Settings;
import org.towtank.extrapolation.model.ModelTest;
import org.towtank.extrapolation.model.Prohaska;
import org.towtank.extrapolation.model.ResiduaryCurve;
import org.towtank.extrapolation.model.SurfaceTest;
import org.towtank.extrapolation.scaling.Prediction.Breakdown;
import org.towtank.extrapolation.tows.FrictionLine;
import org.towtank.extrapolation.tows.Uncertainties;
import org.towtank.numerics.Estimate;

/** The resistance part of the 1978 ITTC performance prediction method, ITTC 7.5-02-03-01.4. */
final class Ittc78 implements Extrapolation {
    private static final double AIR_DENSITY = 1.225;

    private final ModelTest test;
    private final SurfaceTest surface;
    private final Estimate formFactor;
    private final ResiduaryCurve curve;

    Ittc78(ModelTest test) {
        this.test = test;
        surface = SurfaceTest.of(test);
        formFactor = test.campaign().has("options.formFactor")
                ? Estimate.withoutUncertainty(test.campaign().number("options.formFactor"))
                : Prohaska.formFactor(surface.coefficients(1), test.findings());
        test.findings().value("formFactor", formFactor, "1");
        curve = new ResiduaryCurve(test, Method.ITTC78, surface.coefficients(formFactor.value()));
    }

    @Override
    public Prediction predict(Ship ship) {
        Settings campaign = test.campaign();
        if (!campaign.has("ship.frontalArea")) {
            test.findings()
                    .warn("no-air-drag", "ittc78: ship.frontalArea is not given, so there is no air resistance.");
        }
        double area = ship.area(surface.area());
        double air = campaign.number("ship.airDrag")
                * AIR_DENSITY
                * campaign.optionalNumber("ship.frontalArea").orElse(0)
                / (ship.water().density() * area);
        return new Prediction(ship, area, curve.testedSpeeds(ship), true, speed -> breakdown(ship, speed, air));
    }

    private Breakdown breakdown(Ship ship, double speed, double air) {
        Settings options = test.campaign().at("options");
        double reynolds = ship.reynolds(speed);
        double friction = FrictionLine.ITTC_1957.at(reynolds);
        double roughness =
                0.044 * (Math.cbrt(options.number("hullRoughness") / ship.length()) - 10 / Math.cbrt(reynolds))
                        + 0.000125;
        double allowance = options.optionalNumber("allowance").orElse((5.68 - 0.6 * Math.log10(reynolds)) * 1e-3);
        Estimate residuary = curve.at(ship.modelSpeed(speed));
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
