package org.towtank.inertia.rig;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Which of a rig's constants are fitted. All of them, in the order M, η, μ, c0, c1, …, are a vector of constants.
 *
 * @param ratio n
 * @param efficiency η, where it is not fitted; otherwise where the fit starts
 * @param fitsBallastFriction μ, the friction per kg of ballast, is otherwise 0
 * @param degree of the losses c0 + c1·v + …
 */
record RigModel(double ratio, double efficiency, boolean fitsEfficiency, boolean fitsBallastFriction, int degree) {
    static final int MASS = 0;
    static final int EFFICIENCY = 1;
    static final int FRICTION = 2;
    static final int LOSSES = 3;

    int size() {
        return LOSSES + degree + 1;
    }

    /** The places of the fitted constants. */
    int[] fitted() {
        return IntStream.range(0, size())
                .filter(i -> (i != EFFICIENCY || fitsEfficiency) && (i != FRICTION || fitsBallastFriction))
                .toArray();
    }

    /** The result's names for the fitted constants. */
    List<String> names() {
        List<String> all = new ArrayList<>(
                List.of(RigCalibration.MOVING_MASS, RigCalibration.EFFICIENCY, RigCalibration.BALLAST_FRICTION));
        IntStream.rangeClosed(0, degree).mapToObj(RigCalibration::loss).forEach(all::add);
        return IntStream.of(fitted()).mapToObj(all::get).toList();
    }

    /**
     * The slopes by the fitted constants, and last what their change has to make up, all over a standard deviation.
     *
     * @param row the slopes by every constant, and then the error
     */
    double[] equation(double[] row, double deviation) {
        return DoubleStream.concat(IntStream.of(fitted()).mapToDouble(i -> row[i]), DoubleStream.of(-row[size()]))
                .map(cell -> cell / deviation)
                .toArray();
    }

    RigModel withDegree(int other) {
        return new RigModel(ratio, efficiency, fitsEfficiency, fitsBallastFriction, other);
    }
}
