package org.towtank.extrapolation.scaling;

import java.util.List;
import java.util.Optional;
import org.towtank.extrapolation.model.ResiduaryCurve;
import org.towtank.extrapolation.model.SpeedGap;
import org.towtank.extrapolation.scaling.Prediction.Breakdown;
import org.towtank.extrapolation.setup.Ship;
import org.towtank.numerics.Estimate;

/** A surface ship's prediction, which carries the model's C_R over at equal Froude numbers. */
record CurvePrediction(Ship ship, double area, ResiduaryCurve curve, Scaling scaling) implements Prediction {

    /** The ship's coefficients at its speed, from the model's C_R there. */
    interface Scaling {
        Breakdown apply(double speed, Estimate residuary);
    }

    @Override
    public Breakdown coefficients(double speed) {
        return scaling.apply(speed, curve.at(ship.modelSpeed(speed)));
    }

    @Override
    public List<AtSpeed> tested() {
        return curve.measured().stream()
                .map(point -> {
                    double speed = ship.speed(point.speed());
                    return new AtSpeed(speed, scaling.apply(speed, point.residuary()), point.isSuspect());
                })
                .toList();
    }

    @Override
    public Optional<Range> range() {
        return Optional.of(new Range(ship.speed(curve.slowest()), ship.speed(curve.fastest())));
    }

    @Override
    public Optional<SpeedGap> gapAt(double speed) {
        return curve.gapAt(ship.modelSpeed(speed));
    }
}
