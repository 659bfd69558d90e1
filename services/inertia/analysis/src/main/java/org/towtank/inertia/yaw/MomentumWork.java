package org.towtank.inertia.yaw;

import org.towtank.inertia.Trace;

/** W = −J·∫ω dΩ, from the flywheel's reaction alone. It needs neither the motor's efficiency nor its friction. */
record MomentumWork(double flywheelInertia) implements ServoWork {

    @Override
    public double between(Trace angle, Trace flywheel, double from, double until, double rate) {
        double[] hullRates = angle.differentiated().values();
        double[] sums = new double[angle.size()];
        for (int i = 1; i < sums.length; i++) {
            sums[i] = sums[i - 1] + hullRates[i - 1] * (flywheel.values()[i] - flywheel.values()[i - 1]);
        }
        var integral = new Trace(angle.times(), sums);
        return -flywheelInertia * (integral.at(until) - integral.at(from));
    }

    @Override
    public double summedNoise(double from, double until) {
        return 0;
    }
}
