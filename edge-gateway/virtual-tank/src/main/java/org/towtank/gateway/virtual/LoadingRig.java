package org.towtank.gateway.virtual;

import java.util.List;
import java.util.Map;
import org.towtank.events.Channel;

/** A load cell with a pan of weights, which is still swinging a little. A condition's {@code load} is in kgf. */
final class LoadingRig implements Rig {
    private static final double NEWTONS_PER_KGF = 9.80665;
    private static final double NEWTONS_PER_VOLT = 24.6;
    private static final double OFFSET_VOLTS = 0.183;
    private static final double NOISE_VOLTS = 0.003;
    /** How far the pulley's friction holds each loading off its true value, N. */
    private static final double STICTION = 0.01;
    /** Of the load. */
    private static final double SWING = 0.004;

    private static final double SWING_HZ = 1.3;

    @Override
    public String name() {
        return "load-cell";
    }

    @Override
    public List<Channel> channels() {
        return List.of(Rig.volts("reading"));
    }

    @Override
    public Signals begin(Scene scene) {
        double newtons = scene.isZero() ? 0 : NEWTONS_PER_KGF * scene.number("load", 0) + scene.noise(STICTION);
        double phase = 2 * Math.PI * scene.random().nextDouble();
        return (time, row) -> {
            double swing = SWING * Math.sin(2 * Math.PI * SWING_HZ * time + phase);
            row[0] = OFFSET_VOLTS + newtons * (1 + swing) / NEWTONS_PER_VOLT + scene.noise(NOISE_VOLTS);
        };
    }

    @Override
    public Demonstration demonstration() {
        String programme = """
                name: Virtual load cell
                units: {load: kgf}
                range: [-20, 20]
                uncertainties: {load: 0.02%, reading: 0.03%}
                defaults: {start: auto, seconds: 4, zeros: never}
                conditions:
                  - {name: up, load: [0, 5, 10, 15]}
                  - {name: down, load: [10, 5, 0]}
                """;
        return new Demonstration(
                name(),
                "demo-sensor",
                "sensor",
                100,
                programme,
                Map.of("gain", NEWTONS_PER_VOLT, "zero", OFFSET_VOLTS),
                0.005);
    }
}
