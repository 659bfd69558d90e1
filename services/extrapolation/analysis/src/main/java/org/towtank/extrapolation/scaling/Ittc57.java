package org.towtank.extrapolation.scaling;

import static java.util.Map.entry;

import java.util.List;
import org.towtank.extrapolation.model.ModelTest;
import org.towtank.extrapolation.model.ResiduaryCurve;
import org.towtank.extrapolation.model.SurfaceTest;
import org.towtank.extrapolation.scaling.Prediction.Breakdown;
import org.towtank.extrapolation.tows.FrictionLine;
import org.towtank.numerics.Estimate;

/** Froude's method with the ITTC-1957 line: C = C_F,ship + (C_T − C_F,model) + allowance, at equal Froude numbers. */
final class Ittc57 implements Extrapolation {
    private final ModelTest test;
    private final SurfaceTest surface;
    private final ResiduaryCurve curve;

    Ittc57(ModelTest test) {
        this.test = test;
        surface = SurfaceTest.of(test);
        curve = new ResiduaryCurve(test, Method.ITTC57, surface.coefficients(1));
    }

    @Override
    public Prediction predict(Ship ship) {
        if (!test.campaign().has("options.allowance")) {
            test.findings().warn("no-allowance", "ittc57: options.allowance is not given, and is taken as 0.");
        }
        double allowance = test.campaign().optionalNumber("options.allowance").orElse(0);
        return new Prediction(ship, ship.area(surface.area()), curve.testedSpeeds(ship), true, speed -> {
            double friction = FrictionLine.ITTC_1957.at(ship.reynolds(speed));
            Estimate residuary = curve.at(ship.modelSpeed(speed));
            return new Breakdown(
                    residuary.plus(friction + allowance),
                    List.of(entry("CF", friction), entry("CR", residuary.value()), entry("CAllowance", allowance)));
        });
    }
}
