package org.towtank.inertia.towing;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.towtank.campaign.result.Findings;
import org.towtank.inertia.Scatter;
import org.towtank.inertia.stages.Misfits;
import org.towtank.inertia.stages.TowWarnings;
import org.towtank.inertia.stages.TowedRun;
import org.towtank.inertia.towing.Solution.SteadySpeed;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.Underdetermined;

/** The {@code dynamic} algorithm: chooses the joint fit's degree, and judges how far its numbers can be trusted. */
final class DynamicMethod {
    static final int HIGHEST_DEGREE = 8;

    private static final int JACKKNIFE_GROUPS = 8;
    private static final int FEWEST_RUNS_TO_COMPARE = 4;

    private final Rig rig;
    private final List<TowedRun> runs;
    private final Findings findings;
    private final Map<Integer, JointFit> fits = new HashMap<>();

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

    Solution solve(OptionalInt chosenDegree) {
        JointFit fit = chosenDegree.isPresent() ? fitOf(chosenDegree.getAsInt()) : bestSupported();
        JointFit finer = fitOf(fit.degree() + 1);
        if (!(fit.mass() > 0)) {
            throw new Refusal(
                    "No positive mass explains these runs. Check each run's weight, \"pullFrom\" and \"pullUntil\".");
        }
        findings.value("degree", Estimate.withoutUncertainty(fit.degree()), "1");
        double inflation = Scatter.ofRuns(fit.massUncertainty(), betweenRuns(fit), groups()) / fit.massUncertainty();
        // What one more term would change stands for what the polynomial fails to follow.
        double massUncertainty = Math.hypot(inflation * fit.massUncertainty(), finer.mass() - fit.mass());
        return new Solution(
                steadySpeeds(fit, finer, inflation),
                fit::drag,
                new Estimate(rig.k11(fit.mass()), massUncertainty / rig.modelMass()));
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

    /** Runs also differ in ways that their noise does not show: a current left in the tank, the pulleys' friction. */
    private double betweenRuns(JointFit fit) {
        if (runs.size() < FEWEST_RUNS_TO_COMPARE) {
            return 0;
        }
        int groups = groups();
        try {
            return Scatter.jackknife(IntStream.range(0, groups)
                    .mapToDouble(group -> fit.massFrom(run -> run % groups != group))
                    .toArray());
        } catch (Underdetermined oneRunCarriesTheFit) {
            return 0;
        }
    }

    private int groups() {
        return Math.min(JACKKNIFE_GROUPS, runs.size());
    }

    private List<SteadySpeed> steadySpeeds(JointFit fit, JointFit finer, double inflation) {
        var misfits = new Misfits(
                IntStream.range(0, runs.size()).mapToDouble(fit::misfit).toArray());
        misfits.check(findings);
        List<SteadySpeed> found = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            TowedRun run = runs.get(i);
            OptionalDouble steady = fit.steadySpeed(run);
            if (steady.isEmpty()) {
                findings.warn(
                        TowWarnings.NO_STEADY_SPEED,
                        "Run %s: the steady speed lies too far beyond the measured ones. Boost the model closer to it.",
                        run.name());
                continue;
            }
            double speed = steady.getAsDouble();
            double uncertainty = Math.hypot(
                    inflation * fit.steadySpeedUncertainty(run, speed),
                    finer.steadySpeed(run).orElse(speed) - speed);
            found.add(new SteadySpeed(run, speed, uncertainty, misfits.isSuspect(i)));
        }
        return found;
    }
}
