package org.towtank.pmm.check;

import static org.towtank.campaign.result.WarningCode.IMPLAUSIBLE;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.towtank.campaign.result.Warning;
import org.towtank.numerics.Estimate;
import org.towtank.pmm.trial.Force;
import org.towtank.pmm.trial.Hull;
import org.towtank.pmm.trial.Term;

/** Checks the size of the loads: in itself, against the other loads, and against the model's mass. */
final class LoadSizes {
    /** @param usual a ship's, for the message */
    private record Range(Force force, Term motion, String name, double least, double most, String usual) {}

    /** From a racing shell to a box. */
    private static final List<Range> RANGES = List.of(
            new Range(Force.Y, Term.V, "Y'/v'", 4e-4, 3, "0.005 to 0.05"),
            new Range(Force.N, Term.R, "N'/r'", 2e-5, 0.5, "0.001 to 0.006"),
            new Range(Force.N, Term.D, "N'/d", 2e-5, 0.5, "0.0005 to 0.006"));

    /** In lengths from the origin. A bare body of revolution has about 2 at small angles. */
    private static final double LONGEST_LEVER = 8;

    private static final double MOST_DRAG_OVER_SIDE_FORCE = 5;
    /** Y′/v′ over m′. A yacht with a deep keel has about 10. */
    private static final double MOST_SIDE_FORCE = 40;

    private LoadSizes() {}

    static List<Warning> check(TypicalLoads loads, Hull hull) {
        return outOfRange(loads).or(() -> unlikeEachOther(loads)).or(() -> unlikeTheMass(loads, hull)).stream()
                .toList();
    }

    private static Optional<Warning> outOfRange(TypicalLoads loads) {
        for (Range range : RANGES) {
            Estimate slope = loads.slope(range.force, range.motion).orElse(null);
            if (slope != null && (atMost(slope) < range.least || atLeast(slope) > range.most)) {
                return Optional.of(
                        IMPLAUSIBLE.saying(
                                "%s is %.2g in size, where ships have %s. %s",
                                range.name,
                                Math.abs(slope.value()),
                                range.usual,
                                atMost(slope) < range.least
                                        ? "Is model.length the ship's, or in mm? Is the speed the ship's, or not in m/s? Is the load in kN, kgf or volts?"
                                        : "Check the load's unit and gain, water.density and the unit of time. Are scaled loads multiplied by a power of ten?"));
            }
        }
        return Optional.empty();
    }

    private static Optional<Warning> unlikeEachOther(TypicalLoads loads) {
        Estimate y = loads.slope(Force.Y, Term.V).orElse(null);
        Estimate n = loads.slope(Force.N, Term.V).orElse(null);
        if (y != null && n != null && atLeast(n) > LONGEST_LEVER * atMost(y)) {
            return Optional.of(IMPLAUSIBLE.saying(
                    "The side force acts %.3g lengths from the origin, where hulls have 0.1 to 2. Is N in N·mm or N·cm, or Y in kgf or kN?",
                    Math.abs(n.value() / y.value())));
        }
        double drag = Math.abs(loads.drag().orElse(0));
        if (y != null && drag > MOST_DRAG_OVER_SIDE_FORCE * atMost(y)) {
            return Optional.of(IMPLAUSIBLE.saying(
                    "X' on a straight course is %.3g times Y'/v', where ships have under 0.2. Check the units and gains of X and Y.",
                    drag / Math.abs(y.value())));
        }
        return Optional.empty();
    }

    /**
     * A barge has a small moment, a bare submarine a small side force, and a self-propelled model little drag. So the loads
     * are only too small if all are: by far, or by less but with a drag that is there and below the friction.
     */
    private static Optional<Warning> unlikeTheMass(TypicalLoads loads, Hull hull) {
        Estimate y = loads.slope(Force.Y, Term.V).orElse(null);
        Estimate n = loads.slope(Force.N, Term.V).orElse(null);
        if (y == null || n == null || hull.scaledMass().isEmpty()) {
            return Optional.empty();
        }
        double mass = hull.scaledMass().getAsDouble();
        double side = Math.abs(y.value()) / mass;
        double moment = Math.abs(n.value()) / mass;
        double drag = loads.drag().orElse(0) / hull.leastDrag();
        boolean isFarTooSmall = atMost(y) < 0.25 * mass && moment < 0.1 && drag < 1.5;
        boolean isTooSmall = atMost(y) < 0.65 * mass && moment < 0.2 && drag > 0.05 && drag < 0.7;
        if (!isFarTooSmall && !isTooSmall && atLeast(y) < MOST_SIDE_FORCE * mass) {
            return Optional.empty();
        }
        return Optional.of(IMPLAUSIBLE.saying(
                "Y'/v' and N'/v' are %.2g and %.2g times m' in size, where ships have 0.8 to 3 and 0.2 to 0.8. %s",
                side,
                moment,
                side < 1
                        ? "Are the loads in kgf or lbf, or the speed in knots? Is model.mass a weight in N?"
                        : "Check the loads' units and gains, the speed and model.mass."));
    }

    private static double atMost(Estimate estimate) {
        return Math.abs(estimate.value()) + 2 * Objects.requireNonNullElse(estimate.uncertainty(), 0.0);
    }

    private static double atLeast(Estimate estimate) {
        return 2 * Math.abs(estimate.value()) - atMost(estimate);
    }
}
