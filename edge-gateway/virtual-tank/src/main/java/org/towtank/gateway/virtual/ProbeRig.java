package org.towtank.gateway.virtual;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.towtank.events.Channel;
import org.towtank.gateway.devices.AxisSpec;

/** Tilts and rolls the probe rakes in open water. It is bolted on a little askew, and its axes do not know. */
final class ProbeRig implements Rig {
    static final String CAMPAIGN = "demo-probe-calibration";

    /** In the plane of the tilt and across it, deg. */
    private static final double ASKEW_IN_TILT = 0.52;

    private static final double ASKEW_ACROSS = -0.37;

    @Override
    public String name() {
        return "probe-rig";
    }

    @Override
    public List<Channel> channels() {
        return ProbeRakes.channels();
    }

    @Override
    public List<AxisSpec> axes() {
        return List.of(
                new AxisSpec("beta1", AxisSpec.Mode.POSITION, "deg", -30, 30, 10, 10),
                new AxisSpec("beta2", AxisSpec.Mode.POSITION, "deg", -360, 360, 60, 60));
    }

    @Override
    public Signals begin(Scene scene) {
        double tilt = Math.toRadians(scene.axes().applyAsDouble("beta1") + ASKEW_IN_TILT);
        double skew = Math.toRadians(ASKEW_ACROSS);
        double roll = scene.axes().applyAsDouble("beta2");
        // The stream in the shaft's axes, by whole rotations and not by the small-angle sums that an analysis uses.
        double along = Math.cos(tilt) * Math.cos(skew);
        double up = Math.sin(tilt) * Math.cos(skew);
        double across = Math.sin(skew);
        return ProbeRakes.run(scene, head -> {
            double angle = Math.toRadians(roll + head.rakeAngle());
            return new ProbeRakes.Onset(
                    along,
                    up * Math.sin(angle) + across * Math.cos(angle),
                    up * Math.cos(angle) - across * Math.sin(angle),
                    0);
        });
    }

    @Override
    public Demonstration demonstration() {
        String probes = ProbeRakes.HEADS.stream()
                .map(head -> "{id: %s, holes: %s, theta0: %s, radius: %s}"
                        .formatted(head.id(), head.holes(), head.rakeAngle(), head.radius()))
                .collect(Collectors.joining(", "));
        String programme = ProbeRakes.commonKeys() + """
                name: Virtual probe rakes
                probes: [%s]
                uncertainties: {beta1: 0.03, beta2: 0.3}
                defaults: {speed: 2, start: auto, seconds: %s, zeros: once}
                conditions:
                  - {beta1: [0, 12], beta2: [0, 45, 90, 135, 180, 225, 270, 315]}
                  - {beta1: [6, 18], beta2: [20, 65, 110, 155, 200, 245, 290, 335]}
                """.formatted(probes, ProbeRakes.RUN_SECONDS);
        return new Demonstration(
                name(),
                CAMPAIGN,
                "probe-calibration",
                50,
                programme,
                Map.of("deltaZ", ASKEW_IN_TILT, "deltaY", ASKEW_ACROSS),
                0.04);
    }
}
