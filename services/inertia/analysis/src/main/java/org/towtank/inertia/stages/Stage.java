package org.towtank.inertia.stages;

import org.towtank.inertia.Smooth;
import org.towtank.inertia.Trace;

/**
 * A stretch of a run without a kink. Times are in s and speeds in m/s.
 *
 * @param atStart the acceleration, as is {@code atEnd}, in the unit that the stage was made with
 */
record Stage(double from, double to, double firstSpeed, double lastSpeed, double atStart, double atEnd) {

    /** @param unit of acceleration, m/s² */
    static Stage of(Trace speed, double unit) {
        var curve = new Smooth(speed, 2);
        return new Stage(
                speed.start(),
                speed.end(),
                curve.at(speed.start()),
                curve.at(speed.end()),
                curve.rateAt(speed.start()) / unit,
                curve.rateAt(speed.end()) / unit);
    }

    Stage joinedTo(Stage next) {
        return new Stage(from, next.to, firstSpeed, next.lastSpeed, atStart, next.atEnd);
    }

    /** The share of its speed that it loses; negative if it gains. */
    double slowing() {
        return 1 - lastSpeed / Math.abs(firstSpeed);
    }

    /** The power of the speed with which its deceleration fades: about 2 under a hull's drag, and 0 under a brake. */
    double dragPower() {
        return Math.log(atStart / atEnd) / Math.log(firstSpeed / lastSpeed);
    }
}
