package org.towtank.calibration.head;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.towtank.calibration.WarningCodes;
import org.towtank.campaign.result.Findings;

/** Finds a port that does not answer the flow, as when its tube is blocked or its transducer is off. */
public final class DeadPorts {
    private static final int FEWEST_POINTS = 6;
    /** A side port that varies by less than this share of another's variation is dead. */
    private static final double STILL = 0.04;
    /** Of q: variation that is surely the flow's, not noise. */
    private static final double LIVELY = 0.01;
    /** Of q. A centre port in the open stream reads about 1. */
    private static final double LEAST_STAGNATION = 0.2;
    /** Of a side port's range: how far a sound centre port gets above the side ports, at the least. */
    private static final double LEAST_LEAD = 0.2;
    /** The correlation of two side ports that face away from each other, at the most. */
    private static final double OPPOSED = -0.4;

    private static final int[] SIDES = {1, 3, 4, 5};
    private static final int[] OPPOSITES = {3, 1, 5, 4};

    private DeadPorts() {}

    /** On the rig every port must answer, since the probe is turned both ways in the open stream. */
    public static OptionalInt onRig(List<Ports> points) {
        if (points.stream().allMatch(ports -> ports.p2() < LEAST_STAGNATION * ports.q()) && !standsAboveSides(points)) {
            return OptionalInt.of(2);
        }
        for (int port : SIDES) {
            if (IntStream.of(SIDES).anyMatch(other -> isStillBeside(points, port, other))) {
                return OptionalInt.of(port);
            }
        }
        boolean readsTotalHead = points.stream().allMatch(ports -> Math.abs(ports.p2() / ports.q() - 1) < LIVELY);
        return isFrozen(points, 2) && !readsTotalHead ? OptionalInt.of(2) : OptionalInt.empty();
    }

    /** In a wake one pair may be still, but not one port of a pair alone. */
    public static OptionalInt inWake(List<Ports> points) {
        return IntStream.range(0, SIDES.length)
                .filter(i -> isStillBeside(points, SIDES[i], OPPOSITES[i]))
                .map(i -> SIDES[i])
                .findFirst();
    }

    /** A sound centre or static port may barely move, so one that never does is only warned of. */
    public static void warnOfFrozen(String probe, List<Ports> points, Findings findings) {
        for (int port : new int[] {2, 6}) {
            if (isFrozen(points, port) && !IntStream.of(SIDES).allMatch(side -> isFrozen(points, side))) {
                findings.warn(
                        WarningCodes.FROZEN_PORT,
                        "Probe %s: p%d is the very same at every point. Check its tube, its transducer and its column.",
                        probe,
                        port);
            }
        }
    }

    public static String reason(int port) {
        return "port p" + port + " does not answer the flow";
    }

    /** Whether the ports work as a head's do, whatever unit or zero makes the centre port read next to nothing. */
    private static boolean standsAboveSides(List<Ports> points) {
        double[] p1 = points.stream().mapToDouble(Ports::p1).toArray();
        double[] p3 = points.stream().mapToDouble(Ports::p3).toArray();
        double lead = LEAST_LEAD * (StatUtils.max(p1) - StatUtils.min(p1));
        return new PearsonsCorrelation().correlation(p1, p3) < OPPOSED
                && points.stream()
                        .anyMatch(ports -> ports.p2() - (ports.p1() + ports.p3() + ports.p4() + ports.p5()) / 4 > lead);
    }

    private static boolean isFrozen(List<Ports> points, int port) {
        return points.size() >= FEWEST_POINTS
                && points.stream()
                        .allMatch(ports -> ports.port(port) == points.get(0).port(port));
    }

    private static boolean isStillBeside(List<Ports> points, int port, int other) {
        return points.size() >= FEWEST_POINTS
                && spread(points, ports -> ports.port(port)) < STILL * spread(points, ports -> ports.port(other))
                && spread(points, ports -> ports.port(other) / ports.q()) > LIVELY;
    }

    private static double spread(List<Ports> points, ToDoubleFunction<Ports> value) {
        return Math.sqrt(StatUtils.variance(points.stream().mapToDouble(value).toArray()));
    }
}
