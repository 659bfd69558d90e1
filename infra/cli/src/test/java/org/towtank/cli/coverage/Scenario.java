package org.towtank.cli.coverage;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A campaign to simulate many times, as in JCGM 101: each trial draws every declared source and the noise.
 *
 * @param quickTrials how many the quick test makes
 * @param simulate writes the files, analyses them, and says what the answers should be
 */
record Scenario(String name, int quickTrials, Consumer<Trial> simulate) {

    static List<Scenario> all() {
        return Stream.of(
                        PmmScenarios.all(),
                        ResistanceScenarios.all(),
                        CalibrationScenarios.all(),
                        InertiaScenarios.all())
                .flatMap(List::stream)
                .toList();
    }

    /** For each answer, the share of the trials in which its 95 % interval held the truth. */
    Map<String, Double> coverage(int trials, Path folder) {
        Map<String, Double> shares = new LinkedHashMap<>();
        for (int i = 0; i < trials; i++) {
            var trial = new Trial(folder, 1_000_003L * name.hashCode() + i);
            simulate.accept(trial);
            trial.held().forEach((answer, isHeld) -> shares.merge(answer, isHeld ? 1.0 / trials : 0, Double::sum));
        }
        return shares;
    }

    @Override
    public String toString() {
        return name;
    }
}
