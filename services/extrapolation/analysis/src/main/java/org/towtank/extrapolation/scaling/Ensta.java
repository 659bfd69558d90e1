package org.towtank.extrapolation.scaling;

import static java.util.Map.entry;

import java.util.List;
import org.towtank.extrapolation.model.ModelTest;
import org.towtank.extrapolation.model.Plateau;
import org.towtank.extrapolation.scaling.Prediction.Breakdown;
import org.towtank.extrapolation.setup.Hull;
import org.towtank.extrapolation.setup.Method;
import org.towtank.extrapolation.setup.Setup;
import org.towtank.extrapolation.setup.Ship;
import org.towtank.extrapolation.tows.Coefficients;
import org.towtank.extrapolation.tows.Configuration;
import org.towtank.extrapolation.tows.FrictionLine;
import org.towtank.extrapolation.tows.Tow;
import org.towtank.extrapolation.warnings.Codes;
import org.towtank.numerics.Estimate;

/**
 * ENSTA's method for submerged bodies, after Bovis as Sokolov (2023) gives it. It needs only the appended model, and
 * refers all to the area of hull and appendages.
 */
final class Ensta implements Extrapolation {
    private static final FrictionLine LINE = FrictionLine.ITTC_1957;
    /** The paper's mean over the Krylov Centre's models. */
    private static final double USUAL_APPENDAGE_SHARE = 0.12;

    private final ModelTest test;
    private final double area;
    private final double formFactor;
    private final Estimate residuary;

    Ensta(ModelTest test) {
        this.test = test;
        Hull model = test.setup().model();
        Submerged.checkValidity(test);
        formFactor = hoerner(Setup.needed(model.beam(), "model.beam") / model.length());
        if (model.appendageArea().isEmpty()) {
            test.findings()
                    .warn(
                            Codes.NO_APPENDAGE_AREA,
                            "ensta: model.appendageArea is not given, and is taken as 12 %% of the hull's.");
        }
        area = test.wettedArea() + model.appendageArea().orElse(USUAL_APPENDAGE_SHARE * test.wettedArea());
        List<Coefficients> points = Coefficients.of(
                Submerged.appended(test).stream().map(Tow::withoutInterference).toList(), area, LINE, formFactor);
        residuary = new Plateau(test, Method.ENSTA, Configuration.APPENDED, points).residuary();
        test.findings().value("CREnsta", residuary, "1");
        boolean nameIsTaken = test.setup().options().methods().contains(Method.ITTC78);
        test.findings().value(nameIsTaken ? "formFactorEnsta" : "formFactor", Estimate.exact(formFactor), "1");
    }

    /** Hoerner's 1 + k of a streamlined body, as Sokolov (2023) gives it. */
    private static double hoerner(double beamOverLength) {
        return 1 + 1.5 * Math.pow(beamOverLength, 1.5) + 7 * Math.pow(beamOverLength, 3);
    }

    @Override
    public Prediction predict(Ship ship) {
        double allowance = formFactor * test.setup().options().enstaAllowance();
        return new PlateauPrediction(ship, ship.area(area), test.tows(), speed -> {
            double friction = LINE.at(ship.reynolds(speed));
            return new Breakdown(
                    residuary.plus(formFactor * friction + allowance),
                    List.of(
                            entry("CF", friction),
                            entry("CForm", (formFactor - 1) * friction),
                            entry("CR", residuary.value()),
                            entry("CAllowance", allowance)));
        });
    }
}
