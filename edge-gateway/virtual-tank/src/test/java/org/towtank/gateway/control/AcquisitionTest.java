package org.towtank.gateway.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.engine.journal.Recording;
import org.towtank.events.GatewayState;
import org.towtank.events.RunOutcome;
import org.towtank.events.RunRole;
import org.towtank.events.TriggerState;

class AcquisitionTest {
    private static final String ONE_SECOND = "conditions: [{name: a, start: auto, zeros: never, seconds: 1}]";

    @TempDir
    Path folder;

    @Test
    void storesEverySampleAtTheRateThatTheCardTook() {
        try (var trial = new Trial(folder, "rate: 1000\ndevices: [{driver: counting, takes: 1024}]\n", ONE_SECOND)) {
            trial.gateway.runProgramme();

            Recording run = trial.recordings(RunRole.RUN).get(0);
            assertThat(run.opened().getSampleRateHz()).isEqualTo(1024);
            assertThat(trial.samples(run)[0])
                    .containsExactly(IntStream.range(0, 1024).asDoubleStream().toArray());
        }
    }

    @Test
    void aSecondCardGivesItsSampleNearestInTime() {
        String config = "rate: 300\ndevices: [{driver: counting}, {driver: counting, channel: b, takes: 100},"
                + " {driver: counting, channel: c, takes: 700}]\n";
        try (var trial = new Trial(folder, config, ONE_SECOND)) {
            trial.gateway.runProgramme();

            double[][] samples = trial.samples(trial.recordings(RunRole.RUN).get(0));
            assertThat(samples[0]).hasSize(300);
            for (int row = 0; row < 300; row++) {
                assertThat(samples[0][row]).isEqualTo(row);
                assertThat(samples[1][row] / 100).isCloseTo(row / 300.0, within(0.5 / 100));
                assertThat(samples[2][row] / 700).isCloseTo(row / 300.0, within(0.5 / 700));
            }
        }
    }

    @Test
    void anOverrunOfEitherCardFailsTheRunAndKeepsItsSamples() {
        String config = "rate: 1000\ndevices: [{driver: counting}, {driver: counting, channel: b, overrunAt: 250}]\n";
        try (var trial = new Trial(folder, config, ONE_SECOND)) {
            assertThatThrownBy(trial.gateway::runProgramme).hasMessageContaining("a is not done");
            assertThat(trial.gateway.status().getProgramme().getNext()).isEqualTo("a");

            Recording run = trial.recordings(RunRole.RUN).get(0);
            assertThat(run.closed().getOutcome()).isEqualTo(RunOutcome.FAILED);
            assertThat(run.closed().getReason()).contains("samples are lost from 0.250 s (sample 250) on");
            assertThat(trial.samples(run)[1]).hasSize(250).endsWith(249);
        }
    }

    @Test
    void cardsThatWouldStartOnDifferentPulsesAreRefused() {
        String config = "devices: [{driver: counting, triggered: true}, {driver: counting, channel: b}]\n";
        try (var trial = new Trial(folder, config, "conditions: [{name: a, start: trigger, zeros: never}]")) {
            assertThatThrownBy(trial.gateway::runProgramme).hasMessageContaining("before all cards were armed");
        }
    }

    @Test
    void aTriggerThatNeverComesEndsAtItsDeadlineWithNoRun() {
        String conditions = "conditions: [{name: a, start: trigger, triggerTimeout: 0.1, zeros: never}]";
        try (var trial = new Trial(folder, "devices: [{driver: counting}]\n", conditions)) {
            assertThatThrownBy(trial.gateway::runProgramme).hasMessageContaining("no trigger came within 0.1 s");

            assertThat(trial.gateway.status().getTrigger()).isEqualTo(TriggerState.TIMED_OUT);
            assertThat(trial.recordings(RunRole.RUN)).isEmpty();
        }
    }

    @Test
    void theOperatorCanStartInPlaceOfTheTrigger() {
        String conditions = "conditions: [{name: a, start: trigger, seconds: 0.1, zeros: never}]";
        try (var trial = new Trial(folder, "devices: [{driver: counting}]\n", conditions)) {
            trial.type("arm");
            trial.await(GatewayState.ARMED);
            assertThat(trial.gateway.status().getTrigger()).isEqualTo(TriggerState.WAITING);
            trial.type("start");
            trial.await(GatewayState.IDLE);

            assertThat(trial.recordings(RunRole.RUN).get(0).closed().getRows()).isEqualTo(100);
        }
    }

    @Test
    void wholePeriodsFollowThePulsesAndNotTheNominalPeriod() {
        String conditions =
                "conditions: [{name: a, test: sway, amplitude: 0.1, period: 10, start: trigger, periods: 20}]";
        try (var trial = new Trial(folder, Trial.RUDDER_AND_PROPELLER.replace("200", "1e6"), conditions)) {
            trial.gateway.runProgramme();

            // The rig's period is 10.007 s, and a twentieth of a period follows the last edge.
            assertThat(trial.recordings(RunRole.RUN).get(0).closed().getRows() / 100.0)
                    .isCloseTo(200.14 + 0.5, within(0.015));
        }
    }

    @Test
    void aRunThatWouldEatIntoTheDisksReserveIsRefusedAndOldRunsStay() {
        String devices = "devices: [{driver: counting}]\n";
        String conditions = "defaults: {start: auto, zeros: never, seconds: 0.1}\nconditions: [{name: a}]";
        try (var trial = new Trial(folder, devices, conditions)) {
            trial.gateway.runProgramme();
        }
        try (var trial =
                new Trial(folder, devices + "keepFreeMegabytes: 1e11\n", conditions.replace("]", ", {name: b}]"))) {
            assertThat(trial.type("arm")).startsWith("Refused").contains("must stay free");
            assertThat(trial.type("zero")).startsWith("Refused");
            assertThat(trial.recordings(RunRole.RUN)).hasSize(1);
        }
    }
}
