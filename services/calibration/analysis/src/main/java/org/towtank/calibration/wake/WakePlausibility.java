package org.towtank.calibration.wake;

import static org.towtank.campaign.result.WarningCode.IMPLAUSIBLE;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.towtank.calibration.head.Ports;
import org.towtank.calibration.head.Slips;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Findings;

/** Checks a survey against what the flow behind any towed hull can be, and names the likely slip. */
final class WakePlausibility {
    /** A few points may all lie in a wake's peak. */
    private static final int FEWEST_POINTS = 6;
    /** Of the carriage speed: what the fastest twentieth reaches, in the disc and for the probe deepest in the wake. */
    private static final double SLOWEST_DISC = 0.4;

    private static final double SLOWEST_PROBE = 0.12;
    private static final double FASTEST = 1.3;
    private static final double LARGEST_CP = 0.5;
    private static final double MOST_LOST = 0.8;
    /** Of the carriage speed, and of the stream that crosses the disc. */
    private static final double LEAST_MIRRORED = 0.04;

    private static final double MOST_MIRRORED = 3;

    private WakePlausibility() {}

    /** @param flows by probe */
    static void checkFlows(Map<String, List<Flow>> flows, Findings findings) {
        List<Flow> all = flows.values().stream().flatMap(List::stream).toList();
        if (all.isEmpty()
                || !checkSpeed("The flow", all, all.size() < FEWEST_POINTS ? SLOWEST_PROBE : SLOWEST_DISC, findings)) {
            return;
        }
        flows.forEach((probe, own) -> {
            double cp = percentile(own, Flow::cp, 50);
            if (checkSpeed(
                            "Probe " + probe + ": the flow",
                            own,
                            own.size() < FEWEST_POINTS ? 0 : SLOWEST_PROBE,
                            findings)
                    && Math.abs(cp) > LARGEST_CP) {
                findings.warn(
                        IMPLAUSIBLE,
                        "Probe %s: the static pressure cp is typically %.3g, where −0.2 to 0.3 is usual. Is a zero missing, or the depth of water still in the pressures?",
                        probe,
                        cp);
            }
        });
    }

    /**
     * Whether some probe gives hardly any flow within its calibration.
     *
     * @param pressures by probe, as are the flows that they give
     * @param dead the probes that are left out for a dead port
     */
    static boolean checkLosses(
            Map<String, List<Ports>> pressures, Set<String> dead, Map<String, List<Flow>> flows, Findings findings) {
        boolean found = false;
        for (var probe : pressures.entrySet()) {
            int readings = probe.getValue().size();
            long lost = readings
                    - flows.getOrDefault(probe.getKey(), List.of()).stream()
                            .filter(flow -> !flow.isOutside())
                            .count();
            if (!dead.contains(probe.getKey()) && readings >= FEWEST_POINTS && lost > MOST_LOST * readings) {
                found = true;
                findings.warn(
                        IMPLAUSIBLE,
                        "Probe %s: %d of its %d points lie outside its calibration, where a few at most are usual. Check the zeros, the pressures' sign and the ports' order.",
                        probe.getKey(),
                        lost,
                        readings);
            }
        }
        return found;
    }

    static void checkPlaces(Settings campaign, double[] thetaDegrees, List<Station> stations, Findings findings) {
        Slips.ofTurn("theta", thetaDegrees).ifPresent(findings::warn);
        Slips.ofRadius(stations.stream().mapToDouble(Station::radius).max().orElse(0))
                .ifPresent(findings::warn);
        for (Settings probe : campaign.list("probes")) {
            double offset = probe.optionalNumber("offset").orElse(0);
            if (IntStream.of(90, 120, 180, 240, 270)
                    .anyMatch(rake -> Math.abs(Math.abs(offset) - Math.toRadians(rake)) < 0.005)) {
                findings.warn(
                        IMPLAUSIBLE,
                        "Probe %s: its offset is %.4g°, where rakes stand 90° to 180° apart. Give it in degrees, not radians.",
                        probe.text("id"),
                        offset);
            }
        }
    }

    /**
     * A stream across the disc has vr = W·cos θ and vt = −W·sin θ. With one of the two reversed it would enter and
     * leave on the same side, which vortices can imitate at some radii but not at all of them.
     */
    static void checkCrossFlow(List<Circle> circles, Findings findings) {
        List<Circle> round = circles.stream()
                .filter(circle -> circle.radius() > 0 && circle.order() > 0)
                .toList();
        if (round.size() > 1 && round.stream().allMatch(WakePlausibility::isMirrored)) {
            findings.warn(
                    IMPLAUSIBLE,
                    "At every radius, vr and vt give a flow across the disc of about %.2f in opposite directions, where they usually agree. Are p1 and p3 or p4 and p5 swapped, or is theta counted anticlockwise?",
                    crossFlow(round.get(round.size() - 1), -1));
        }
    }

    private static boolean isMirrored(Circle circle) {
        return crossFlow(circle, -1) > Math.max(LEAST_MIRRORED, MOST_MIRRORED * crossFlow(circle, 1));
    }

    /** The circle's mean velocity in the disc's plane, with vt taken with this sign. */
    private static double crossFlow(Circle circle, int sign) {
        double[] vr = circle.harmonics(FlowComponent.VR).coefficients();
        double[] vt = circle.harmonics(FlowComponent.VT).coefficients();
        return Math.hypot(vr[1] - sign * vt[2], vr[2] + sign * vt[1]) / 2;
    }

    /** Whether it passes. */
    private static boolean checkSpeed(String subject, List<Flow> flows, double slowest, Findings findings) {
        double fast = percentile(flows, Flow::v, 95);
        double typical = percentile(flows, Flow::v, 50);
        if (fast < slowest) {
            findings.warn(
                    IMPLAUSIBLE,
                    "%s reaches only %.2g of the carriage speed, where 0.5 to 1 is usual. %s",
                    subject,
                    fast,
                    fast < 0.04
                            ? "Are the pressures in kPa or volts, or is water's density given for air?"
                            : "Check the units of the pressures and of the speed, and the density.");
        } else if (typical > FASTEST) {
            findings.warn(
                    IMPLAUSIBLE,
                    "%s is typically %.3g times the carriage speed, where 0.5 to 1 is usual. Check the zeros, the pressures' unit, the speed and the density.",
                    subject,
                    typical);
        }
        return fast >= slowest && typical <= FASTEST;
    }

    private static double percentile(List<Flow> flows, ToDoubleFunction<Flow> value, double percent) {
        return StatUtils.percentile(flows.stream().mapToDouble(value).toArray(), percent);
    }
}
