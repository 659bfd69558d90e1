package org.towtank.gateway.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.campaign.keys.Json;
import org.towtank.engine.analyser.ClosingZero;
import org.towtank.engine.journal.Recording;
import org.towtank.events.GatewayState;
import org.towtank.events.RunOutcome;
import org.towtank.events.RunRole;

class ClosingZeroTest {
    private static final String BOTH = "defaults: {zeros: both, zeroSeconds: 1, calmSeconds: 1, advance: auto}\n";

    @TempDir
    Path folder;

    @Test
    void eachRunIsFollowedByAZeroThatNamesIt() {
        try (var trial = open("conditions: [{drift: [1, 2], start: auto, seconds: 1}]")) {
            trial.gateway.runProgramme();

            List<Recording> runs = trial.recordings(RunRole.RUN);
            assertThat(closed(trial))
                    .containsExactly("", runs.get(0).id(), "", runs.get(1).id());
        }
    }

    @Test
    void aStoppedRunStillGetsItsClosingZeroButNoRunFollows() {
        try (var trial = recording()) {
            trial.type("stop");
            trial.await(GatewayState.IDLE);

            List<Recording> runs = trial.recordings(RunRole.RUN);
            assertThat(runs).hasSize(1);
            assertThat(closed(trial)).containsExactly("", runs.get(0).id());
        }
    }

    @Test
    void anAbortedRunGetsNone() {
        try (var trial = recording()) {
            trial.type("abort");
            trial.await(GatewayState.ALARM);

            assertThat(closed(trial)).containsExactly("");
        }
    }

    private Trial open(String conditions) {
        return new Trial(folder, Trial.RUDDER_AND_PROPELLER, BOTH + conditions);
    }

    private Trial recording() {
        Trial trial = open("conditions: [{drift: [1, 2], axes: {port: 300}}]");
        trial.type("arm");
        trial.await(GatewayState.ARMED);
        trial.type("start");
        trial.await(GatewayState.RECORDING);
        Await.until("samples", () -> trial.gateway.status().getRecordedSeconds() > 0);
        return trial;
    }

    /** For each complete zero, the run that it closes, if any. */
    private static List<String> closed(Trial trial) {
        return trial.recordings(RunRole.ZERO).stream()
                .filter(zero -> zero.closed().getOutcome() == RunOutcome.COMPLETE)
                .map(zero -> Json.parse(zero.opened().getEntry())
                        .path(ClosingZero.CLOSES)
                        .asText())
                .toList();
    }
}
