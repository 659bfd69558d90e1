package org.towtank.cli.coverage;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;

/** A five-hole probe in potential flow, whose ports are drilled a little off. */
final class SphericalHead {
    static final double DENSITY = 1000;

    private final Trial trial;
    private final List<double[]> ports;

    SphericalHead(Trial trial) {
        this.trial = trial;
        ports = Stream.of(new double[][] {{0, 40}, {0, 0}, {0, -40}, {40, 0}, {-40, 0}})
                .map(at -> direction(at[0] + trial.error(1), at[1] + trial.error(1)))
                .toList();
    }

    /**
     * p1 to p5, Pa, in a flow from these angles in degrees.
     *
     * @param noise of each, Pa
     */
    DoubleStream pressures(double alpha, double delta, double speed, double noise) {
        double[] flow = direction(alpha, delta);
        return ports.stream()
                .mapToDouble(port -> DENSITY
                                * speed
                                * speed
                                / 2
                                * (2.25 * Math.pow(MathArrays.linearCombination(port, flow), 2) - 1.25)
                        + trial.error(noise));
    }

    private static double[] direction(double alpha, double delta) {
        double gamma = Math.toRadians(Math.hypot(alpha, delta));
        double perDegree = gamma == 0 ? 0 : Math.sin(gamma) / Math.hypot(alpha, delta);
        return new double[] {Math.cos(gamma), alpha * perDegree, delta * perDegree};
    }
}
