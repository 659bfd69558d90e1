package org.towtank.inertia.yaw;

import org.hipparchus.util.MathArrays;
import org.towtank.inertia.Stretch;
import org.towtank.inertia.Trace;

/** W = −J·∫ω dΩ, from the flywheel's reaction alone. It needs neither the motor's efficiency nor its friction. */
final class MomentumWork implements ServoWork {
    private final double flywheelInertia;
    private final Trace flywheel;
    private final double noise;

    /** @param driven binned samples of the return, in which the noise is measured */
    MomentumWork(double flywheelInertia, Swing swing, Stretch driven) {
        this.flywheelInertia = flywheelInertia;
        flywheel = swing.binned(swing.flywheel());
        noise = Leg.noiseOf(flywheel.slice(driven));
    }

    @Override
    public double between(Trace angle, double from, double until, double rate) {
        double[] slopes = slopesByFlywheel(angle, from, until);
        double work = 0;
        for (int i = 0; i < slopes.length; i++) {
            work += slopes[i] * flywheel.values()[i];
        }
        return work;
    }

    @Override
    public double[] errors(Trace angle, double from, double until, double rate) {
        return MathArrays.scale(noise, slopesByFlywheel(angle, from, until));
    }

    private double[] slopesByFlywheel(Trace angle, double from, double until) {
        double[] shares = angle.stepsWithin(from, until);
        double[] hullRates = angle.differentiated().values();
        double[] slopes = new double[angle.size()];
        for (int i = 1; i < slopes.length; i++) {
            double perRise = -flywheelInertia * shares[i] * hullRates[i - 1];
            slopes[i] += perRise;
            slopes[i - 1] -= perRise;
        }
        return slopes;
    }
}
