package org.towtank.campaign.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DelaysTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.04, 0.0137, 0.004, -0.025})
    void aLaggingChannelIsPutBackOnTheOthersTime(double delay) {
        TestRecord record = new TestRecord()
                .with("F", t -> Math.sin(3 * (t - delay)))
                .withSensors("{'F': {'delay': " + delay + "}}");

        Run run = record.run();

        // At an end a straight line serves, which may miss by (step · frequency)² / 8.
        assertThat(run.series("F"))
                .containsExactly(
                        Arrays.stream(run.times()).map(t -> Math.sin(3 * t)).toArray(), within(1.2e-4));
        assertThat(run.size()).isEqualTo(2000 - (int) Math.ceil(100 * Math.abs(delay)));
        assertThat(record.warningCodes()).isEmpty();
    }

    @Test
    void aMarkerIsNotSmearedOverItsNeighboursAndTheGainStillApplies() {
        TestRecord record = new TestRecord()
                .with("F", t -> t == 7 ? -1e6 : t - 0.015)
                .withSensors("{'F': {'gain': 2, 'delay': 0.015}}");

        Run run = record.run();

        assertThat(run.series("F"))
                .containsExactly(Arrays.stream(run.times()).map(t -> 2 * t).toArray(), within(1e-9));
        assertThat(record.warningCodes()).containsExactly("impossible-samples");
    }

    @Test
    void aDelayInMillisecondsIsWarnedOfAndOneOfTimeRefused() {
        TestRecord record = new TestRecord().with("F", t -> t).withSensors("{'F': {'delay': 4}}");
        record.run();

        assertThat(record.warningCodes()).containsExactly("implausible");
        assertThatThrownBy(() -> record.withSensors("{'t': {'delay': 0.1}}")).hasMessageContaining("sensors.t.delay");
    }
}
