package org.towtank.inertia.stages;

import java.util.OptionalDouble;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.towtank.numerics.LeastSquares;

/** f(v)/D, m/s², as a polynomial in a speed that is scaled to ±1 over the measured range. */
public record DragCurve(double slowest, double fastest, PolynomialFunction polynomial) {
    /** How far beyond the measured speeds a steady speed is looked for, as a share of the fastest. */
    private static final double REACH = 0.2;

    private static final int NEWTON_STEPS = 30;

    /** @param coefficients of the speed in m/s, constant first */
    public static DragCurve inPlainSpeed(double[] coefficients) {
        return none(-1, 1).with(coefficients);
    }

    public static DragCurve none(double slowest, double fastest) {
        return new DragCurve(slowest, fastest, new PolynomialFunction(new double[] {0}));
    }

    public DragCurve with(double[] coefficients) {
        return new DragCurve(slowest, fastest, new PolynomialFunction(coefficients));
    }

    public double[] terms(double speed, int degree) {
        return LeastSquares.powers(scaled(speed), degree);
    }

    public double at(double speed) {
        return polynomial.value(scaled(speed));
    }

    public double slopeAt(double speed) {
        return polynomial.polynomialDerivative().value(scaled(speed)) * 2 / (fastest - slowest);
    }

    /** The speed near a first guess at which the curve rises through a level. */
    public OptionalDouble speedAt(double level, double guess) {
        double speed = guess;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double slope = slopeAt(speed);
            if (!(slope > 0)) {
                return OptionalDouble.empty();
            }
            speed -= (at(speed) - level) / slope;
        }
        boolean isNear = speed > Math.max(0, slowest - REACH * fastest) && speed < (1 + REACH) * fastest;
        return isNear ? OptionalDouble.of(speed) : OptionalDouble.empty();
    }

    private double scaled(double speed) {
        return (2 * speed - slowest - fastest) / (fastest - slowest);
    }
}
