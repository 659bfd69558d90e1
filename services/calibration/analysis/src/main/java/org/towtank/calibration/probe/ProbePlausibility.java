package org.towtank.calibration.probe;

import static org.towtank.campaign.result.WarningCode.IMPLAUSIBLE;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.rank.Median;
import org.towtank.calibration.head.Ports;
import org.towtank.calibration.head.Slips;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Warning;

/** Checks a probe's points against what any pressure head does in an open stream, and names the likely slip. */
final class ProbePlausibility {
    /** Of q: what a centre port reads when it faces the stream. */
    private static final double LEAST_HEAD = 0.8;

    private static final double MOST_HEAD = 1.2;
    /** Degrees from the stream within which it does so, on a sphere too. */
    private static final double FACING = 12;
    /** Of Kα or Kδ per degree. Spheres and cones have 0.04 to 0.15. */
    private static final double LEAST_SENSITIVITY = 0.01;

    private static final double MOST_SENSITIVITY = 0.6;
    /** Of the mirrored answer to the direct: one pair of ports is then four times as sensitive as the other. */
    private static final double MOST_MIRRORED = 0.6;
    /** Degrees. A head whose ports form an X is rolled by 45°. */
    private static final double MOST_ROLL = 60;

    private static final double MOST_SQUINT = 10;
    private static final double MOST_TILT = 120;
    private static final double MOST_MISALIGNMENT = 5;

    private ProbePlausibility() {}

    /** The first slip only, since one upsets the checks after it. */
    static Optional<Warning> of(String probe, List<Observation> points) {
        if (points.isEmpty()) {
            return Optional.empty();
        }
        return ofSettings(points).or(() -> ofCentre(probe, points)).or(() -> ofSides(probe, points));
    }

    static void check(Misalignment rig, Findings findings) {
        double size = Math.hypot(rig.deltaZ().value(), rig.deltaY().value());
        if (size > MOST_MISALIGNMENT) {
            findings.warn(
                    IMPLAUSIBLE,
                    "The rig sits askew by %.1f°, where under 2° is usual. Check the zero of beta1.",
                    size);
        }
    }

    /** Whether the stream's head is read at another port or with the wrong sign, which looks like a dead centre port. */
    static boolean isMiswired(List<Observation> points) {
        List<Observation> facing = innermost(points);
        return isTotalHead(-head(facing, 2)) || otherCentre(facing).isPresent();
    }

    private static Optional<Warning> ofSettings(List<Observation> points) {
        double largest = points.stream().mapToDouble(Tilts::of).max().orElseThrow();
        if (largest > MOST_TILT) {
            return Optional.of(IMPLAUSIBLE.saying(
                    "The probes are tilted by up to %.0f°, where 10° to 45° is usual. Are beta1 and beta2 exchanged, or degrees marked as radians?",
                    largest));
        }
        return Slips.ofTurn(
                "beta2",
                points.stream()
                        .map(Observation::attitude)
                        .filter(Attitude.OnRig.class::isInstance)
                        .mapToDouble(set -> ((Attitude.OnRig) set).beta2())
                        .toArray());
    }

    private static Optional<Warning> ofCentre(String probe, List<Observation> points) {
        List<Observation> facing = innermost(points);
        double head = head(facing, 2);
        if (Tilts.of(facing.get(0)) > FACING || isTotalHead(head)) {
            return Optional.empty();
        }
        OptionalInt centre = otherCentre(facing);
        String slip;
        if (isTotalHead(-head)) {
            slip = "Is the sign of the pressures reversed?";
        } else if (centre.isPresent()) {
            slip = "p" + centre.getAsInt() + " does: are the ports numbered otherwise? Port 2 is the centre.";
        } else if (head > 0 && head < 0.002) {
            slip = "Are the pressures in kPa or volts, or is water's density given for air?";
        } else {
            slip = "Check the pressures' unit and zero, the speed's unit, and the density.";
        }
        return Optional.of(IMPLAUSIBLE.saying(
                "Probe %s: facing the stream, p2 reads %.3g times the dynamic pressure, where a centre port reads %.1f to %.1f. %s",
                probe, head, LEAST_HEAD, MOST_HEAD, slip));
    }

    /** The one port that reads the stream's head, if p2 reads less. */
    private static OptionalInt otherCentre(List<Observation> facing) {
        int[] ports = IntStream.rangeClosed(1, 6)
                .filter(port -> isTotalHead(head(facing, port)))
                .toArray();
        return ports.length == 1 && head(facing, 2) < LEAST_HEAD ? OptionalInt.of(ports[0]) : OptionalInt.empty();
    }

    private static double head(List<Observation> facing, int port) {
        return median(facing, ports -> ports.port(port) / ports.q());
    }

    private static boolean isTotalHead(double head) {
        return head >= LEAST_HEAD && head <= MOST_HEAD;
    }

    private static Optional<Warning> ofSides(String probe, List<Observation> points) {
        // Far out, p2 − p6 nears 0 and the coefficients grow without bound.
        double usual = median(points, Ports::kV);
        return Sensitivity.of(points.stream()
                        .filter(point -> point.ports().kV() > Math.max(0, usual / 2))
                        .toList())
                .flatMap(sensitivity -> ofSides(probe, sensitivity));
    }

    private static Optional<Warning> ofSides(String probe, Sensitivity head) {
        double roll = Math.toDegrees(head.direct().getArgument());
        double squint = head.atRest().norm() / head.size();
        if (head.size() > MOST_SENSITIVITY || head.size() < LEAST_SENSITIVITY) {
            return Optional.of(IMPLAUSIBLE.saying(
                    "Probe %s: Kα and Kδ change by %.2g per degree, where 0.03 to 0.2 is usual. %s",
                    probe,
                    head.size(),
                    head.size() > MOST_SENSITIVITY
                            ? "If the angles are in radians, say so in their headers, as in \"beta1 [rad]\"."
                            : "Check the angles' unit, and that p1 faces p3 and p4 faces p5."));
        }
        if (head.mirrored().norm() > MOST_MIRRORED * head.direct().norm()) {
            return Optional.of(IMPLAUSIBLE.saying(
                    "Probe %s: Kα changes by %.2g per degree of α and Kδ by %.2g per degree of δ, where both rise by 0.03 to 0.2. %s",
                    probe, head.ofAlpha(), head.ofDelta(), swap(head)));
        }
        if (Math.abs(roll) > MOST_ROLL) {
            return Optional.of(IMPLAUSIBLE.saying(
                    "Probe %s answers as if rolled by %.0f°, where a few degrees are usual. Check its theta0, which is in degrees, the sign of the tilt, and the ports' order.",
                    probe, roll));
        }
        return squint > MOST_SQUINT
                ? Optional.of(IMPLAUSIBLE.saying(
                        "Probe %s: its side ports balance %.0f° off its axis, where under 3° is usual. Is a zero missing, or the head bent?",
                        probe, squint))
                : Optional.empty();
    }

    private static String swap(Sensitivity head) {
        if (head.ofAlpha() < -head.size() / 2) {
            return "Are p4 and p5 swapped, or does the rig roll the other way?";
        }
        return head.ofDelta() < -head.size() / 2
                ? "Are p1 and p3 swapped?"
                : "Check the ports' order: p4 and p5 are the pair for α, p1 and p3 for δ.";
    }

    /** The points nearest the stream's direction. */
    private static List<Observation> innermost(List<Observation> points) {
        double least = points.stream().mapToDouble(Tilts::of).min().orElseThrow();
        double most = points.stream().mapToDouble(Tilts::of).max().orElseThrow();
        return points.stream()
                .filter(point -> Tilts.of(point) <= least + (most - least) / 10)
                .toList();
    }

    private static double median(List<Observation> points, ToDoubleFunction<Ports> value) {
        return new Median()
                .evaluate(points.stream()
                        .map(Observation::ports)
                        .mapToDouble(value)
                        .toArray());
    }
}
