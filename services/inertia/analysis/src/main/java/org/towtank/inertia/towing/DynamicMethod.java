package org.towtank.inertia.towing;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.towtank.campaign.result.Findings;
import org.towtank.inertia.stages.Misfits;
import org.towtank.inertia.stages.TowWarnings;
import org.towtank.inertia.stages.TowedRun;
import org.towtank.inertia.towing.Solution.SteadySpeed;
import org.towtank.numerics.Choices;
import org.towtank.numerics.Refusal;

/** The {@code dynamic} algorithm: chooses the joint fit's degree, and finds the runs that do not follow it. */
final class DynamicMethod {
    static final int HIGHEST_DEGREE = 8;

    private final Rig rig;
    private final List<TowedRun> runs;
    private final Findings findings;
    private final Map<Integer, JointFit> fits = new HashMap<>();

    private record Chosen(FinalFit fit, Misfits misfits) {}

    DynamicMethod(Rig rig, List<TowedRun> runs, Findings findings) {
        this.rig = rig;
        this.runs = runs;
        this.findings = findings;
    }

    /** Without a coast, only the differences between several weights part the mass from the resistance. */
    static boolean canSolve(List<TowedRun> runs) {
        return runs.stream().anyMatch(run -> run.coast() != null)
                || runs.stream().map(TowedRun::weight).distinct().count() >= 3;
    }

    Solution solve(OptionalInt degree, Choices choices) {
        Chosen chosen = choices.hold("fit", () -> choose(degree));
        Motion motion = choices.areHeld() ? chosen.fit.motionOf(rig, runs) : chosen.fit.motion(rig);
        if (!(motion.mass() > 0)) {
            throw new Refusal(
                    "No positive mass explains these runs. Check each run's weight, \"pullFrom\" and \"pullUntil\".");
        }
        chosen.misfits.check(findings);
        return new Solution(steadySpeeds(motion, chosen.misfits), motion::dragAt, motion.k11());
    }

    /** One term more than the data demand turns what the polynomial fails to follow into noise, which the interval holds. */
    private Chosen choose(OptionalInt degree) {
        JointFit supported = degree.isPresent() ? fitOf(degree.getAsInt()) : bestSupported();
        JointFit joint = degree.isPresent() ? supported : fitOf(supported.degree() + 1);
        findings.figure("degree", joint.degree(), "1");
        if (degree.isPresent()
                && joint.degree() < HIGHEST_DEGREE
                && fitOf(joint.degree() + 1).criterion() < joint.criterion()) {
            findings.warn(
                    TowWarnings.POOR_FIT,
                    "The runs support a higher degree than %d, and the uncertainty does not hold what that fails to follow. Raise options.degree, or remove it.",
                    joint.degree());
        }
        var misfits = new Misfits(
                IntStream.range(0, runs.size()).mapToDouble(supported::misfit).toArray());
        return new Chosen(new FinalFit(rig, runs, joint, misfits::isSuspect), misfits);
    }

    /** Looks two degrees ahead, as a wave hump in the middle of the range needs terms of one parity only. */
    private JointFit bestSupported() {
        JointFit best = fitOf(degreeForSpan());
        for (int degree = best.degree() + 1; degree <= Math.min(HIGHEST_DEGREE, best.degree() + 2); degree++) {
            best = fitOf(degree).criterion() < best.criterion() ? fitOf(degree) : best;
        }
        return best;
    }

    private JointFit fitOf(int degree) {
        return fits.computeIfAbsent(degree, unused -> JointFit.of(rig, runs, degree));
    }

    private int degreeForSpan() {
        DoubleSummaryStatistics speeds = JointFit.speeds(runs);
        double span = 1 - speeds.getMin() / speeds.getMax();
        return span > 0.5 ? 4 : span > 0.25 ? 3 : 2;
    }

    private List<SteadySpeed> steadySpeeds(Motion motion, Misfits misfits) {
        List<SteadySpeed> found = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            TowedRun run = runs.get(i);
            boolean isSuspect = misfits.isSuspect(i);
            motion.steadySpeed(run)
                    .ifPresentOrElse(
                            speed -> found.add(new SteadySpeed(run, speed, isSuspect)),
                            () -> findings.warn(
                                    TowWarnings.NO_STEADY_SPEED,
                                    "Run %s: the steady speed lies too far beyond the measured ones. Boost the model closer to it.",
                                    run.name()));
        }
        return found;
    }
}
