package org.towtank.pmm.check;

import static org.towtank.campaign.result.WarningCode.IMPLAUSIBLE;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.towtank.campaign.result.Warning;
import org.towtank.numerics.Estimate;
import org.towtank.pmm.trial.Force;
import org.towtank.pmm.trial.Hull;
import org.towtank.pmm.trial.Term;

/** Checks that the water damps every motion and adds to every inertia, and that the rudder turns the ship as it should. */
final class Signs {
    /** Over the model's own inertia. Very shallow water gives about 5. */
    private static final double MOST_ADDED = 8;
    /** Y′/r′ over m′. At 1, the water alone would hold the model on its circle. */
    private static final double MOST_TURNING_FORCE = 0.85;
    /** A forward X below this share of the least drag may be a propeller that runs a little fast. */
    private static final double LEAST_PUSH = 0.7;

    private final TypicalLoads loads;
    private final Hull hull;

    private Signs(TypicalLoads loads, Hull hull) {
        this.loads = loads;
        this.hull = hull;
    }

    static List<Warning> check(TypicalLoads loads, Hull hull) {
        var signs = new Signs(loads, hull);
        Optional<Warning> sway = signs.sway();
        Optional<Warning> yaw = signs.yaw();
        Optional<Warning> rudder = sway.isEmpty() && yaw.isEmpty() ? signs.rudder() : Optional.empty();
        return Stream.of(signs.surge(), sway, yaw, rudder)
                .flatMap(Optional::stream)
                .toList();
    }

    static boolean isClearlyPositive(Estimate estimate) {
        return estimate.value() > 3 * Objects.requireNonNullElse(estimate.uncertainty(), 0.0);
    }

    private Optional<Warning> surge() {
        // Where the rudder brakes or the added mass is positive, X has the right sign, and it is a propeller that
        // pushes.
        boolean isPropelled = loads.pushFallsWithSpeed()
                || isNegative(loads.derivative(Force.X, Term.DD))
                || isNegative(loads.derivative(Force.X, Term.UDOT));
        double push = -loads.drag().orElse(0);
        if (push > LEAST_PUSH * hull.leastDrag() && !isPropelled) {
            return Optional.of(IMPLAUSIBLE.saying(
                    "X' is +%.2g on a straight course, where a towed hull has -0.0003 to -0.003. Unless a propeller drives the model, X is reversed: it counts forward, so drag is negative.",
                    push));
        }
        return loads.derivative(Force.X, Term.UDOT)
                .filter(udot -> isClearlyPositive(udot.plus(-hull.inertia(false).mass())))
                .map(udot -> IMPLAUSIBLE.saying(
                        "Xudot is +%.2g, more than m', where hulls have a small negative one. X is probably reversed: it counts forward.",
                        udot.value()));
    }

    private Optional<Warning> sway() {
        return loads.slope(Force.Y, Term.V)
                .filter(Signs::isClearlyPositive)
                .map(slope -> IMPLAUSIBLE.saying(
                        "Y'/v' is +%.2g, where ships have -0.005 to -0.05. %s",
                        slope.value(),
                        hasUnusualNv()
                                ? "Nv is positive too, so the drift angle or y is probably reversed, or both loads are. Positive drift turns the bow to starboard, and the loads are the model's on the balance."
                                : "Y is probably reversed: it counts to starboard."))
                .or(() -> loads.derivative(Force.Y, Term.VDOT)
                        .flatMap(vdot -> added(
                                "mass in sway",
                                vdot.times(-1 / hull.inertia(false).mass()),
                                "Y or y is probably reversed in the runs: both count to starboard.",
                                "Is model.mass a weight in N or in pounds, or Y in kgf? Are the loads already free of the model's inertia?",
                                "Check model.mass, and the units of Y, y and the time.")))
                .or(this::turningForce);
    }

    /** Where no drift test shows the sign of Y, the model's own centrifugal force does. */
    private Optional<Warning> turningForce() {
        return loads.slope(Force.Y, Term.R)
                .filter(slope -> loads.slope(Force.Y, Term.V).isEmpty())
                .map(slope -> slope.times(1 / hull.inertia(false).mass()))
                .filter(share -> isClearlyPositive(share.plus(-MOST_TURNING_FORCE)))
                .map(share -> IMPLAUSIBLE.saying(
                        "Y'/r' is %.2g times m', where ships have under 0.6. Is Y reversed or in kgf, or model.mass a weight in N?",
                        share.value()));
    }

    private Optional<Warning> yaw() {
        String reversed = hasUnusualNv()
                ? "Nv is positive too, so N is probably reversed: it counts bow to starboard."
                : "N, or the motion (r, or y and psi), is probably reversed: all count to starboard.";
        return loads.slope(Force.N, Term.R)
                .filter(Signs::isClearlyPositive)
                .map(slope -> IMPLAUSIBLE.saying(
                        "N'/r' is +%.2g, where ships have -0.001 to -0.006: the water would drive the turn. %s",
                        slope.value(), reversed))
                .or(() -> loads.derivative(Force.N, Term.RDOT)
                        .flatMap(rdot -> added(
                                "inertia in yaw",
                                rdot.times(-1 / hull.inertia(true).yaw()),
                                reversed,
                                "Is model.yawInertia too large, or N in kgf·m? Do the loads lag (sensors.NAME.delay)?",
                                "Check model.yawInertia, and the units of N and the time.")));
    }

    /** @param share the added inertia over the model's own. Below −1, even their sum is negative */
    private static Optional<Warning> added(
            String what, Estimate share, String reversed, String negative, String large) {
        if (!isClearlyPositive(share.times(-1)) && !isClearlyPositive(share.plus(-MOST_ADDED))) {
            return Optional.empty();
        }
        return Optional.of(IMPLAUSIBLE.saying(
                "The added %s is %.2g times the model's own, where ships have 0.1 to 2. %s",
                what, share.value(), share.value() < -1 ? reversed : share.value() < 0 ? negative : large));
    }

    /** A rudder at the stern turns the bow to starboard by pushing to port. */
    private Optional<Warning> rudder() {
        Optional<Estimate> moment = loads.slope(Force.N, Term.D);
        boolean pushesToStarboard = isPositive(loads.slope(Force.Y, Term.D));
        if (isNegative(moment)) {
            return moment.map(slope -> IMPLAUSIBLE.saying(
                    "N'/d is %.2g, where ships have +0.0005 to +0.006: a positive rudder angle turns this one to port. %s",
                    slope.value(),
                    pushesToStarboard
                            ? "Set options.rudderPositive to the side that the data count to, such as port."
                            : "It also pushes to port, so N is probably reversed."));
        }
        return moment.filter(slope -> isClearlyPositive(slope) && pushesToStarboard && hasUnusualNv())
                .map(
                        slope -> IMPLAUSIBLE.saying(
                                "Nv is positive, and Yd and Nd have one sign, where ships have a negative Nv and opposite signs. N is probably reversed, and options.rudderPositive wrong too."));
    }

    /** Large fins, or an origin far forward, also make Nv positive. So this is never a warning by itself. */
    private boolean hasUnusualNv() {
        return isPositive(loads.slope(Force.N, Term.V));
    }

    private static boolean isPositive(Optional<Estimate> estimate) {
        return estimate.filter(Signs::isClearlyPositive).isPresent();
    }

    private static boolean isNegative(Optional<Estimate> estimate) {
        return isPositive(estimate.map(found -> found.times(-1)));
    }
}
