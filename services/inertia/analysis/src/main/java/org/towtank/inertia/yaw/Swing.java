package org.towtank.inertia.yaw;

import org.towtank.inertia.Trace;

/**
 * One free slowing, its reversal and the driven return, as recorded. Signs are turned so that the reversal is at a
 * positive angle; the flywheel then speeds up in the positive sense as it drives the hull back.
 *
 * @param angle rad
 * @param flywheel rad/s, relative to the hull
 * @param side 1 if the reversal is at a positive angle as recorded, and otherwise −1
 * @param lowest the angle from which on both legs are recorded, over the reversal's
 * @param quarterPeriod the time that a slowing from the bar's rest takes, s
 * @param step between samples, s
 */
record Swing(Trace angle, Trace flywheel, double side, double lowest, double quarterPeriod, double step) {
    private static final int BINS_PER_QUARTER = 64;

    Trace binned(Trace channel) {
        return channel.binned((int) Math.round(quarterPeriod / BINS_PER_QUARTER / step));
    }

    /** The standard deviation that an encoder's steps leave in an angle at rest, where no averaging removes it. */
    double roundingOfAngle() {
        double smallest = Double.POSITIVE_INFINITY;
        for (int i = 1; i < angle.size(); i++) {
            double change = Math.abs(angle.values()[i] - angle.values()[i - 1]);
            smallest = change > 0 ? Math.min(smallest, change) : smallest;
        }
        return smallest / Math.sqrt(12);
    }
}
