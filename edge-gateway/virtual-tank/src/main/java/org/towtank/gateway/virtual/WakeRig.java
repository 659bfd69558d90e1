package org.towtank.gateway.virtual;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.towtank.events.Channel;
import org.towtank.gateway.devices.AxisSpec;

/**
 * The probe rakes in the propeller disc of a single-screw hull of our own making: the flow rises and closes in, and is
 * slowest at the top and near the hub.
 */
final class WakeRig implements Rig {
    /** The circles' mean axial velocity is this, less {@link #DEFICIT_METRES} over the radius. */
    private static final double FAR_VELOCITY = 0.95;

    private static final double DEFICIT_METRES = 0.014;
    private static final double[] AXIAL_HARMONICS = {-0.10, -0.06, -0.025};
    private static final double RISE = 0.08;
    private static final double INFLOW = 0.025;

    @Override
    public String name() {
        return "wake";
    }

    @Override
    public List<Channel> channels() {
        return ProbeRakes.channels();
    }

    @Override
    public List<AxisSpec> axes() {
        return List.of(new AxisSpec("theta", AxisSpec.Mode.POSITION, "deg", -360, 360, 60, 60));
    }

    @Override
    public Signals begin(Scene scene) {
        double turned = scene.axes().applyAsDouble("theta");
        return ProbeRakes.run(scene, head -> {
            double theta = Math.toRadians(turned + head.rakeAngle());
            double axial = FAR_VELOCITY - DEFICIT_METRES / head.radius();
            for (int order = 1; order <= AXIAL_HARMONICS.length; order++) {
                axial += AXIAL_HARMONICS[order - 1] * Math.cos(order * theta);
            }
            return new ProbeRakes.Onset(
                    axial, -RISE * Math.sin(theta), RISE * Math.cos(theta) - INFLOW, 0.16 - head.radius());
        });
    }

    @Override
    public Demonstration demonstration() {
        var radii =
                ProbeRakes.HEADS.stream().mapToDouble(ProbeRakes.Head::radius).summaryStatistics();
        // The exact integral over the annulus.
        double wakeFraction = 1 - FAR_VELOCITY + 2 * DEFICIT_METRES / (radii.getMin() + radii.getMax());
        String probes = ProbeRakes.HEADS.stream()
                .map(head -> "{id: %s, offset: %s}".formatted(head.id(), head.rakeAngle()))
                .collect(Collectors.joining(", "));
        String programme = ProbeRakes.commonKeys() + """
                name: Virtual hull's nominal wake
                calibration: %s
                probes: [%s]
                uncertainties: {theta: 0.3, speed: 0.1%%, p2: 2}
                defaults: {speed: 2, start: auto, seconds: %s, zeros: once}
                conditions:
                  - {theta: [0, 30, 60, 90, 120, 150, 180, 210, 240, 270, 300, 330]}
                """.formatted(ProbeRig.CAMPAIGN, probes, ProbeRakes.RUN_SECONDS);
        return new Demonstration(
                name(), "demo-wake-survey", "wake-survey", 50, programme, Map.of("wakeFraction", wakeFraction), 0.005);
    }
}
