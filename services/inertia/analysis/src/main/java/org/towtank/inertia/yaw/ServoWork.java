package org.towtank.inertia.yaw;

import org.towtank.inertia.Trace;

/** W, the work that the flywheel's servo does on the hull during the return. The two algorithms differ only in this. */
interface ServoWork {

    /**
     * @param angle binned, as the flywheel's rate is
     * @param from a time before the return starts
     * @param until the time at which the hull is back at φ1
     * @param rate ω_back, the hull's signed rate then
     * @return joules
     */
    double between(Trace angle, Trace flywheel, double from, double until, double rate);

    /** The standard deviation of W, J, from noise that has been summed before the record was binned. */
    double summedNoise(double from, double until);
}
