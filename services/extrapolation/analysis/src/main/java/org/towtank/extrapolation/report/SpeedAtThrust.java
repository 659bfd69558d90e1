package org.towtank.extrapolation.report;

import java.util.List;
import java.util.Optional;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.towtank.extrapolation.scaling.Prediction;
import org.towtank.numerics.Estimate;

/** The speed at which a ship's resistance first reaches a thrust. */
final class SpeedAtThrust {
    /** What is searched for a body whose coefficients hold at any speed. */
    private static final Prediction.Range ANY_SPEED = new Prediction.Range(0.05, 100);

    private static final int STEPS = 200;
    private static final double NUDGE = 1e-4;

    private SpeedAtThrust() {}

    static Prediction.Range searched(Prediction prediction) {
        return prediction.range().orElse(ANY_SPEED);
    }

    /** Empty if the prediction does not hold there. */
    static Optional<Estimate> find(Prediction prediction, double thrust) {
        UnivariateFunction excess = speed -> prediction.resistance(speed).value() - thrust;
        double slowest = searched(prediction).slowest();
        double span = searched(prediction).fastest() - slowest;
        if (span == 0 || excess.value(slowest) > 0) {
            return Optional.empty();
        }
        // A hump can give several speeds. The ship, coming from rest, stays at the first.
        for (int step = 1; step <= STEPS; step++) {
            double upper = slowest + span * step / STEPS;
            if (excess.value(upper) >= 0) {
                double speed = new BrentSolver(1e-9).solve(STEPS, excess, slowest + span * (step - 1) / STEPS, upper);
                double slope = (excess.value(speed + NUDGE) - excess.value(speed - NUDGE)) / (2 * NUDGE);
                return Optional.of(
                        Estimate.combined(speed, new double[] {-1 / slope}, List.of(prediction.resistance(speed))));
            }
        }
        return Optional.empty();
    }
}
