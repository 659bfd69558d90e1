package org.towtank.cli.coverage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * Steps Newton's law for a mass that a falling weight pulls along, through a rig with known constants.
 *
 * @param mass with its added mass, kg
 * @param drag its own, N against m/s
 */
record FallingWeight(double mass, DoubleUnaryOperator drag) {
    static final double RATIO = 6;
    static final double EFFICIENCY = 0.97;
    static final double MOVING_MASS = 1.8;
    static final double DRY_LOSS = 0.3;
    static final double VISCOUS_LOSS = 0.15;

    private static final double GRAVITY = 9.80665;
    private static final int STEPS_PER_SAMPLE = 4;
    private static final double SECONDS_TO_START = 2;

    double steadySpeed(double weight) {
        return new BrentSolver(1e-12).solve(100, speed -> acceleration(weight, speed), 0, 10);
    }

    /**
     * Rows of time, speed and position: a rest or a booster's ramp, the pull, and the coast.
     *
     * @param boost the speed at which the pull starts
     */
    List<double[]> record(double weight, double boost, double pullSeconds, double coastSeconds, double rate) {
        List<double[]> rows = new ArrayList<>();
        double step = 1 / rate / STEPS_PER_SAMPLE;
        double landing = SECONDS_TO_START + pullSeconds;
        double speed = 0;
        double position = 0;
        for (int i = 0; i * step < landing + coastSeconds; i++) {
            if (i % STEPS_PER_SAMPLE == 0) {
                rows.add(new double[] {i / (STEPS_PER_SAMPLE * rate), speed, position});
            }
            double time = (i + 0.5) * step;
            double hanging = time < landing ? weight : 0;
            double change = time < SECONDS_TO_START
                    ? boost / SECONDS_TO_START
                    : acceleration(hanging, speed + step / 2 * acceleration(hanging, speed));
            double next = Math.max(0, speed + step * change);
            position += step * (speed + next) / 2;
            speed = next;
        }
        return rows;
    }

    private double acceleration(double weight, double speed) {
        return (EFFICIENCY * weight * GRAVITY / RATIO - DRY_LOSS - VISCOUS_LOSS * speed - drag.applyAsDouble(speed))
                / (mass + MOVING_MASS + EFFICIENCY * weight / (RATIO * RATIO));
    }
}
