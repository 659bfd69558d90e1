package org.towtank.inertia.yaw;

/**
 * What one swing tells. Inertias are in kg·m², angles in radians and counted towards the reversal.
 *
 * @param noise the standard deviation that the sensors leave in lambda66
 * @param perZero what lambda66 gains per radian that the angle's channel reads too high; its sign is the side's
 * @param servoPart what the servo's work adds to lambda66
 * @param freeInertia the whole inertia by {@link FreeSlowing}
 * @param freeNoise the standard deviation that the sensors leave in that
 * @param asymmetry how far the return's speed is from the mirror image, as a share of the speed
 * @param asymmetryEffect the most by which that makes lambda66 too high
 * @param levels the angles at which the speeds {@code outward} and {@code back} are taken
 * @param stations λ66 with each of the first levels as φ1
 */
record MeasuredSwing(
        double from,
        double to,
        double reversal,
        double pause,
        double lambda66,
        double noise,
        int noiseFreedom,
        double perZero,
        double servoPart,
        double freeInertia,
        double freeNoise,
        double asymmetry,
        double asymmetryEffect,
        double[] levels,
        double[] outward,
        double[] back,
        double[] stations) {}
