package org.towtank.inertia.yaw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.towtank.inertia.Trial;
import org.towtank.inertia.Trial.Recorded;

/**
 * Steps a hull's free swing, plays it backwards, and finds the flywheel's motion from the balance of moments. The
 * analysis balances energies, and shares no code with this.
 */
final class SimulatedStand {
    static final double LAMBDA = 11;
    static final String KEYS = """
            {'model': {'length': 2.2, 'yawInertia': 14}, 'water': {'density': 1000}, 'options': {'algorithm': 'momentum'},
             'rig': {'stiffness': 45, 'flywheelInertia': 0.25, 'efficiency': 0.9, 'friction': [0.015, 0.0005]}}
            """;

    private static final double STIFFNESS = 45;
    private static final double FLYWHEEL = 0.25;
    private static final double INERTIA = 14 + FLYWHEEL + LAMBDA;
    private static final double STEP = 0.001;

    double rate = 200;
    /** Degrees. */
    double angleNoise = 0.02;

    /** What the angle reads at the bar's rest, degrees. */
    double zero = 0;
    /** Seconds from the crest until the clamp holds. */
    double clampLag = 0;
    /** The losses' moment: N·m per rad/s, and per (rad/s)². */
    double linearDamping = 2.5;

    double quadraticDamping = 6;
    double encoderStep = 0;
    boolean countsTo360;
    double pause = 2;
    /** The share of the free swing's duration that the servo mirrors before the hull is left to itself. */
    double mirrored = 1;
    /** The return runs this much faster than the mirror image. */
    double haste = 0;

    double afterwards = 0;
    double flywheelSign = 1;
    double torqueSign = 1;
    double tachometerOffset = 0;

    private final Random random;
    private final List<double[]> steps = new ArrayList<>();
    private double angle;
    private double turning;
    private double flywheel;

    SimulatedStand(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    static Trial analyse(String algorithm, List<Recorded> records) {
        return Trial.of(new YawInertia(), KEYS.replace("momentum", algorithm), records);
    }

    Trial analyse(String algorithm) {
        return analyse(algorithm, List.of(record(30), record(-40), record(50)));
    }

    /** A record for each swing, to either side in turn. */
    List<Recorded> alternating(int runs) {
        return IntStream.range(0, runs)
                .mapToObj(run -> record((run % 2 == 0 ? 1 : -1) * (30 + 5 * run)))
                .toList();
    }

    /** One record, with a swing from each twist, in degrees. */
    Recorded record(double... twists) {
        steps.clear();
        angle = 0;
        for (double twist : twists) {
            windTo(Math.toRadians(twist));
            hold(0.5);
            List<double[]> outward = swingFreely();
            double crest = angle;
            clamp();
            hold(pause);
            mirror(outward, angle / crest);
            for (double t = 0; t < afterwards; t += STEP) {
                stepFreely();
            }
        }
        return sampled();
    }

    private double damping(double rate) {
        return linearDamping * rate + quadraticDamping * rate * Math.abs(rate);
    }

    private void windTo(double twist) {
        double from = angle;
        turning = 0;
        flywheel = 0;
        for (int i = 1; i <= 2000; i++) {
            angle = from + (twist - from) * (1 - Math.cos(Math.PI * i / 2000)) / 2;
            log(0);
        }
    }

    private void hold(double seconds) {
        for (double t = 0; t < seconds; t += STEP) {
            log(0);
        }
    }

    private List<double[]> swingFreely() {
        List<double[]> states = new ArrayList<>();
        double side = -Math.signum(angle);
        do {
            stepFreely();
            states.add(new double[] {angle, turning});
        } while (side * turning > 0);
        return states;
    }

    private void clamp() {
        for (int i = 0; i < Math.round(clampLag / STEP); i++) {
            stepFreely();
        }
    }

    private void stepFreely() {
        double midRate = turning - STEP / 2 * (STIFFNESS * angle + damping(turning)) / INERTIA;
        turning -= STEP * (STIFFNESS * (angle + STEP / 2 * turning) + damping(midRate)) / INERTIA;
        angle += STEP * midRate;
        log(0);
    }

    /** @param scale of the mirror image, so that it starts from where the hull is held */
    private void mirror(List<double[]> outward, double scale) {
        double pace = 1 + haste;
        double earlier = 0;
        for (double back = pace; back < mirrored * (outward.size() - 2); back += pace) {
            double place = outward.size() - 1 - back;
            double[] a = outward.get((int) place);
            double[] b = outward.get((int) place + 1);
            double share = place - (int) place;
            double freeAngle = a[0] + share * (b[0] - a[0]);
            angle = scale * freeAngle;
            double freeRate = a[1] + share * (b[1] - a[1]);
            turning = -scale * pace * freeRate;
            double acceleration = -scale * pace * pace * (STIFFNESS * freeAngle + damping(freeRate)) / INERTIA;
            double spinUp = -(INERTIA * acceleration + STIFFNESS * angle + damping(turning)) / FLYWHEEL;
            flywheel += STEP * (spinUp + earlier) / 2;
            earlier = spinUp;
            log((FLYWHEEL * (spinUp + acceleration) + 0.015 * Math.signum(flywheel) + 0.0005 * flywheel) / 0.9);
        }
    }

    private void log(double torque) {
        steps.add(new double[] {angle, flywheel, torque});
    }

    private Recorded sampled() {
        int every = (int) Math.round(1 / rate / STEP);
        double[][] columns = new double[3][steps.size() / every];
        double encoder = Math.toRadians(encoderStep);
        Arrays.setAll(columns[0], i -> {
            double read = steps.get(i * every)[0] + Math.toRadians(zero + angleNoise * random.nextGaussian());
            read += countsTo360 && read < 0 ? 2 * Math.PI : 0;
            return encoder > 0 ? Math.rint(read / encoder) * encoder : read;
        });
        Arrays.setAll(
                columns[1],
                i -> flywheelSign * steps.get(i * every)[1] + tachometerOffset + 0.01 * random.nextGaussian());
        Arrays.setAll(columns[2], i -> torqueSign * steps.get(i * every)[2] + 0.005 * random.nextGaussian());
        return new Recorded(
                rate, Map.of("angle", columns[0], "flywheel", columns[1], "torque", columns[2]), Map.of(), "{}");
    }
}
