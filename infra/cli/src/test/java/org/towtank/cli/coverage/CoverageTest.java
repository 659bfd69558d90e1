package org.towtank.cli.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Validation by simulation, with few enough trials to be quick. {@link CoverageBenchmark} makes the full count. */
class CoverageTest {

    static List<Scenario> scenarios() {
        return Scenario.all().stream()
                .filter(scenario -> scenario.name().contains(System.getProperty("towtank.only", "")))
                .toList();
    }

    /** The limits are those of 93–97 %, widened to the counts that they give once in a thousand times. */
    @ParameterizedTest
    @MethodSource("scenarios")
    void theIntervalHoldsTheTruthNineteenTimesInTwenty(Scenario scenario, @TempDir Path folder) {
        int trials = scenario.quickTrials();
        long fewest = new BinomialDistribution(trials, 0.93).inverseCumulativeProbability(0.001);
        long most = new BinomialDistribution(trials, 0.97).inverseCumulativeProbability(0.999);

        Map<String, Double> coverage = scenario.coverage(trials, folder);

        assertThat(coverage)
                .isNotEmpty()
                .allSatisfy((answer, share) ->
                        assertThat(Math.round(share * trials)).as(answer).isBetween(fewest, most));
    }
}
