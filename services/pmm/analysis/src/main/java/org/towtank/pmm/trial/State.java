package org.towtank.pmm.trial;

/**
 * The model's motion in its own axes at one instant, scaled by its length L and its speed U at that instant.
 *
 * @param rudder radians
 * @param speed U, m/s
 */
public record State(double u, double v, double r, double udot, double vdot, double rdot, double rudder, double speed) {

    /** @param r scaled: rL/U */
    public static State steady(double drift, double r, double rudder, double speed) {
        return new State(Math.cos(drift), -Math.sin(drift), r, 0, 0, 0, rudder, speed);
    }

    /** With the drift and the rudder greater by small angles, in radians. */
    public State turnedBy(double drift, double moreRudder) {
        return new State(u + v * drift, v - u * drift, r, udot, vdot, rdot, rudder + moreRudder, speed);
    }
}
