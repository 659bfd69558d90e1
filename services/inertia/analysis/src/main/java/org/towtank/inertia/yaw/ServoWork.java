package org.towtank.inertia.yaw;

import org.towtank.inertia.Trace;

/** W, the work that the flywheel's servo does on the hull during the return. The two algorithms differ only in this. */
interface ServoWork {
    /**
     * @param angle binned
     * @param from a time before the return starts
     * @param until the time at which the hull is back at φ1
     * @param rate ω_back, the hull's signed rate then
     * @return joules
     */
    double between(Trace angle, double from, double until, double rate);

    /** How far one standard deviation of each binned sample of the servo's channels moves that. */
    double[] errors(Trace angle, double from, double until, double rate);
}
