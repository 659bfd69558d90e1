package org.towtank.inertia;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One simulated campaign under many seeds: how well its uncertainties cover the truth, and how often it is warned of. */
public record Campaigns(List<Trial> trials) {

    public static Campaigns of(int count, IntFunction<Trial> bySeed) {
        return new Campaigns(IntStream.range(0, count).mapToObj(bySeed).toList());
    }

    /** The share of the campaigns that have the truth within two standard deviations. */
    public double coverage(String name, double truth) {
        return scores(name, truth).filter(score -> Math.abs(score) <= 2).count() / (double) trials.size();
    }

    /** Of the errors in stated standard deviations. */
    public double rms(String name, double truth) {
        return Scatter.inQuadrature(scores(name, truth).toArray()) / Math.sqrt(trials.size());
    }

    /** Neither too small, nor so large that it says nothing. */
    public void assertHonest(String name, double truth) {
        assertThat(coverage(name, truth)).as(name).isGreaterThanOrEqualTo(0.92);
        assertThat(rms(name, truth)).as(name).isBetween(0.7, 1.15);
    }

    /** The number of campaigns with each warning code. */
    public Map<String, Long> warned() {
        return trials.stream()
                .flatMap(trial -> trial.warnings().stream())
                .collect(Collectors.groupingBy(code -> code, TreeMap::new, Collectors.counting()));
    }

    /** A benchmark's line. */
    public void print(String label, String name, double truth) {
        System.out.printf(
                Locale.ROOT,
                "%-46s %s off by %+.5f, covered %.3f, r.m.s. %.2f σ; of %d warned: %s%n",
                label,
                name,
                trials.stream()
                        .mapToDouble(trial -> trial.value(name) - truth)
                        .average()
                        .orElseThrow(),
                coverage(name, truth),
                rms(name, truth),
                trials.size(),
                warned());
    }

    private DoubleStream scores(String name, double truth) {
        return trials.stream().mapToDouble(trial -> trial.score(name, truth));
    }
}
