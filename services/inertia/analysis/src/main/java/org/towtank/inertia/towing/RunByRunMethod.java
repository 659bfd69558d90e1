package org.towtank.inertia.towing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Findings;
import org.towtank.inertia.stages.TowWarnings;
import org.towtank.inertia.stages.TowedRun;
import org.towtank.inertia.towing.Solution.SteadySpeed;
import org.towtank.numerics.Choices;
import org.towtank.numerics.ErrorSource;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.Refusal;

/** The {@code exponential} and {@code three-point} algorithms: v0 from each pull alone, and then k11 from the coasts. */
final class RunByRunMethod {
    private static final double STEEPEST_POWER = 5;
    private static final int UNKNOWNS = 3;

    /** Of a steady speed, for the curve's slope by it. */
    private static final double STEP = 1e-6;

    private final Settings campaign;
    private final Rig rig;
    private final List<TowedRun> runs;
    private final Choices choices;
    private final Findings findings;
    private final List<Pull> pulls = new ArrayList<>();

    /** The first order's error is one for all runs. It counts as scatter, since the data alone give it. */
    private final ErrorSource firstOrder = ErrorSource.scatter(Double.POSITIVE_INFINITY);

    /** @param bias by how much the estimator reads high, m/s */
    private record Pull(TowedRun run, Estimate estimate, double bias) {
        double speed() {
            return estimate.value();
        }
    }

    RunByRunMethod(
            Settings campaign,
            Rig rig,
            List<TowedRun> runs,
            Function<TowedRun, Approach> estimator,
            Choices choices,
            Findings findings) {
        this.choices = choices;
        this.campaign = campaign;
        this.runs = runs;
        this.findings = findings;
        this.rig = rig;
        for (TowedRun run : runs) {
            try {
                Approach approach = estimator.apply(run);
                if (!(approach.speed() > 0 && approach.shortfall() < 2 * approach.speed())) {
                    throw new Refusal(
                            "its speed does not approach a steady one. Check \"pullFrom\" and \"pullUntil\".");
                }
                double bias = choices.areHeld() ? 0 : bias(run, approach, estimator);
                Estimate speed = Estimate.of(
                        approach.speed(), approach.noise(), run.pull().size() - UNKNOWNS);
                pulls.add(new Pull(run, speed.plus(Estimate.of(0, firstOrder, bias)), bias));
            } catch (Refusal refusal) {
                findings.warn(TowWarnings.NO_STEADY_SPEED, "Run %s: %s", run.name(), refusal.reason());
            }
        }
    }

    /** What the estimator makes of the exact approach under a drag in v², scaled to the power that this run shows. */
    private double bias(TowedRun run, Approach approach, Function<TowedRun, Approach> estimator) {
        if (approach.shortfall() == 0) {
            return 0;
        }
        double power = approach.rate() * approach.speed() / rig.dryAcceleration(run.weight());
        double underSquareLaw = estimator
                        .apply(run.withPull(approach.underSquareLaw(run.pull())))
                        .speed()
                - approach.speed();
        return underSquareLaw * (Math.max(2, Math.min(power, STEEPEST_POWER)) - 1);
    }

    Solution solve() {
        if (pulls.isEmpty()) {
            return new Solution(List.of(), null, null);
        }
        findings.warn(
                TowWarnings.FIRST_ORDER,
                "An exponential is only the first order of the approach, so the steady speeds read about %.2g %% high. That is in their uncertainty, and is not taken off.",
                100 * StatUtils.mean(each(pull -> pull.bias / pull.speed())));
        if (pulls.stream().map(pull -> pull.run.weight()).distinct().count() < 2) {
            findings.warn(
                    TowWarnings.FEW_WEIGHTS,
                    "A resistance curve, and k11 from it, need steady speeds at two weights or more.");
            return new Solution(steadySpeeds(new boolean[pulls.size()]), null, null);
        }
        ForceCurve curve = curveThrough(each(Pull::speed));
        List<ForceCurve> nudged = choices.areHeld()
                ? List.of()
                : IntStream.range(0, pulls.size())
                        .mapToObj(this::curveWithFaster)
                        .toList();
        return new Solution(
                steadySpeeds(choices.hold("suspects", curve::suspects)),
                speed -> through(each -> each.at(speed), curve, nudged),
                k11(curve, nudged));
    }

    private List<SteadySpeed> steadySpeeds(boolean[] suspects) {
        return IntStream.range(0, pulls.size())
                .mapToObj(i -> new SteadySpeed(pulls.get(i).run, pulls.get(i).estimate, suspects[i]))
                .toList();
    }

    private @Nullable Estimate k11(ForceCurve curve, List<ForceCurve> nudged) {
        if (runs.stream().allMatch(run -> run.coast() == null)) {
            return null;
        }
        Settings water = campaign.at("water");
        if (!campaign.has("model.length") || !(water.has("temperature") || water.has("viscosity"))) {
            findings.warn(
                    TowWarnings.NO_K11,
                    "This algorithm finds k11 above a Reynolds number. Give model.length and water.temperature.");
            return null;
        }
        double slowest = Coasts.LEAST_REYNOLDS * water.viscosity() / campaign.number("model.length");
        var coasts = new Coasts(rig, runs, curve, slowest, choices);
        if (coasts.isEmpty()) {
            findings.warn(
                    TowWarnings.NO_K11,
                    "No coast starts both above %.2f m/s (Re = 1.5·10⁶) and between the steady speeds. Add heavier weights, or use the dynamic algorithm.",
                    slowest);
            return null;
        }
        double k11 = coasts.k11(curve);
        double bias = k11 - coasts.k11(curveThrough(each(pull -> pull.speed() - pull.bias)));
        findings.warn(
                TowWarnings.FIRST_ORDER,
                "The first-order steady speeds put k11 about %.3f low. That is in its uncertainty, and is not taken off; the dynamic algorithm is free of it.",
                -bias);
        return through(coasts::k11, curve, nudged).plus(coasts.scatter(curve));
    }

    /** Something that follows from the curve, with the errors of the steady speeds. */
    private Estimate through(ToDoubleFunction<ForceCurve> quantity, ForceCurve curve, List<ForceCurve> nudged) {
        double value = quantity.applyAsDouble(curve);
        double[] slopes = new double[nudged.size()];
        Arrays.setAll(
                slopes,
                i -> (quantity.applyAsDouble(nudged.get(i)) - value)
                        / (STEP * pulls.get(i).speed()));
        return Estimate.combined(
                value, slopes, pulls.stream().map(Pull::estimate).toList());
    }

    private ForceCurve curveWithFaster(int pull) {
        double[] speeds = each(Pull::speed);
        speeds[pull] *= 1 + STEP;
        return curveThrough(speeds);
    }

    private ForceCurve curveThrough(double[] speeds) {
        return new ForceCurve(speeds, each(pull -> rig.pull(pull.run.weight())));
    }

    private double[] each(ToDoubleFunction<Pull> quantity) {
        return pulls.stream().mapToDouble(quantity).toArray();
    }
}
