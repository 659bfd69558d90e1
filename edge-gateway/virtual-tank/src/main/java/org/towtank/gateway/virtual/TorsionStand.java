package org.towtank.gateway.virtual;

import java.util.List;
import java.util.Map;
import org.towtank.events.Channel;
import org.towtank.gateway.devices.AxisSpec;

/**
 * A hull on a torsion bar, with a flywheel servo and a clamp. The axis {@code twist} winds the bar, and lets go one second
 * into the run. The flywheel does only what the gateway's loop tells it.
 */
final class TorsionStand implements Rig {
    /** kg·m², as are the next two. */
    private static final double HULL_INERTIA = 6;

    private static final double ADDED_INERTIA = 4.2;
    private static final double FLYWHEEL_INERTIA = 0.08;
    private static final double STIFFNESS = 30;
    private static final double LINEAR_DAMPING = 0.6;
    private static final double QUADRATIC_DAMPING = 1.5;
    private static final double EFFICIENCY = 0.9;
    private static final double DRY_FRICTION = 0.02;
    private static final double VISCOUS_FRICTION = 0.001;
    private static final double SERVO_LAG_SECONDS = 0.01;
    private static final double RELEASE_SECONDS = 1;
    private static final double LONGEST_STEP_SECONDS = 1e-4;
    private static final double RPM = 2 * Math.PI / 60;

    @Override
    public String name() {
        return "torsion-stand";
    }

    @Override
    public List<Channel> channels() {
        return List.of(Rig.measured("angle", "deg"), Rig.measured("flywheel", "rpm"), Rig.measured("torque", "N·m"));
    }

    @Override
    public List<AxisSpec> axes() {
        return List.of(
                new AxisSpec("twist", AxisSpec.Mode.POSITION, "deg", -90, 90, 20, 20),
                new AxisSpec("flywheel", AxisSpec.Mode.SPEED, "rpm", -3000, 3000, 20_000, 20_000),
                new AxisSpec("clamp", AxisSpec.Mode.POSITION, "mm", 0, 2, 200, 200));
    }

    @Override
    public Signals begin(Scene scene) {
        return new Swing(scene);
    }

    @Override
    public Demonstration demonstration() {
        String programme =
                """
                name: Virtual hull on the torsion stand
                model: {length: 2.0, yawInertia: %s}
                water: {temperature: 20}
                rig: {stiffness: %s, flywheelInertia: %s, efficiency: %s, friction: [%s, %s]}
                uncertainties: {model.yawInertia: 0.3%%, rig.stiffness: 0.2%%, rig.flywheelInertia: 0.3%%, flywheel: 0.1%%}
                defaults:
                  start: auto
                  zeros: never
                  mirror: {inertiaRatio: 120, clamp: clamp, holdSeconds: 3}
                conditions:
                  - axes: {twist: [-30, -40, -50, 45]}
                """.formatted(HULL_INERTIA, STIFFNESS, FLYWHEEL_INERTIA, EFFICIENCY, DRY_FRICTION, VISCOUS_FRICTION);
        return new Demonstration(
                name(), "demo-yaw-inertia", "yaw-inertia", 500, programme, Map.of("lambda66", ADDED_INERTIA), 0.02);
    }

    /** In SI units. The flywheel's rate is relative to the hull. */
    private static final class Swing implements Signals {
        private final Scene scene;
        private double time;
        private double angle;
        private double rate;
        private double flywheel;
        private double torque;

        Swing(Scene scene) {
            this.scene = scene;
        }

        @Override
        public double triggerTime() {
            return RELEASE_SECONDS;
        }

        @Override
        public void sample(double now, double[] row) {
            if (scene.isZero() || now <= RELEASE_SECONDS) {
                angle = scene.isZero() ? 0 : Math.toRadians(scene.axes().applyAsDouble("twist"));
            } else {
                advance(now - time);
            }
            time = now;
            row[0] = Math.toDegrees(angle) + scene.noise(0.0005);
            row[1] = flywheel / RPM + scene.noise(0.05);
            row[2] = torque + scene.noise(0.003);
        }

        private void advance(double seconds) {
            double commanded = RPM * scene.axes().applyAsDouble("flywheel");
            boolean isClamped = scene.axes().applyAsDouble("clamp") > 1;
            double spinBefore = flywheel + rate;
            int steps = (int) Math.ceil(seconds / LONGEST_STEP_SECONDS);
            double step = seconds / steps;
            for (int i = 0; i < steps; i++) {
                double spinUp = (commanded - flywheel) / SERVO_LAG_SECONDS;
                double moment = -STIFFNESS * angle
                        - (LINEAR_DAMPING + QUADRATIC_DAMPING * Math.abs(rate)) * rate
                        - FLYWHEEL_INERTIA * spinUp;
                rate = isClamped ? 0 : rate + step * moment / (HULL_INERTIA + ADDED_INERTIA + FLYWHEEL_INERTIA);
                angle += step * rate;
                flywheel += step * spinUp;
            }
            double friction = DRY_FRICTION * Math.signum(flywheel) + VISCOUS_FRICTION * flywheel;
            torque = (FLYWHEEL_INERTIA * (flywheel + rate - spinBefore) / seconds + friction) / EFFICIENCY;
        }
    }
}
