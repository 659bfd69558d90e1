package org.towtank.gateway.virtual;

import java.util.List;
import java.util.Map;
import org.towtank.events.Channel;

/**
 * A surface hull of our own making under a carriage, on a load cell. Its resistance is friction with a form factor, and
 * waves that grow with Fr⁴ and have a hump.
 */
final class TowedHull implements Rig {
    private static final double LENGTH = 4;
    private static final double WETTED_AREA = 3.4;
    /** With the water that it carries along, kg. */
    private static final double MASS = 330;

    private static final double FORM_FACTOR = 1.16;
    private static final double WAVES_PER_FROUDE_4 = 0.11;
    private static final double HUMP = 2e-4;
    private static final double HUMP_FROUDE = 0.28;
    private static final double HUMP_WIDTH = 0.03;
    private static final double DENSITY = 998.2;
    private static final double VISCOSITY = 1.0034e-6;
    private static final double GRAVITY = 9.80665;

    private static final double NEWTONS_PER_VOLT = 40;
    private static final double OFFSET_VOLTS = -0.18;
    private static final double NOISE_VOLTS = 0.002;
    private static final double VIBRATION_VOLTS = 0.01;
    private static final double VIBRATION_HZ = 6.1;
    private static final double STEADY_SECONDS = 20;
    private static final double DIFFERENCE_SECONDS = 1e-3;

    @Override
    public String name() {
        return "towed-hull";
    }

    @Override
    public List<Channel> channels() {
        return List.of(Rig.volts("resistance"), Rig.measured("speed", "m/s"));
    }

    @Override
    public Signals begin(Scene scene) {
        var carriage = new Carriage(scene.isZero() ? 0 : scene.number("speed", 1), STEADY_SECONDS);
        double phase = 2 * Math.PI * scene.random().nextDouble();
        return (time, row) -> {
            double speed = carriage.speedAt(time);
            double acceleration = (carriage.speedAt(time + DIFFERENCE_SECONDS) - speed) / DIFFERENCE_SECONDS;
            double vibration = VIBRATION_VOLTS * speed * Math.sin(2 * Math.PI * VIBRATION_HZ * time + phase);
            row[0] = OFFSET_VOLTS
                    + (resistance(speed) + MASS * acceleration) / NEWTONS_PER_VOLT
                    + vibration
                    + scene.noise(NOISE_VOLTS);
            row[1] = speed + scene.noise(1e-3);
        };
    }

    @Override
    public Demonstration demonstration() {
        String programme = """
                name: Virtual hull under the carriage
                model: {length: %s, wettedArea: %s}
                water: {temperature: 20, density: %s, viscosity: %s}
                ship:
                  scale: 30
                  water: {type: sea, temperature: 15}
                  knots: [10, 12, 14, 16, 18, 20]
                  thrusts: [300000]
                  frontalArea: 320
                options: {methods: [ittc78, ittc57], allowance: 0.0002}
                sensors: {resistance: {gain: %s}}
                defaults: {start: auto, seconds: 30, zeroSeconds: 8}
                conditions:
                  - speed: [0.65, 0.8, 0.95, 1.1, 1.25, 1.4, 1.55, 1.7, 1.8, 1.9, 2.0]
                """.formatted(LENGTH, WETTED_AREA, DENSITY, VISCOSITY, NEWTONS_PER_VOLT);
        return new Demonstration(
                name(), "demo-resistance", "resistance", 100, programme, Map.of("formFactor", FORM_FACTOR), 0.005);
    }

    private static double resistance(double speed) {
        // The friction line has a pole at Re = 100, which the carriage passes as it starts.
        double reynolds = Math.max(1e4, Math.abs(speed) * LENGTH / VISCOSITY);
        double friction = 0.075 / Math.pow(Math.log10(reynolds) - 2, 2);
        double froude = Math.abs(speed) / Math.sqrt(GRAVITY * LENGTH);
        double waves = WAVES_PER_FROUDE_4 * Math.pow(froude, 4)
                + HUMP * Math.exp(-Math.pow((froude - HUMP_FROUDE) / HUMP_WIDTH, 2));
        return (FORM_FACTOR * friction + waves) * DENSITY / 2 * speed * Math.abs(speed) * WETTED_AREA;
    }
}
