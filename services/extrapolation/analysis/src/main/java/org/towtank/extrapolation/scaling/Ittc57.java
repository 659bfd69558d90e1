package org.towtank.extrapolation.scaling;

import static java.util.Map.entry;

import java.util.List;
import java.util.OptionalDouble;
import org.towtank.extrapolation.model.ModelTest;
import org.towtank.extrapolation.model.ResiduaryCurve;
import org.towtank.extrapolation.scaling.Prediction.Breakdown;
import org.towtank.extrapolation.setup.Method;
import org.towtank.extrapolation.setup.Ship;
import org.towtank.extrapolation.tows.FrictionLine;
import org.towtank.extrapolation.warnings.Codes;
import org.towtank.numerics.Estimate;

/** Froude's method with the ITTC-1957 line: C = C_F,ship + (C_T − C_F,model) + allowance, at equal Froude numbers. */
final class Ittc57 implements Extrapolation {
    private final ModelTest test;
    private final ResiduaryCurve curve;

    Ittc57(ModelTest test) {
        this.test = test;
        curve = new ResiduaryCurve(test, 1);
        curve.report(Method.ITTC57, Estimate.exact(1));
    }

    @Override
    public Prediction predict(Ship ship) {
        OptionalDouble given = test.setup().options().allowance();
        if (given.isEmpty()) {
            test.findings().warn(Codes.NO_ALLOWANCE, "ittc57: options.allowance is not given, and is taken as 0.");
        }
        double allowance = given.orElse(0);
        return new CurvePrediction(ship, ship.area(test.surface().area()), curve, (speed, residuary) -> {
            double friction = FrictionLine.ITTC_1957.at(ship.reynolds(speed));
            return new Breakdown(
                    residuary.plus(friction + allowance),
                    List.of(entry("CF", friction), entry("CR", residuary.value()), entry("CAllowance", allowance)));
        });
    }
}
