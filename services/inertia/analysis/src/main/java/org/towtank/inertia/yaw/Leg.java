package org.towtank.inertia.yaw;

import org.towtank.inertia.Smooth;
import org.towtank.inertia.Trace;

/** The fast part of the slowing or of the return, over which the angle only rises or only falls. */
final class Leg {
    private static final int NEWTON_STEPS = 8;

    private final Smooth angle;
    private final double middle;

    Leg(Trace angle) {
        this.angle = new Smooth(angle, angle.size() < 20 ? 4 : 5);
        middle = (angle.start() + angle.end()) / 2;
    }

    /** Of one of the servo's channels over a leg. They are large beside their noise, and so need a close curve. */
    static double noiseOf(Trace channel) {
        return new Smooth(channel, Math.min(7, channel.size() / 2)).noise();
    }

    Smooth curve() {
        return angle;
    }

    double timeAt(double level) {
        double time = middle;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            time -= (angle.at(time) - level) / angle.rateAt(time);
        }
        return time;
    }

    /** Signed, rad/s. */
    double rateAt(double level) {
        return angle.rateAt(timeAt(level));
    }
}
