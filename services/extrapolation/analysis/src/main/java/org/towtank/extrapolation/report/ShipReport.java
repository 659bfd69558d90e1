package org.towtank.extrapolation.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.ResultTable;
import org.towtank.extrapolation.plausibility.KeyChecks;
import org.towtank.extrapolation.scaling.Prediction;
import org.towtank.extrapolation.setup.Method;
import org.towtank.extrapolation.setup.Ship;
import org.towtank.extrapolation.warnings.Codes;
import org.towtank.numerics.Choices;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.units.Unit;

/** The tables and plots at full scale. The first method is the one that the others are compared with. */
public final class ShipReport {
    private final Ship ship;
    private final Map<Method, Prediction> predictions;
    private final Map.Entry<Method, Prediction> reference;
    private final Findings findings;
    private final Map<Double, Estimate> referenceSpeeds = new HashMap<>();

    /** @param predictions at least one */
    public ShipReport(Map<Method, Prediction> predictions, Findings findings) {
        this.predictions = predictions;
        this.findings = findings;
        reference = predictions.entrySet().iterator().next();
        ship = reference.getValue().ship();
    }

    public void write(Choices choices) {
        var plots = new ShipPlots();
        predictions.forEach((method, prediction) -> {
            List<Double> speeds = new ArrayList<>();
            if (ship.knots().isEmpty()) {
                for (Prediction.AtSpeed at : prediction.tested(choices)) {
                    tabulateTested(method, prediction, at);
                    speeds.add(at.speed());
                }
            }
            for (double knots : ship.knots()) {
                tabulateAsked(method, prediction, knots);
                speeds.add(Unit.KNOT.toSi(knots));
            }
            for (double thrust : ship.thrusts()) {
                tabulateSpeed(method, prediction, thrust).ifPresent(speeds::add);
            }
            plots.add(method, prediction, Collections.max(speeds));
        });
        plots.write(findings);
    }

    private void tabulateTested(Method method, Prediction prediction, Prediction.AtSpeed at) {
        Optional<ResultTable.Row> row = tabulate(method, prediction, at, Unit.KNOT.fromSi(at.speed()));
        if (row.isPresent() && prediction.range().isPresent()) {
            findings.table("ship").unit("N", "fairedResistance");
            if (prediction.holdsAt(at.speed())) {
                row.get().with("fairedResistance", prediction.resistance(at.speed()));
            }
            row.get().with("suspect", at.isSuspect());
        }
    }

    private void tabulateAsked(Method method, Prediction prediction, double knots) {
        double speed = Unit.KNOT.toSi(knots);
        if (prediction.holdsAt(speed)) {
            checkGap(prediction, speed);
            var unused = tabulate(method, prediction, prediction.at(speed), knots);
            return;
        }
        Prediction.Range range = prediction.range().orElseThrow();
        findings.warn(
                Codes.OUTSIDE_TESTED_RANGE,
                "%s at %.4g kn: that is outside the tested %.4g to %.4g kn. Tow the model at %.3g m/s.",
                method.key(),
                knots,
                Unit.KNOT.fromSi(range.slowest()),
                Unit.KNOT.fromSi(range.fastest()),
                ship.modelSpeed(speed));
    }

    private void checkGap(Prediction prediction, double speed) {
        prediction
                .gapAt(speed)
                .ifPresent(gap -> findings.warn(
                        Codes.SPARSE_SPEEDS,
                        "From %.1f to %.1f kn: the points do not fix the ship's resistance. Tow the model between %.3g and %.3g m/s.",
                        Unit.KNOT.fromSi(ship.speed(gap.from())),
                        Unit.KNOT.fromSi(ship.speed(gap.to())),
                        gap.from(),
                        gap.to()));
    }

    /** The new row; empty if the resistance is not one. */
    private Optional<ResultTable.Row> tabulate(
            Method method, Prediction prediction, Prediction.AtSpeed at, double knots) {
        compare(method, prediction, at.speed(), knots);
        Estimate resistance = prediction.resistance(at);
        if (!(resistance.value() > 0)) {
            findings.warn(
                    Codes.NEGATIVE_RESISTANCE,
                    "%s at %.4g kn: the resistance comes out negative. Check the wetted area, the form factor and the units.",
                    method.key(),
                    knots);
            return Optional.empty();
        }
        ResultTable.Row row = findings.table("ship")
                .unit("kn", "knots")
                .unit("N", "resistance", "resistanceUncertainty")
                .unit("W", "power", "powerUncertainty")
                .unit("m²", "area")
                .addRow()
                .with("method", method.key())
                .with("knots", knots);
        Estimate power = resistance.times(at.speed());
        if (at.isSuspect()) {
            // No interval holds for a point that is taken for a fault.
            row.with("resistance", resistance.value()).with("power", power.value());
        } else {
            row.with("resistance", resistance).with("power", power);
        }
        row.with("CT", at.coefficients().total().value())
                .with("Fr", ship.froude(at.speed()))
                .with("Re", ship.reynolds(at.speed()))
                .with("area", prediction.area());
        at.coefficients().parts().forEach(part -> row.with(part.getKey(), part.getValue()));
        return Optional.of(row);
    }

    /** The speed, m/s, if it is known. */
    private Optional<Double> tabulateSpeed(Method method, Prediction prediction, double thrust) {
        Optional<Estimate> speed = SpeedAtThrust.find(prediction, thrust);
        if (speed.isEmpty()) {
            Prediction.Range range = SpeedAtThrust.searched(prediction);
            double least = prediction.resistance(range.slowest()).value();
            double most = prediction.resistance(range.fastest()).value();
            KeyChecks.checkUntestedThrust(thrust, least, most, findings);
            findings.warn(
                    Codes.OUTSIDE_TESTED_RANGE,
                    "%s at %.6g N: the speed is not known; speeds from %.3g to %.3g kn give %.6g to %.6g N.",
                    method.key(),
                    thrust,
                    Unit.KNOT.fromSi(range.slowest()),
                    Unit.KNOT.fromSi(range.fastest()),
                    least,
                    most);
            return Optional.empty();
        }
        checkGap(prediction, speed.get().value());
        KeyChecks.checkThrust(ship, thrust, speed.get().value(), findings);
        ResultTable speeds = findings.table("speeds").unit("N", "resistance").unit("kn", "knots", "knotsUncertainty");
        ResultTable.Row row = speeds.addRow()
                .with("method", method.key())
                .with("resistance", thrust)
                .with("knots", speed.get().times(Unit.KNOT.fromSi(1)));
        if (method == reference.getKey()) {
            referenceSpeeds.put(thrust, speed.get());
        } else {
            speeds.unit("%", "difference");
            Estimate other = referenceSpeeds.get(thrust);
            if (other != null) {
                row.with("difference", percent(speed.get(), other));
            }
        }
        return speed.map(Estimate::value);
    }

    private void compare(Method method, Prediction prediction, double speed, double knots) {
        Prediction other = reference.getValue();
        if (method == reference.getKey() || !other.holdsAt(speed) || !prediction.holdsAt(speed)) {
            return;
        }
        findings.table("comparison")
                .unit("kn", "knots")
                .unit("%", "resistanceDifference", "coefficientDifference")
                .addRow()
                .with("method", method.key())
                .with("against", reference.getKey().key())
                .with("knots", knots)
                .with("resistanceDifference", percent(prediction.resistance(speed), other.resistance(speed)))
                .with(
                        "coefficientDifference",
                        percent(
                                prediction.coefficients(speed).total(),
                                other.coefficients(speed).total()));
    }

    private static double percent(Estimate value, Estimate base) {
        return 100 * (value.value() / base.value() - 1);
    }
}
