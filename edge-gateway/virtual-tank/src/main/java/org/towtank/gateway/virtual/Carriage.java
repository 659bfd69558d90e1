package org.towtank.gateway.virtual;

/**
 * A carriage's speed over one run: rest, a smooth ramp, the steady stretch, and braking.
 *
 * @param speed m/s
 * @param steadySeconds may be infinite
 */
record Carriage(double speed, double steadySeconds) {
    static final double REST_SECONDS = 1;
    static final double RAMP_SECONDS = 4;

    /** When the steady stretch begins. */
    static final double UP_TO_SPEED = REST_SECONDS + RAMP_SECONDS;

    double speedAt(double time) {
        return speed
                * (ramp((time - REST_SECONDS) / RAMP_SECONDS)
                        - ramp((time - UP_TO_SPEED - steadySeconds) / RAMP_SECONDS));
    }

    /** From 0 to 1 as its argument goes from 0 to 1, with no jump in its slope. */
    static double ramp(double part) {
        return part <= 0 ? 0 : part >= 1 ? 1 : (1 - Math.cos(Math.PI * part)) / 2;
    }
}
