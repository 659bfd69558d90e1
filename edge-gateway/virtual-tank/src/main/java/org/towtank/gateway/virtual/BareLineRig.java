package org.towtank.gateway.virtual;

import java.util.List;
import java.util.Map;
import org.towtank.events.Channel;

/**
 * The falling-weight rig with no model. The weight pulls the bare line, or a trolley with ballast, from rest until it
 * lands. The line then coasts, and a brake catches it.
 */
final class BareLineRig implements Rig {
    /** The trolley's friction, N per kg. */
    private static final double ROLLING = 0.004;
    /** Of the pulleys' friction from run to run, N. */
    private static final double FRICTION_SCATTER = 0.002;

    private static final double REST_SECONDS = 1;
    /** Along the tank, m. */
    private static final double LANDING_AT = 8;

    private static final double BRAKE_AT = 16;
    /** m/s². */
    private static final double BRAKING = 1.5;

    private static final double LONGEST_STEP_SECONDS = 1e-3;

    @Override
    public String name() {
        return "bare-line";
    }

    @Override
    public List<Channel> channels() {
        return List.of(Rig.measured("position", "m"));
    }

    @Override
    public Signals begin(Scene scene) {
        double ballast = scene.number("ballast", 0);
        return new Pull(
                scene.isZero() ? 0 : scene.number("weight", 1),
                ballast,
                ROLLING * ballast + scene.noise(FRICTION_SCATTER));
    }

    @Override
    public Demonstration demonstration() {
        String programme = """
                name: Virtual falling-weight rig without a model
                rig: {ratio: %s}
                uncertainties: {position: 0.05%%, weight: 0.02%%, ballast: 0.05%%}
                defaults: {start: auto, zeros: never, seconds: 20}
                conditions:
                  - {name: bare, weight: [0.6, 0.8, 1]}
                  - {name: light, ballast: 15, weight: [2.5, 4]}
                  - {name: heavy, ballast: 40, weight: [6, 9, 12]}
                """.formatted(TowingLine.RATIO);
        Map<String, Double> truth = Map.of(
                "efficiency", TowingLine.EFFICIENCY,
                "movingMass", TowingLine.MOVING_MASS,
                "loss0", TowingLine.DRY_LOSS,
                "loss1", TowingLine.VISCOUS_LOSS);
        return new Demonstration(name(), "demo-towing-rig", "towing-rig", 100, programme, truth, 0.02);
    }

    private static final class Pull implements Signals {
        private final double weight;
        private final double ballast;
        private final double friction;
        private double time;
        private double position;
        private double speed;

        Pull(double weight, double ballast, double friction) {
            this.weight = weight;
            this.ballast = ballast;
            this.friction = friction;
        }

        @Override
        public double triggerTime() {
            return REST_SECONDS;
        }

        @Override
        public void sample(double now, double[] row) {
            int steps = (int) Math.ceil((now - time) / LONGEST_STEP_SECONDS);
            for (int i = 0; i < steps && now > REST_SECONDS; i++) {
                advance((now - time) / steps);
            }
            time = now;
            row[0] = TowingLine.encoder(position);
        }

        /** By the midpoint rule: so light a load shows the error of Euler's. */
        private void advance(double seconds) {
            double next = Math.max(0, speed + seconds * acceleration(speed + seconds / 2 * acceleration(speed)));
            position += seconds * (speed + next) / 2;
            speed = next;
        }

        private double acceleration(double at) {
            double free = TowingLine.acceleration(position < LANDING_AT ? weight : 0, ballast, friction, at);
            return position > BRAKE_AT ? free - BRAKING : free;
        }
    }
}
