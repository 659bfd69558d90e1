package org.towtank.inertia.towing;

import java.util.OptionalDouble;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.towtank.numerics.LeastSquares;

/** f(v)/D, m/s², as a polynomial in a speed that is scaled to ±1 over the measured range. */
record DragCurve(double slowest, double fastest, PolynomialFunction polynomial) {
    /** How far beyond the measured speeds a steady speed is looked for, as a share of the fastest. */
    private static final double REACH = 0.2;

    private static final int NEWTON_STEPS = 30;

    static DragCurve none(double slowest, double fastest) {
        return new DragCurve(slowest, fastest, new PolynomialFunction(new double[] {0}));
    }

    DragCurve with(double[] coefficients) {
        return new DragCurve(slowest, fastest, new PolynomialFunction(coefficients));
    }

    double[] terms(double speed, int degree) {
        return LeastSquares.powers(scaled(speed), degree);
    }

    double at(double speed) {
        return polynomial.value(scaled(speed));
    }

    double slopeAt(double speed) {
        return polynomial.polynomialDerivative().value(scaled(speed)) * 2 / (fastest - slowest);
    }

    /** The speed near a first guess at which the curve rises through a level. */
    OptionalDouble speedAt(double level, double guess) {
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
