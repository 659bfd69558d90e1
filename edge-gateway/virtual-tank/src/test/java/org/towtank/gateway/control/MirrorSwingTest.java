package org.towtank.gateway.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towtank.events.RunOutcome;
import org.towtank.events.RunRole;

/** The closed loop on the virtual stand, whose true inertia ratio is 128.5. */
class MirrorSwingTest {
    private static final String STAND = "rate: 500\ndevices: [{driver: virtual, rig: torsion-stand, pace: 1e6}]\n";

    @TempDir
    Path folder;

    /** Left alone, the hull would come back through the bar's rest about a fifth slower than it went out. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            -40; inertiaRatio: 128, clamp: clamp
            25; inertiaRatio: 90, clamp: clamp, holdSeconds: 1
            -60; inertiaRatio: 180
            """)
    void theReturnRetracesTheSwing(double twist, String mirror) {
        try (var trial = new Trial(folder, STAND, condition(twist, mirror))) {
            trial.gateway.runProgramme();

            double[] angle = Arrays.stream(
                            trial.samples(trial.recordings(RunRole.RUN).get(0))[0])
                    .map(each -> each / -twist)
                    .toArray();
            int[] beyondRest = IntStream.range(0, angle.length)
                    .filter(row -> angle[row] > 0)
                    .toArray();
            int out = beyondRest[0];
            int back = beyondRest[beyondRest.length - 1];
            for (int rows = -50; rows < 400; rows++) {
                assertThat(angle[back - rows])
                        .as("%d rows from rest", rows)
                        .isCloseTo(angle[out + rows], within(0.006));
            }
        }
    }

    @Test
    void aLoopThatCannotTrackFailsTheRun() {
        try (var trial = new Trial(folder, STAND, condition(-60, "inertiaRatio: 0.1"))) {
            assertThatThrownBy(trial.gateway::runProgramme).hasMessageContaining("off its mirror image");
            assertThat(trial.recordings(RunRole.RUN).get(0).closed().getOutcome())
                    .isEqualTo(RunOutcome.FAILED);
        }
    }

    @Test
    void aHullThatIsNeverReleasedEndsTheRunInTime() {
        try (var trial = new Trial(folder, STAND, condition(0, "inertiaRatio: 128"))) {
            assertThatThrownBy(trial.gateway::runProgramme).hasMessageContaining("had not swung out and back after 20");
        }
    }

    private static String condition(double twist, String mirror) {
        return "conditions: [{name: a, start: auto, zeros: never, seconds: 20, axes: {twist: " + twist + "}, mirror: {"
                + mirror + "}}]";
    }
}
