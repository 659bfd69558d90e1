package org.towtank.extrapolation.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Plot;
import org.towtank.campaign.result.Plot.Axis;
import org.towtank.campaign.result.Plot.Series;
import org.towtank.campaign.result.ResultTable;
import org.towtank.extrapolation.scaling.Method;
import org.towtank.extrapolation.scaling.Prediction;
import org.towtank.extrapolation.scaling.Prediction.Breakdown;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.Water;
import org.towtank.numerics.units.Unit;

/** The tables and plots at full scale. The first method is the one that the others are compared with. */
public final class ShipReport {
    private static final int CURVE_STEPS = 60;

    private final Settings ship;
    private final Map<Method, Prediction> predictions;
    private final Map.Entry<Method, Prediction> reference;
    private final Findings findings;
    private final List<Series> resistances = new ArrayList<>();
    private final List<Series> powers = new ArrayList<>();

    /** @param predictions at least one */
    public ShipReport(Settings campaign, Map<Method, Prediction> predictions, Findings findings) {
        ship = campaign.at("ship");
        this.predictions = predictions;
        this.findings = findings;
        reference = predictions.entrySet().iterator().next();
    }

    public void write() {
        predictions.forEach((method, prediction) -> {
            List<Double> knots = knots(method, prediction);
            knots.forEach(each -> tabulate(method, prediction, each));
            Arrays.stream(ship.numbers("thrusts")).forEach(thrust -> tabulateSpeed(method, prediction, thrust));
            knots.forEach(each -> compare(method, prediction, each));
            draw(method, prediction, knots);
        });
        var speed = new Axis("speed", "kn");
        findings.plot(Plot.of("ship-resistance", "Ship resistance", speed, new Axis("resistance", "kN"), resistances));
        findings.plot(Plot.of("ship-power", "Effective power", speed, new Axis("power", "kW"), powers));
    }

    private List<Double> knots(Method method, Prediction prediction) {
        double[] asked = ship.numbers("knots");
        if (asked.length == 0) {
            return prediction.testedSpeeds().stream().map(Unit.KNOT::fromSi).toList();
        }
        List<Double> held = new ArrayList<>();
        for (double knots : asked) {
            if (prediction.holdsAt(Unit.KNOT.toSi(knots))) {
                held.add(knots);
            } else {
                findings.warn(
                        "outside-tested-range",
                        "%s: %.4g kn is outside the tested %.4g to %.4g kn. Tow the model at %.3g m/s.",
                        method.key(),
                        knots,
                        Unit.KNOT.fromSi(prediction.slowest()),
                        Unit.KNOT.fromSi(prediction.fastest()),
                        prediction.ship().modelSpeed(Unit.KNOT.toSi(knots)));
            }
        }
        return held;
    }

    private void tabulate(Method method, Prediction prediction, double knots) {
        double speed = Unit.KNOT.toSi(knots);
        Breakdown breakdown = prediction.coefficients().apply(speed);
        Estimate resistance = prediction.resistance(speed);
        if (!(resistance.value() > 0)) {
            findings.warn(
                    "negative-resistance",
                    "%s: the resistance at %.4g kn comes out negative. Check the wetted area, the form factor and the units.",
                    method.key(),
                    knots);
            return;
        }
        ResultTable.Row row = findings.table("ship")
                .unit("kn", "knots")
                .unit("N", "resistance", "resistanceUncertainty")
                .unit("W", "power", "powerUncertainty")
                .unit("m²", "area")
                .addRow()
                .with("method", method.key())
                .with("knots", knots)
                .with("resistance", resistance)
                .with("power", resistance.times(speed))
                .with("CT", breakdown.total().value())
                .with("Fr", speed / Math.sqrt(Water.GRAVITY * prediction.ship().length()))
                .with("Re", prediction.ship().reynolds(speed))
                .with("area", prediction.area());
        breakdown.parts().forEach(part -> row.with(part.getKey(), part.getValue()));
    }

    private void tabulateSpeed(Method method, Prediction prediction, double thrust) {
        Optional<Estimate> speed = SpeedAtThrust.find(prediction, thrust);
        if (speed.isEmpty()) {
            findings.warn(
                    "outside-tested-range",
                    "%s: the speed at %.6g N is not known; the tested speeds give %.6g to %.6g N.",
                    method.key(),
                    thrust,
                    prediction.resistance(prediction.slowest()).value(),
                    prediction.resistance(prediction.fastest()).value());
            return;
        }
        ResultTable speeds = findings.table("speeds").unit("N", "resistance").unit("kn", "knots", "knotsUncertainty");
        ResultTable.Row row = speeds.addRow()
                .with("method", method.key())
                .with("resistance", thrust)
                .with("knots", speed.get().times(Unit.KNOT.fromSi(1)));
        if (method != reference.getKey()) {
            speeds.unit("%", "difference");
            SpeedAtThrust.find(reference.getValue(), thrust)
                    .ifPresent(other -> row.with("difference", percent(speed.get(), other)));
        }
    }

    private void compare(Method method, Prediction prediction, double knots) {
        double speed = Unit.KNOT.toSi(knots);
        Prediction other = reference.getValue();
        if (method == reference.getKey() || !other.holdsAt(speed)) {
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
                                prediction.coefficients().apply(speed).total(),
                                other.coefficients().apply(speed).total()));
    }

    private void draw(Method method, Prediction prediction, List<Double> reported) {
        double last = prediction.isBounded() ? Unit.KNOT.fromSi(prediction.fastest()) : Collections.max(reported);
        double first = prediction.isBounded() ? Unit.KNOT.fromSi(prediction.slowest()) : last / CURVE_STEPS;
        double[] curve = IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToDouble(step -> first + (last - first) * step / CURVE_STEPS)
                .toArray();
        DoubleUnaryOperator kilonewtons =
                knots -> prediction.resistance(Unit.KNOT.toSi(knots)).value() / 1000;
        resistances.add(Series.line(
                method.key(), curve, Arrays.stream(curve).map(kilonewtons).toArray()));
        powers.add(Series.line(
                method.key(),
                curve,
                Arrays.stream(curve)
                        .map(knots -> kilonewtons.applyAsDouble(knots) * Unit.KNOT.toSi(knots))
                        .toArray()));
    }

    private static double percent(Estimate value, Estimate base) {
        return 100 * (value.value() / base.value() - 1);
    }
}
