package org.towtank.cli.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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

    /** The limits are those of 93–97 %, widened by three standard deviations of the count. */
    @ParameterizedTest
    @MethodSource("scenarios")
    void theIntervalHoldsTheTruthNineteenTimesInTwenty(Scenario scenario, @TempDir Path folder) {
        double chance = 3 * Math.sqrt(0.95 * 0.05 / scenario.quickTrials());

        Map<String, Double> coverage = scenario.coverage(scenario.quickTrials(), folder);

        assertThat(coverage)
                .isNotEmpty()
                .allSatisfy((answer, share) -> assertThat(share).as(answer).isBetween(0.93 - chance, 0.97 + chance));
    }
}
