package org.towtank.inertia.towing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.towtank.inertia.Trace;
import org.towtank.inertia.stages.DragCurve;
import org.towtank.inertia.stages.TowedRun;
import org.towtank.numerics.Estimate;

/**
 * The fitted equation of motion, and what follows from it.
 *
 * @param unknowns 1/D, and then the coefficients of f(v)/D
 */
record Motion(Rig rig, DragCurve drag, List<Estimate> unknowns) {
    /** @param range any curve over the same speeds */
    static Motion of(Rig rig, DragCurve range, List<Estimate> unknowns) {
        return new Motion(
                rig,
                range.with(
                        unknowns.stream().skip(1).mapToDouble(Estimate::value).toArray()),
                unknowns);
    }

    /** D, kg. */
    double mass() {
        return 1 / unknowns.get(0).value();
    }

    Estimate k11() {
        return Estimate.combined(rig.k11(mass()), new double[] {-mass() * mass() / rig.modelMass()}, unknowns);
    }

    /** f(v), N. */
    Estimate dragAt(double speed) {
        double force = mass() * drag.at(speed);
        return Estimate.combined(force, slopesOfBalance(force, speed, mass()), unknowns);
    }

    Optional<Estimate> steadySpeed(TowedRun run) {
        double force = rig.pull(run.weight());
        Trace pull = run.pull();
        return drag.speedAt(force / mass(), pull.values()[pull.size() - 1]).stream()
                .mapToObj(speed ->
                        Estimate.combined(speed, slopesOfBalance(force, speed, -1 / drag.slopeAt(speed)), unknowns))
                .findFirst();
    }

    /** Of (f(v) − F)/D by each unknown, times a factor. */
    private double[] slopesOfBalance(double force, double speed, double factor) {
        return DoubleStream.concat(DoubleStream.of(-force), Arrays.stream(drag.terms(speed, unknowns.size() - 2)))
                .map(slope -> factor * slope)
                .toArray();
    }
}
