package org.towtank.extrapolation.scaling;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.towtank.numerics.Estimate;

/**
 * A ship's resistance against its speed, by one method. Speeds are the ship's, in m/s.
 *
 * @param area the wetted area that the coefficients refer to, m²
 * @param testedSpeeds ascending
 * @param isBounded whether it holds only from the first tested speed to the last
 */
public record Prediction(
        Ship ship, double area, List<Double> testedSpeeds, boolean isBounded, DoubleFunction<Breakdown> coefficients) {
    /** A speed that is written in rounded knots may miss a tested one by this share. */
    private static final double ROUNDING = 5e-4;

    /** @param parts the terms of the total, by their column names */
    public record Breakdown(Estimate total, List<Map.Entry<String, Double>> parts) {}

    public double slowest() {
        return testedSpeeds.get(0);
    }

    public double fastest() {
        return testedSpeeds.get(testedSpeeds.size() - 1);
    }

    public boolean holdsAt(double speed) {
        return !isBounded || (speed >= slowest() * (1 - ROUNDING) && speed <= fastest() * (1 + ROUNDING));
    }

    /** N. */
    public Estimate resistance(double speed) {
        return coefficients.apply(speed).total().times(ship.water().density() / 2 * speed * speed * area);
    }
}
