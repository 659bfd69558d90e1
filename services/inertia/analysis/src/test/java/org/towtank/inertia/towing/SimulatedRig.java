package org.towtank.inertia.towing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.towtank.inertia.Trial;
import org.towtank.inertia.Trial.Recorded;

/** Steps Newton's law for a towed model. Its resistance is no polynomial, and it shares no code with the analysis. */
final class SimulatedRig {
    static final double K11 = 0.07;
    static final double[] WEIGHTS = {2, 3, 4.5, 6, 8, 10, 12.5};

    static final String KEYS = """
            {'model': {'length': 2.6, 'mass': 120}, 'water': {'temperature': 16},
             'rig': {'ratio': 6, 'movingMass': 1.8, 'losses': [0.3, 0.15]}, 'options': {'algorithm': 'dynamic'}}
            """;

    private static final double MASS = 120;
    private static final double MOVING_MASS = 1.8;
    private static final double RATIO = 6;
    private static final double STEP = 0.02;

    double rate = 50;
    double noise = 0.002;
    double rest = 1.5;
    /** Of the steady speed; 0 for a rig without a booster. */
    double boostTo = 0.88;

    double boostSeconds = 2;
    double pullSeconds = 12;
    double coastSeconds = 7;
    double braking = 0.8;
    /** The height, N, of a wave hump at 1.2 m/s. */
    double hump = 0;
    /** The amplitude, m/s, at which the line vibrates after the booster lets go and after the weight lands. */
    double vibration = 0;
    /** The standard deviation, N, of the pulleys' friction from run to run. */
    double frictionScatter = 0;

    double efficiency = 1;
    double direction = 1;
    boolean recordsPosition;
    boolean statesStages;

    private final Random random;

    SimulatedRig(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    static Trial analyse(String algorithm, List<Recorded> records) {
        return Trial.of(new GravityTowing(), KEYS.replace("dynamic", algorithm), records);
    }

    Trial analyse(String algorithm) {
        return analyse(algorithm, runs(WEIGHTS));
    }

    List<Recorded> runs(double... weights) {
        return Arrays.stream(weights).mapToObj(weight -> run(weight, weight)).toList();
    }

    double resistance(double v) {
        return 5.2 * Math.pow(v, 1.83) + 0.9 * Math.pow(v, 4.4) + hump * Math.exp(-Math.pow((v - 1.2) / 0.25, 2));
    }

    double steadySpeed(double weight) {
        double low = 0;
        double high = 5;
        while (high - low > 1e-10) {
            double middle = (low + high) / 2;
            if (drag(middle) < efficiency * weight * 9.80665 / RATIO) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    Recorded run(double weight, double statedWeight) {
        double pullFrom = rest + (boostTo > 0 ? boostSeconds : 0);
        double landing = pullFrom + pullSeconds;
        double end = landing + coastSeconds + (braking > 0 ? 4 : 0);
        double boost = boostTo * steadySpeed(weight) / boostSeconds;
        double friction = frictionScatter * random.nextGaussian();
        int stepsPerSample = (int) Math.ceil(1 / rate / STEP);
        double dt = 1 / rate / stepsPerSample;
        double[] samples = new double[(int) (end * rate)];
        double v = 0;
        double x = 3;
        for (int step = 0; step < samples.length * stepsPerSample; step++) {
            double t = (step + 0.5) * dt;
            if (step % stepsPerSample == 0) {
                double since = t - (t > landing ? landing : pullFrom);
                double shake = since > 0 && v > 0 ? vibration * Math.exp(-since / 3) * Math.sin(9 * since) : 0;
                samples[step / stepsPerSample] =
                        direction * (recordsPosition ? x : v + shake) + noise * random.nextGaussian();
            }
            double hanging = t < landing ? efficiency * weight : 0;
            double a = t < rest ? 0 : t < pullFrom ? boost : acceleration(hanging, v, friction);
            if (t > landing + coastSeconds) {
                a -= braking;
            } else if (t > pullFrom) {
                a = acceleration(hanging, v + a * dt / 2, friction);
            }
            double next = Math.max(0, v + a * dt);
            x += (v + next) / 2 * dt;
            v = next;
        }
        return new Recorded(
                rate,
                Map.of(recordsPosition ? "position" : "speed", samples),
                Map.of("weight", statedWeight),
                statesStages ? "{'pullFrom': " + pullFrom + ", 'pullUntil': " + landing + "}" : "{}");
    }

    private double acceleration(double weight, double v, double friction) {
        return (weight * 9.80665 / RATIO - drag(v) - friction)
                / (MASS * (1 + K11) + MOVING_MASS + weight / RATIO / RATIO);
    }

    private double drag(double v) {
        return resistance(v) + 0.3 + 0.15 * v;
    }
}
