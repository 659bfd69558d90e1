package org.towtank.pmm.check;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import org.towtank.campaign.result.Findings;
import org.towtank.pmm.fit.ExtraTerms;
import org.towtank.pmm.fit.ForceFit;
import org.towtank.pmm.trial.Force;
import org.towtank.pmm.trial.Manoeuvre;
import org.towtank.pmm.trial.PmmWarnings;
import org.towtank.pmm.trial.Trial;

/**
 * Warns when trials at several speeds disagree once scaled. Each test's share of each load is given a gain that is
 * linear in 1/U², which is how a force that does not scale at all, such as that of a propeller's race, shows.
 */
public final class SpeedDependence {
    private static final double SAME_SPEED = 1.05;
    private static final double LEAST_CHANGE = 0.05;
    /** A change below this share of the force's largest value is not worth a warning. */
    private static final double OF_LARGEST_LOAD = 0.02;

    private static final double CHANCE = 5e-4;

    private SpeedDependence() {}

    public static void report(Map<Force, ForceFit> fits, Findings findings) {
        List<String> changes = new ArrayList<>();
        for (ForceFit fit : fits.values()) {
            if (differ(speeds(fit.trials()))) {
                fit.extraTerms().ifPresent(extra -> {
                    for (Manoeuvre test : Manoeuvre.values()) {
                        change(fit, test, extra).ifPresent(changes::add);
                    }
                });
            }
        }
        if (!changes.isEmpty()) {
            findings.warn(
                    PmmWarnings.SPEED_DEPENDENCE,
                    "The scaled loads change with speed: %s. The derivatives are a mean that holds at no one speed. Use a campaign for each speed.",
                    String.join("; ", changes));
        }
    }

    private static Optional<String> change(ForceFit fit, Manoeuvre test, ExtraTerms extra) {
        List<Trial> trials = fit.trials().stream()
                .filter(trial -> trial.tests().contains(test) && trial.run().speed() > 0)
                .toList();
        DoubleSummaryStatistics speeds = speeds(trials);
        if (!differ(speeds)) {
            return Optional.empty();
        }
        double mean =
                trials.stream().mapToDouble(SpeedDependence::slowness).average().orElseThrow();
        double span = Math.pow(speeds.getMin(), -2) - Math.pow(speeds.getMax(), -2);
        double share = trials.stream()
                .mapToDouble(trial -> Math.sqrt(StatUtils.sumSq(fit.rowsFrom(test, trial))))
                .max()
                .orElseThrow();
        double largest = fit.trials().stream()
                .mapToDouble(trial -> trial.observed(fit.force()).size())
                .max()
                .orElseThrow();
        return extra.effectOf(trial -> MathArrays.scale(
                        trial.run().speed() > 0 && trial.tests().contains(test) ? (slowness(trial) - mean) / span : 0,
                        fit.rowsFrom(test, trial)))
                .filter(effect -> effect.chance() < CHANCE)
                .map(effect -> Math.abs(effect.factor()))
                .filter(change -> change > LEAST_CHANGE && change * share > OF_LARGEST_LOAD * largest)
                .map(change -> String.format(
                        Locale.ROOT,
                        "the %s part of %s by %.0f %% between %.2f and %.2f m/s",
                        test.label(),
                        fit.force(),
                        100 * change,
                        speeds.getMin(),
                        speeds.getMax()));
    }

    private static double slowness(Trial trial) {
        return Math.pow(trial.run().speed(), -2);
    }

    private static DoubleSummaryStatistics speeds(List<Trial> trials) {
        return trials.stream()
                .mapToDouble(trial -> trial.run().speed())
                .filter(speed -> speed > 0)
                .summaryStatistics();
    }

    private static boolean differ(DoubleSummaryStatistics speeds) {
        return speeds.getMax() > SAME_SPEED * speeds.getMin();
    }
}
