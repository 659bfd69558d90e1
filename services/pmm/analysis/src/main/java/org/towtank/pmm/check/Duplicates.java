package org.towtank.pmm.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hipparchus.special.Beta;
import org.towtank.campaign.result.Findings;
import org.towtank.pmm.trial.Force;
import org.towtank.pmm.trial.PmmWarnings;
import org.towtank.pmm.trial.ReducedRun;
import org.towtank.pmm.trial.Trial;

/** Warns of points and runs whose loads are another's to the last digit, unless rounding can account for that. */
public final class Duplicates {
    /** No balance in a tank repeats itself better than this share of its largest load. */
    private static final double BEST_REPEATABILITY = 0.001;

    private static final double CHANCE = 0.01;
    private static final int MOST_DECIMALS = 9;
    private static final int MOST_NAMED = 5;

    private Duplicates() {}

    private record Copy(Trial trial, Trial original) {}

    public static void report(List<Trial> trials, Findings findings) {
        Map<List<Float>, Trial> seen = new HashMap<>();
        List<Copy> copies = new ArrayList<>();
        for (Trial trial : trials) {
            List<Float> loads = loads(trial);
            Trial original = loads.stream().allMatch(load -> load == 0) ? null : seen.putIfAbsent(loads, trial);
            if (original != null) {
                copies.add(new Copy(trial, original));
            }
        }
        List<Trial> points = trials.stream().filter(Trial::isSteady).toList();
        int copiedPoints =
                (int) copies.stream().filter(copy -> copy.trial.isSteady()).count();
        if (copiedPoints > 0 && chanceOfCopies(points, copiedPoints) > CHANCE) {
            copies.removeIf(copy -> copy.trial.isSteady());
        }
        if (!copies.isEmpty()) {
            findings.warn(
                    PmmWarnings.DUPLICATE,
                    "%s%s. A copy counts twice and hides the scatter: check the files, and leave it out.",
                    copies.stream()
                            .limit(MOST_NAMED)
                            .map(copy -> copy.trial.title() + " has the very same loads as "
                                    + copy.original.run().name())
                            .collect(Collectors.joining(". ")),
                    copies.size() > MOST_NAMED ? ". There are " + copies.size() + " such copies in all" : "");
        }
    }

    /** Without a run's means, so that it is known again under another zero. Single precision hides rounding errors. */
    private static List<Float> loads(Trial trial) {
        List<Float> loads = new ArrayList<>();
        for (Force force : Force.values()) {
            if (trial.has(force)) {
                double[] coefficients = trial.load(force).harmonics().coefficients();
                if (trial.isSteady()) {
                    loads.add((float) coefficients[0] + 0f);
                } else {
                    loads.addAll(List.of((float) coefficients[1], (float) coefficients[2]));
                }
            }
        }
        return loads;
    }

    /** That honest repeats, written with as few digits as these, agree so many times or more: a binomial tail. */
    private static double chanceOfCopies(List<Trial> points, int copies) {
        double each = 1;
        for (Force force : Force.values()) {
            double[] loads = points.stream()
                    .filter(point -> point.has(force))
                    .mapToDouble(point -> Math.abs(point.load(force).harmonics().mean()))
                    .toArray();
            double scatter = BEST_REPEATABILITY * Arrays.stream(loads).max().orElse(0);
            each *= Math.min(1, lastDigit(loads) / (2 * Math.sqrt(Math.PI) * scatter + Double.MIN_NORMAL));
        }
        Map<List<Double>, Integer> repeats = new HashMap<>();
        long pairs = 0;
        for (Trial point : points) {
            ReducedRun run = point.run();
            pairs += repeats.merge(
                            List.of(run.heading().mean(), run.yawRate(), run.rudder(), run.speed()), 1, Integer::sum)
                    - 1;
        }
        return each == 1 ? 1 : Beta.regularizedBeta(each, copies, Math.max(0, pairs - copies) + 1.0);
    }

    private static double lastDigit(double[] values) {
        int decimals = 0;
        for (double value : values) {
            while (decimals < MOST_DECIMALS && Math.abs(Math.IEEEremainder(value * Math.pow(10, decimals), 1)) > 1e-6) {
                decimals++;
            }
        }
        return Math.pow(10, -decimals);
    }
}
