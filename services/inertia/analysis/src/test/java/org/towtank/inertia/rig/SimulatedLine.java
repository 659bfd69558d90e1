package org.towtank.inertia.rig;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.towtank.inertia.Trial;
import org.towtank.inertia.Trial.Recorded;

/** Steps Newton's law for the weight and for a line with no model, apart. It shares no code with the analysis. */
public final class SimulatedLine {
    public static final double EFFICIENCY = 0.97;

    static final double MOVING_MASS = 1.8;
    static final double DRY_LOSS = 0.3;
    static final double VISCOUS_LOSS = 0.15;

    private static final double REST = 1;
    private static final double STEP = 0.002;

    public double noise = 0.002;
    /** The weight lands at this speed, m/s, or after so many seconds. */
    public double topSpeed = 2;

    double pullSeconds = 10;
    double coastSeconds = 5;
    double ratio = 6;
    double rate = 100;
    double braking = 1.5;
    /** N per (m/s)². */
    double windage = 0;
    /** N per kg of ballast. */
    double rolling = 0.005;
    /** The standard deviation, N, of the pulleys' friction from run to run. */
    double frictionScatter = 0;

    boolean recordsPosition;
    boolean statesStages;

    private final Random random;

    public SimulatedLine(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    public Trial analyse(List<Recorded> records) {
        return Trial.of(new TowingRig(), "{'rig': {'ratio': " + ratio + "}}", records);
    }

    /** The bare line with three weights, and two ballasts with three each. */
    public List<Recorded> runs() {
        List<Recorded> runs = new ArrayList<>(runs(0, 0.5, 0.7, 1));
        runs.addAll(runs(20, 3, 4.5, 6));
        runs.addAll(runs(50, 6, 9, 12));
        return runs;
    }

    /** @param weights kg, on a ratio of 6; on another they give the same pulls */
    public List<Recorded> runs(double ballast, double... weights) {
        List<Recorded> runs = new ArrayList<>();
        for (double weight : weights) {
            runs.add(run(ballast, weight * ratio / 6));
        }
        return runs;
    }

    private Recorded run(double ballast, double weight) {
        double friction = DRY_LOSS + rolling * ballast + frictionScatter * random.nextGaussian();
        int stepsPerSample = (int) Math.round(1 / rate / STEP);
        List<Double> samples = new ArrayList<>();
        double landing = REST + pullSeconds;
        double v = 0;
        double x = 0;
        for (int step = 0; step * STEP < landing + coastSeconds + 2; step++) {
            double t = (step + 0.5) * STEP;
            if (step % stepsPerSample == 0) {
                samples.add((recordsPosition ? x : v) + noise * random.nextGaussian());
            }
            landing = v >= topSpeed ? Math.min(landing, step * STEP) : landing;
            double hanging = t > REST && t < landing ? weight : 0;
            double a = acceleration(
                    ballast, hanging, friction, v + acceleration(ballast, hanging, friction, v) * STEP / 2);
            double next = Math.max(0, v + (t > landing + coastSeconds ? a - braking : a) * STEP);
            x += (v + next) / 2 * STEP;
            v = next;
        }
        return new Recorded(
                rate,
                Map.of(
                        recordsPosition ? "position" : "speed",
                        samples.stream().mapToDouble(each -> each).toArray()),
                Map.of("weight", weight),
                "{'ballast': " + ballast + (statesStages ? ", 'pullFrom': 1.05, 'pullUntil': " + landing : "") + "}");
    }

    /** The tension is T = w·(g − a/n), and (M + m)·a = η·T/n − losses. */
    private double acceleration(double ballast, double weight, double friction, double v) {
        double losses = friction + VISCOUS_LOSS * v + windage * v * v;
        return (EFFICIENCY * weight * 9.80665 / ratio - losses)
                / (MOVING_MASS + ballast + EFFICIENCY * weight / ratio / ratio);
    }
}
