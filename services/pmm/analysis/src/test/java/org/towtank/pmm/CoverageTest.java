package org.towtank.pmm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towtank.pmm.trial.Force;

/** The truth should lie within two stated standard deviations about 95 times in 100. */
class CoverageTest {
    private static final int CAMPAIGNS = 150;
    private static final SimulatedCampaign EXACT = new SimulatedCampaign(SimulatedHull.MODULUS)
            .drifts(IntStream.rangeClosed(-10, 10).mapToDouble(i -> 2 * i).toArray())
            .withProgramme();

    /** The noises are in N or N·m: on each point, on each sample, and on each run's zero. */
    @ParameterizedTest
    @CsvSource({
        "regression, 0.3, 0.3, 0", "fourier, 0.3, 0.3, 0",
        "regression, 0.005, 2, 0", "fourier, 0.005, 2, 0",
        "regression, 0.05, 0.5, 0.3", "fourier, 0.05, 0.5, 0.3"
    })
    void twoDeviationsCoverTheTruth(String algorithm, double onPoints, double onSamples, double onZeros) {
        var random = new Random(11);
        Map<String, Double> truth = EXACT.hull.truth();
        Map<String, Double> covered = new TreeMap<>();
        for (int i = 0; i < CAMPAIGNS; i++) {
            SimulatedCampaign campaign =
                    EXACT.noisy(random, onPoints, onSamples).option("algorithm", algorithm);
            for (SimulatedRun run : campaign.runs) {
                for (Force force : Force.values()) {
                    double zero = onZeros * random.nextGaussian();
                    run.change(force.name(), (t, load) -> load + zero);
                }
            }
            campaign.analyse()
                    .values()
                    .forEach((name, found) -> covered.merge(
                            name,
                            Math.abs(found.value() - truth.get(name)) <= 2 * found.uncertainty()
                                    ? 100.0 / CAMPAIGNS
                                    : 0,
                            Double::sum));
        }
        double overall =
                covered.values().stream().mapToDouble(share -> share).average().orElseThrow();

        assertThat(covered)
                .hasSize(24)
                .allSatisfy((name, share) -> assertThat(share).as(name).isGreaterThan(87));
        assertThat(overall).isBetween(92.5, 97.5);
    }
}
