package org.towtank.pmm.report;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.WarningCode;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.Refusal;
import org.towtank.pmm.fit.ForceFit;
import org.towtank.pmm.trial.Force;
import org.towtank.pmm.trial.Hull;
import org.towtank.pmm.trial.Manoeuvre;
import org.towtank.pmm.trial.Term;

/** Reports the derivatives that are determined, and what follows from them. */
public final class Derivatives {
    private Derivatives() {}

    /**
     * @param mayBeNone whether a warning already says why the data determine nothing
     * @throws Refusal if none is, without such a warning
     */
    public static void report(Map<Force, ForceFit> fits, Hull hull, boolean mayBeNone, Findings findings) {
        List<String> open = new ArrayList<>();
        Set<Manoeuvre> wanting = EnumSet.noneOf(Manoeuvre.class);
        for (ForceFit fit : fits.values()) {
            for (Term term : fit.terms()) {
                if (fit.determines(term)) {
                    findings.value(term.nameFor(fit.force()), fit.derivative(term), "1");
                } else {
                    open.add(term.nameFor(fit.force()));
                    wanting.add(term.test());
                }
            }
        }
        boolean refuses = findings.values().isEmpty() && !mayBeNone;
        if (refuses && open.isEmpty()) {
            throw new Refusal(
                    "At zero drift, Y and N alone determine no derivative. Measure at two or more drift angles.");
        }
        if (!open.isEmpty()) {
            String message = "These data can't tell " + String.join(", ", open) + " apart. Measure "
                    + wanting.stream().map(Manoeuvre::remedy).collect(Collectors.joining("; ")) + ".";
            if (refuses) {
                throw new Refusal(message);
            }
            findings.warn(WarningCode.UNDETERMINED, "%s", message);
        }
        ForceFit y = fits.get(Force.Y);
        ForceFit n = fits.get(Force.N);
        if (y != null && y.determines(Term.VDOT)) {
            findings.value(
                    "m-Yvdot",
                    y.derivative(Term.VDOT).times(-1).plus(hull.inertia(false).mass()),
                    "1");
        }
        if (n != null && n.determines(Term.RDOT)) {
            findings.value(
                    "Izz-Nrdot",
                    n.derivative(Term.RDOT).times(-1).plus(hull.inertia(true).yaw()),
                    "1");
        }
        if (y != null
                && n != null
                && Stream.of(y, n).allMatch(fit -> fit.determines(Term.V) && fit.determines(Term.R))) {
            findings.value("stability", stability(y, n, hull.inertia(false)), "1");
        }
    }

    /** Yv·(Nr − m′·xG/L) − Nv·(Yr − m′), with the scatter of Y taken as independent of that of N. */
    private static Estimate stability(ForceFit y, ForceFit n, Hull.Inertia inertia) {
        return Estimate.through(
                of -> of[0] * (of[3] - inertia.mass() * inertia.xG()) - of[1] * (of[2] - inertia.mass()),
                List.of(y.derivative(Term.V), n.derivative(Term.V), y.derivative(Term.R), n.derivative(Term.R)));
    }
}
