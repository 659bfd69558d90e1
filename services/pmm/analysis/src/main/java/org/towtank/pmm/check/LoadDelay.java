package org.towtank.pmm.check;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.towtank.campaign.result.Findings;
import org.towtank.pmm.fit.ExtraTerms.Effect;
import org.towtank.pmm.fit.ForceFit;
import org.towtank.pmm.trial.Force;
import org.towtank.pmm.trial.PmmWarnings;
import org.towtank.pmm.trial.ReducedRun;

/**
 * Warns when the loads seem to be recorded later than the motion. A delay τ records F − τ·Ḟ, so it is fitted as the factor
 * of the recorded load's own rate of change.
 */
public final class LoadDelay {
    /** Radians of the fastest motion. Less moves no derivative by much. */
    private static final double LEAST_PHASE = 0.005;

    private static final double CHANCE = 1e-3;
    /** A hull's own dependence on frequency also looks like a delay, but seldom like the same one in Y and in N. */
    private static final double SAME_DELAY = 0.3;
    /** The share of its misfit that a delay must explain in a load that the other does not bear out. */
    private static final double EXPLAINED_ALONE = 0.9;

    private LoadDelay() {}

    public static void report(Map<Force, ForceFit> fits, Findings findings) {
        Map<Force, Effect> effects = new EnumMap<>(Force.class);
        for (Force force : List.of(Force.Y, Force.N)) {
            Optional.ofNullable(fits.get(force))
                    .flatMap(LoadDelay::delay)
                    .ifPresent(effect -> effects.put(force, effect));
        }
        Effect y = effects.get(Force.Y);
        Effect n = effects.get(Force.N);
        if (y == null || n == null || Math.abs(y.factor() / n.factor() - 1) > SAME_DELAY) {
            effects.values().removeIf(effect -> effect.explained() < EXPLAINED_ALONE);
        }
        if (!effects.isEmpty()) {
            findings.warn(
                    PmmWarnings.UNSTATED_DELAY,
                    "The runs fit as if %s, which spoils Nvdot and Yrdot most. Look up the delay of the amplifier's filter, and give it as sensors.NAME.delay.",
                    effects.entrySet().stream()
                            .map(each ->
                                    describe(each.getKey(), -each.getValue().factor()))
                            .collect(Collectors.joining(" and ")));
        }
    }

    private static Optional<Effect> delay(ForceFit fit) {
        double omega = fit.trials().stream()
                .map(trial -> trial.run().oscillation())
                .filter(Objects::nonNull)
                .mapToDouble(ReducedRun.Oscillation::omega)
                .max()
                .orElse(0);
        if (omega == 0) {
            return Optional.empty();
        }
        return fit.extraTerms()
                .flatMap(extra -> extra.effectOf(trial -> trial.rateRows(fit.force())))
                .filter(effect -> effect.chance() < CHANCE && Math.abs(effect.factor()) * omega > LEAST_PHASE);
    }

    private static String describe(Force force, double delay) {
        return String.format(
                Locale.ROOT, "%s %s the motion by %.3f s", force, delay > 0 ? "lagged" : "led", Math.abs(delay));
    }
}
