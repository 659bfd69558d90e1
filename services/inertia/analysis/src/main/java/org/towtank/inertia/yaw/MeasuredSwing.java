package org.towtank.inertia.yaw;

/**
 * What one swing tells. Inertias are in kg·m², angles in radians and counted towards the reversal.
 *
 * @param noise the standard deviation that the sensors leave in lambda66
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
        double asymmetry,
        double asymmetryEffect,
        double[] levels,
        double[] outward,
        double[] back,
        double[] stations) {}
