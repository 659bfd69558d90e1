package org.towtank.gateway.virtual;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.towtank.events.Channel;

/**
 * A hull on a planar motion mechanism, with a three-component balance. Axes: x forward, y to starboard, z down. The hull
 * is of our own making, with derivatives of the size that a slender ship has.
 */
final class PmmRig implements Rig {
    private static final double LENGTH = 2.5;
    private static final double MASS = 60;
    private static final double YAW_INERTIA = 23;
    private static final double X_G = 0.04;
    private static final double DENSITY = 998.2;

    /** Scaled, and in the order of {@link Test#hullLoads}'s terms. */
    private static final List<String> SURGE_TERMS = List.of("uu", "vv", "rr", "udot", "vr");

    private static final double[] X = {-0.00110, -0.00240, -0.00090, -0.00120, 0.00520};
    private static final List<String> SIDE_TERMS = List.of("v", "v|v|", "vdot", "r", "r|r|", "rdot", "v|r|", "r|v|");
    private static final double[] Y = {-0.01200, -0.03100, -0.00680, 0.00260, 0.00150, -0.00045, -0.01400, 0.00800};
    private static final double[] N = {-0.00380, 0.00420, -0.00035, -0.00210, -0.00110, -0.00040, 0.00250, -0.00600};

    /** N or N·m per volt, and the volts at no load, for X, Y and N. */
    private static final double[] GAINS = {4, -15, 10};

    private static final double[] OFFSETS = {0.21, -0.34, 0.12};
    private static final double NOISE_VOLTS = 0.004;
    private static final double VIBRATION_VOLTS = 0.03;
    private static final double VIBRATION_HZ = 7.3;

    /** The mechanism runs a little slow, as real ones do. */
    private static final double PERIOD_ERROR = 1.0007;
    /** The part of a period for which a flag darkens the photo switch. */
    private static final double FLAG_WIDTH = 0.02;

    private static final double DRIFT_STEADY_SECONDS = 12;
    private static final double DIFFERENCE_SECONDS = 1e-3;

    @Override
    public String name() {
        return "pmm";
    }

    @Override
    public List<Channel> channels() {
        return List.of(
                Rig.volts("X"),
                Rig.volts("Y"),
                Rig.volts("N"),
                Rig.measured("y", "m"),
                Rig.measured("psi", "deg"),
                Rig.volts("trigger"),
                Rig.measured("speed", "m/s"));
    }

    @Override
    public Signals begin(Scene scene) {
        return new Test(scene);
    }

    @Override
    public Demonstration demonstration() {
        Map<String, Double> truth = new HashMap<>();
        for (int i = 0; i < X.length; i++) {
            truth.put("X" + SURGE_TERMS.get(i), X[i]);
        }
        for (int i = 0; i < Y.length; i++) {
            truth.put("Y" + SIDE_TERMS.get(i), Y[i]);
            truth.put("N" + SIDE_TERMS.get(i), N[i]);
        }
        String programme = """
                name: Virtual hull on the PMM
                model: {length: %s, mass: %s, yawInertia: %s, xG: %s}
                water: {temperature: 20, density: %s}
                sensors: {X: {gain: %s}, Y: {gain: %s}, N: {gain: %s}}
                uncertainties: {X: 0.3%%, Y: 0.3%%, N: 0.4%%, speed: 0.1%%, model.mass: 0.2, model.yawInertia: 1%%, model.xG: 0.003}
                defaults: {speed: 1.2, start: trigger, periods: 3, zeroSeconds: 4}
                conditions:
                  - {test: drift, drift: [-12, -8, -4, 0, 4, 8, 12], start: auto, seconds: 22}
                  - {name: sway, test: sway, period: 8, amplitude: [0.1, 0.15, 0.2, 0.25, 0.3]}
                  - {name: yaw, test: yaw, period: 8, amplitude: [0.15, 0.25, 0.35, 0.45, 0.55]}
                  - {name: yaw, test: yaw, period: 8, amplitude: 0.4, drift: [-10, -5, 5, 10]}
                """.formatted(LENGTH, MASS, YAW_INERTIA, X_G, DENSITY, GAINS[0], GAINS[1], GAINS[2]);
        return new Demonstration(name(), "demo-pmm", "pmm", 100, programme, truth, 0.03);
    }

    private static final class Test implements Signals {
        private final Scene scene;
        private final Carriage carriage;
        private final boolean oscillates;
        private final boolean yaws;
        private final double drift;
        private final double amplitude;
        private final double period;
        private final double vibrationPhase;

        private record Velocity(double u, double v, double r) {}

        Test(Scene scene) {
            this.scene = scene;
            String test =
                    scene.isZero() ? "" : scene.entry().optionalText("test").orElse("drift");
            yaws = test.equals("yaw");
            oscillates = yaws || test.equals("sway");
            carriage = new Carriage(
                    scene.isZero() ? 0 : scene.number("speed", 1),
                    oscillates ? Double.POSITIVE_INFINITY : DRIFT_STEADY_SECONDS);
            drift = scene.isZero() ? 0 : Math.toRadians(scene.number("drift", 0));
            amplitude = oscillates ? scene.number("amplitude", 0) : 0;
            period = PERIOD_ERROR * scene.number("period", 8);
            vibrationPhase = 2 * Math.PI * scene.random().nextDouble();
        }

        /** The crew lets the switch through once the mechanism has had a period to start and one to settle. */
        @Override
        public double triggerTime() {
            return oscillates ? Carriage.UP_TO_SPEED + 2 * period : Double.POSITIVE_INFINITY;
        }

        @Override
        public void sample(double time, double[] row) {
            Velocity now = velocity(time);
            Velocity before = velocity(time - DIFFERENCE_SECONDS);
            Velocity after = velocity(time + DIFFERENCE_SECONDS);
            var rate = new Velocity(
                    (after.u - before.u) / (2 * DIFFERENCE_SECONDS),
                    (after.v - before.v) / (2 * DIFFERENCE_SECONDS),
                    (after.r - before.r) / (2 * DIFFERENCE_SECONDS));
            // The balance feels what the water's loads leave over after accelerating the model.
            double[] loads = hullLoads(now, rate);
            loads[0] -= MASS * (rate.u - now.v * now.r - X_G * now.r * now.r);
            loads[1] -= MASS * (rate.v + now.u * now.r + X_G * rate.r);
            loads[2] -= YAW_INERTIA * rate.r + MASS * X_G * (rate.v + now.u * now.r);

            double speed = carriage.speedAt(time);
            for (int i = 0; i < loads.length; i++) {
                double vibration =
                        VIBRATION_VOLTS * speed * Math.sin(2 * Math.PI * VIBRATION_HZ * time + vibrationPhase + i);
                row[i] = OFFSETS[i] + loads[i] / GAINS[i] + vibration + scene.noise(NOISE_VOLTS);
            }
            row[3] = sway(time) + scene.noise(1e-4);
            row[4] = Math.toDegrees(heading(time)) + scene.noise(0.01);
            row[5] = (isFlagInSwitch(time) ? 5 : 0) + scene.noise(0.01);
            row[6] = speed + scene.noise(1e-3);
        }

        /** In dimensional form, which also holds at rest. */
        private static double[] hullLoads(Velocity now, Velocity rate) {
            double u = now.u;
            double v = now.v;
            double r = now.r * LENGTH;
            double speed = Math.hypot(u, v);
            double[] surge = {u * u, v * v, r * r, rate.u * LENGTH, v * r};
            double[] side = {
                speed * v,
                v * Math.abs(v),
                rate.v * LENGTH,
                speed * r,
                r * Math.abs(r),
                rate.r * LENGTH * LENGTH,
                v * Math.abs(r),
                r * Math.abs(v)
            };
            double scale = DENSITY * LENGTH * LENGTH / 2;
            return new double[] {scale * dot(X, surge), scale * dot(Y, side), scale * LENGTH * dot(N, side)};
        }

        private Velocity velocity(double time) {
            double forward = carriage.speedAt(time);
            double sideways = swayRate(time);
            double heading = heading(time);
            return new Velocity(
                    forward * Math.cos(heading) + sideways * Math.sin(heading),
                    sideways * Math.cos(heading) - forward * Math.sin(heading),
                    (heading(time + DIFFERENCE_SECONDS) - heading(time - DIFFERENCE_SECONDS))
                            / (2 * DIFFERENCE_SECONDS));
        }

        private double sway(double time) {
            double cycles = cycles(time);
            return amplitude * Carriage.ramp(cycles) * Math.sin(2 * Math.PI * cycles);
        }

        private double swayRate(double time) {
            return (sway(time + DIFFERENCE_SECONDS) - sway(time - DIFFERENCE_SECONDS)) / (2 * DIFFERENCE_SECONDS);
        }

        /** In pure yaw the hull points along its path. */
        private double heading(double time) {
            return drift + (yaws ? Math.atan2(swayRate(time), carriage.speed()) : 0);
        }

        /** The flag passes once each way, so on the way back its other edge comes first. */
        private boolean isFlagInSwitch(double time) {
            double cycles = cycles(time) + 1e-9;
            double phase = cycles - Math.floor(cycles);
            return oscillates && cycles > 0 && (phase < FLAG_WIDTH || (phase > 0.5 - FLAG_WIDTH && phase < 0.5));
        }

        private double cycles(double time) {
            return (time - Carriage.UP_TO_SPEED) / period;
        }

        private static double dot(double[] derivatives, double[] terms) {
            double sum = 0;
            for (int i = 0; i < terms.length; i++) {
                sum += derivatives[i] * terms[i];
            }
            return sum;
        }
    }
}
