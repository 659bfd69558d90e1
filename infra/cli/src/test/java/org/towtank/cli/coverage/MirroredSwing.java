package org.towtank.cli.coverage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A hull on a torsion bar that slows freely to a reversal, and that a flywheel drives back along the mirror image. */
final class MirroredSwing {
    static final double STIFFNESS = 45;
    static final double HULL_INERTIA = 14;
    static final double FLYWHEEL = 0.25;
    static final double LAMBDA = 11;
    static final double EFFICIENCY = 0.9;
    static final double DRY_FRICTION = 0.015;
    static final double VISCOUS_FRICTION = 0.0005;

    private static final double STEP = 0.0005;

    /** The return's angle, flywheel rate and torque, from the reversal until somewhat past the bar's rest. */
    private final List<double[]> back = new ArrayList<>();

    /** @param reversal rad */
    MirroredSwing(double reversal) {
        double angle = reversal;
        double rate = 0;
        double flywheel = 0;
        while (angle / reversal > -0.3) {
            double spinUp = spinUp(rate);
            double friction = DRY_FRICTION * Math.signum(flywheel) + VISCOUS_FRICTION * flywheel;
            back.add(new double[] {
                angle, flywheel, (FLYWHEEL * (spinUp + acceleration(angle, rate)) + friction) / EFFICIENCY
            });
            double midRate = rate + STEP / 2 * acceleration(angle, rate);
            rate += STEP * acceleration(angle + STEP / 2 * rate, midRate);
            angle += STEP * midRate;
            flywheel += STEP * spinUp(midRate);
        }
    }

    /** Of either leg, s. */
    double duration() {
        return (back.size() - 2) * STEP;
    }

    /** The angle, the flywheel's rate and the torque, at a time since the hull came to rest. */
    double[] at(double time, double pause) {
        if (time < pause) {
            return new double[] {returning(Math.max(0, -time))[0], 0, 0};
        }
        return returning(time - pause);
    }

    private double[] returning(double time) {
        int before = (int) (time / STEP);
        double share = time / STEP - before;
        double[] state = new double[3];
        Arrays.setAll(state, k -> (1 - share) * back.get(before)[k] + share * back.get(before + 1)[k]);
        return state;
    }

    /** In the mirror image, the losses seem to drive the hull. */
    private static double acceleration(double angle, double rate) {
        return (losses(rate) - STIFFNESS * angle) / (HULL_INERTIA + FLYWHEEL + LAMBDA);
    }

    /** So the flywheel's reaction is twice their moment. */
    private static double spinUp(double rate) {
        return -2 * losses(rate) / FLYWHEEL;
    }

    private static double losses(double rate) {
        return 2.5 * rate + 6 * rate * Math.abs(rate);
    }
}
