package org.towtank.gateway.virtual;

import java.util.List;
import java.util.Map;
import org.towtank.events.Channel;

/**
 * A hull that a falling weight tows along a short tank. A booster starts it, the weight pulls until it lands, the hull
 * coasts, and a brake catches it. An encoder on the pulley gives its position, and nothing marks the stages.
 */
final class FallingWeightRig implements Rig {
    private static final double LENGTH = 2.8;
    private static final double MASS = 140;
    private static final double K11 = 0.055;

    private static final double REST_SECONDS = 1;
    /** m/s², as is the brake's. */
    private static final double BOOST = 0.6;

    private static final double BRAKING = 0.8;
    /** The booster lets go when the drag has risen to this share of the pull. */
    private static final double BOOST_UNTIL = 0.75;
    /** Along the tank, m. */
    private static final double LANDING_AT = 14;

    private static final double BRAKE_AT = 20;
    private static final double LONGEST_STEP_SECONDS = 1e-3;

    @Override
    public String name() {
        return "falling-weight";
    }

    @Override
    public List<Channel> channels() {
        return List.of(Rig.measured("position", "m"));
    }

    @Override
    public Signals begin(Scene scene) {
        return new Tow(scene.isZero() ? 0 : scene.number("weight", 8));
    }

    @Override
    public Demonstration demonstration() {
        String programme = """
                name: Virtual hull towed by a falling weight
                model: {length: %s, mass: %s, beam: 0.45, draught: 0.17, wettedArea: 1.65}
                water: {temperature: 20}
                rig: {ratio: %s, efficiency: %s, movingMass: %s, losses: [%s, %s]}
                ship: {scale: 25, water: {type: sea, temperature: 15}, knots: [8, 10, 12, 14]}
                options: {methods: [ittc57], allowance: 0.0004}
                uncertainties: {position: 0.05%%, weight: 0.02%%, model.mass: 0.1, rig.efficiency: 0.001, rig.movingMass: 0.05, rig.losses: 3%%}
                defaults: {start: auto, zeros: never, seconds: 36}
                conditions:
                  - weight: [2.5, 3.5, 4.5, 6, 7.5, 9.5, 12]
                """.formatted(
                        LENGTH,
                        MASS,
                        TowingLine.RATIO,
                        TowingLine.EFFICIENCY,
                        TowingLine.MOVING_MASS,
                        TowingLine.DRY_LOSS,
                        TowingLine.VISCOUS_LOSS);
        return new Demonstration(
                name(),
                "demo-gravity-towing",
                "gravity-towing",
                100,
                programme,
                Map.of("k11", K11, "addedMass", K11 * MASS),
                0.01);
    }

    /** The hull's, N. */
    private static double resistance(double speed) {
        return 3.6 * Math.pow(speed, 1.82) + 0.75 * Math.pow(speed, 4.3);
    }

    private static final class Tow implements Signals {
        private final double weight;
        private boolean isBoosted = true;
        private double time;
        private double position;
        private double speed;

        Tow(double weight) {
            this.weight = weight;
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

        private void advance(double seconds) {
            double hanging = position < LANDING_AT ? weight : 0;
            isBoosted &= resistance(speed) + TowingLine.losses(speed) < BOOST_UNTIL * TowingLine.pull(hanging);
            double free = TowingLine.acceleration(hanging, MASS * (1 + K11), resistance(speed), speed);
            double acceleration = isBoosted ? BOOST : position > BRAKE_AT ? free - BRAKING : free;
            speed = Math.max(0, speed + seconds * acceleration);
            position += seconds * speed;
        }
    }
}
