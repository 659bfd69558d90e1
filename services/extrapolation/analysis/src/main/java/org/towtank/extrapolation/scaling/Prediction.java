package org.towtank.extrapolation.scaling;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.towtank.extrapolation.model.SpeedGap;
import org.towtank.extrapolation.setup.Ship;
import org.towtank.numerics.Choices;
import org.towtank.numerics.Estimate;

/** A ship's resistance against its speed, by one method. Speeds are the ship's, in m/s. */
public interface Prediction {

    /** @param parts the terms of the total, by their column names */
    record Breakdown(Estimate total, List<Map.Entry<String, Double>> parts) {}

    /** @param isSuspect whether it rests on outliers alone */
    record AtSpeed(double speed, Breakdown coefficients, boolean isSuspect) {}

    record Range(double slowest, double fastest) {}

    Ship ship();

    /** The wetted area that the coefficients refer to, m². */
    double area();

    Breakdown coefficients(double speed);

    /** At the tested speeds, ascending. They are held, so that a row's uncertainty is that at the speed which it states. */
    List<AtSpeed> tested(Choices choices);

    /** Empty if it holds at every speed. */
    Optional<Range> range();

    /** The tested speeds on either side, if they leave the prediction open at this one. */
    Optional<SpeedGap> gapAt(double speed);

    default boolean holdsAt(double speed) {
        // A speed that is written in rounded knots may miss a tested one by this share.
        double rounding = 5e-4;
        return range().map(
                        range -> speed >= range.slowest() * (1 - rounding) && speed <= range.fastest() * (1 + rounding))
                .orElse(true);
    }

    default AtSpeed at(double speed) {
        return new AtSpeed(speed, coefficients(speed), false);
    }

    /** N. */
    default Estimate resistance(AtSpeed at) {
        return at.coefficients().total().times(ship().water().density() / 2 * at.speed() * at.speed() * area());
    }

    default Estimate resistance(double speed) {
        return resistance(at(speed));
    }
}
