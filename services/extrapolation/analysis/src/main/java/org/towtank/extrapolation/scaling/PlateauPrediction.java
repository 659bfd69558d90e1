package org.towtank.extrapolation.scaling;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.towtank.extrapolation.model.SpeedGap;
import org.towtank.extrapolation.scaling.Prediction.Breakdown;
import org.towtank.extrapolation.setup.Ship;
import org.towtank.extrapolation.tows.Coefficients;
import org.towtank.extrapolation.tows.FrictionLine;
import org.towtank.extrapolation.tows.Repeats;
import org.towtank.extrapolation.tows.Tow;
import org.towtank.numerics.Choices;

/** A submerged body's prediction. It makes no waves, so the plateau's coefficients hold at every speed. */
record PlateauPrediction(Ship ship, double area, List<Tow> tows, DoubleFunction<Breakdown> scaling)
        implements Prediction {

    @Override
    public Breakdown coefficients(double speed) {
        return scaling.apply(speed);
    }

    @Override
    public List<AtSpeed> tested(Choices choices) {
        List<Double> speeds = choices.hold(
                "tested speeds",
                () -> Repeats.bySpeed(Coefficients.of(tows, 1, FrictionLine.ITTC_1957, 1)).stream()
                        .map(repeats -> ship.speed(repeats.speed()))
                        .toList());
        return speeds.stream().map(this::at).toList();
    }

    @Override
    public Optional<Range> range() {
        return Optional.empty();
    }

    @Override
    public Optional<SpeedGap> gapAt(double speed) {
        return Optional.empty();
    }
}
