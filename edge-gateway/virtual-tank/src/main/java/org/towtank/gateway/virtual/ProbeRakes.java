package org.towtank.gateway.virtual;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.towtank.events.Channel;

/**
 * Two rakes of spherical probe heads with their pressure transducers, as both the calibration rig and the wake survey
 * carry them. A port's pressure is that of potential flow round a sphere.
 */
final class ProbeRakes {
    static final double DENSITY = 998.2;
    static final List<Head> HEADS = List.of(
            new Head("A1", 5, 0, 0.04),
            new Head("A2", 5, 0, 0.08),
            new Head("B1", 6, 180, 0.06),
            new Head("B2", 6, 180, 0.10));
    /** Of a run: rest, the ramp, three steady seconds and the start of braking. */
    static final double RUN_SECONDS = Carriage.UP_TO_SPEED + 4;

    private static final double STEADY_SECONDS = 3;
    private static final double PASCALS_PER_VOLT = 400;
    private static final double NOISE_VOLTS = 0.01;
    /** From the head's axis to a side port, and the scatter of drilling one; deg. */
    private static final double PORT_ANGLE = 40;

    private static final double DRILLING_ERROR = 0.7;

    private ProbeRakes() {}

    /**
     * @param rakeAngle deg
     * @param radius m
     */
    record Head(String id, int holes, double rakeAngle, double radius) {}

    /** The flow at a head, in its own axes: velocities as parts of the carriage speed, and the pressure coefficient. */
    record Onset(double axial, double tangential, double radial, double cp) {}

    private record Port(double coefficient, double offsetVolts) {}

    /** The speed, and then every port. */
    static List<Channel> channels() {
        List<Channel> channels = new ArrayList<>(List.of(Rig.measured("speed", "m/s")));
        for (Head head : HEADS) {
            IntStream.rangeClosed(1, head.holes).forEach(port -> channels.add(Rig.volts(head.id + ".p" + port)));
        }
        return channels;
    }

    /** A programme's keys for the water and the transducers. */
    static String commonKeys() {
        return "water: {temperature: 20, density: " + DENSITY + "}\n"
                + IntStream.rangeClosed(1, 6)
                        .mapToObj(port -> "p" + port + ": {gain: " + PASCALS_PER_VOLT + ", range: [-3500, 3500]}")
                        .collect(Collectors.joining(", ", "sensors: {", "}\n"));
    }

    /** One carriage run, during which the heads stand still. */
    static Rig.Signals run(Rig.Scene scene, Function<Head, Onset> flow) {
        var carriage = new Carriage(scene.isZero() ? 0 : scene.number("speed", 2), STEADY_SECONDS);
        List<Port> ports = HEADS.stream()
                .flatMap(head -> ports(head, flow.apply(head)).stream())
                .toList();
        return (time, row) -> {
            double speed = carriage.speedAt(time);
            row[0] = speed + scene.noise(1e-3);
            for (int i = 0; i < ports.size(); i++) {
                double pascals = ports.get(i).coefficient * DENSITY * speed * speed / 2;
                row[i + 1] = ports.get(i).offsetVolts + pascals / PASCALS_PER_VOLT + scene.noise(NOISE_VOLTS);
            }
        };
    }

    private static List<Port> ports(Head head, Onset flow) {
        // Seeded by the head, which is thus the same piece of metal in every run.
        var workshop = new Random(head.id.hashCode());
        double crossSquared = flow.tangential * flow.tangential + flow.radial * flow.radial;
        double speedSquared = flow.axial * flow.axial + crossSquared;
        int[][] facing = {{0, 1}, {0, 0}, {0, -1}, {1, 0}, {-1, 0}};
        List<Port> ports = new ArrayList<>();
        for (int[] side : facing) {
            double sideways = Math.tan(Math.toRadians(side[0] * PORT_ANGLE + DRILLING_ERROR * workshop.nextGaussian()));
            double outwards = Math.tan(Math.toRadians(side[1] * PORT_ANGLE + DRILLING_ERROR * workshop.nextGaussian()));
            double into = (flow.axial + sideways * flow.tangential + outwards * flow.radial)
                    / Math.sqrt(1 + sideways * sideways + outwards * outwards);
            // The flow along a sphere's surface is 1.5 times the stream's part along it.
            double surfaceSquared = 1.5 * 1.5 * (speedSquared - into * into);
            ports.add(new Port(flow.cp + speedSquared - surfaceSquared, 0.2 * workshop.nextGaussian()));
        }
        if (head.holes == 6) {
            // A ring of holes on the stem, which reads the mean pressure round a cylinder in the cross flow.
            ports.add(new Port(flow.cp - 0.04 * speedSquared - crossSquared, 0.2 * workshop.nextGaussian()));
        }
        return ports;
    }
}
