package org.towtank.campaign.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.towtank.numerics.Refusal;

class RunsTest {
    private final TestRecord record = new TestRecord().with("F", Math::sin);

    @Test
    void cutsToTheWindow() {
        Run run = record.run("{\"window\": [5, 7]}");

        assertThat(run.extent()).isEqualTo(new Window(5, 7));
        assertThat(run.series("F")).hasSize(201).startsWith(Math.sin(5));
        assertThat(record.warningCodes()).isEmpty();
    }

    @Test
    void refusesAWindowOutsideTheRecord() {
        assertThatThrownBy(() -> record.run("{\"window\": [30, 40]}"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("[30.0, 40.0]");
    }

    @Test
    void aStatedRateGoesBeforeTheTimeColumn() {
        assertThat(record.run("{\"rate\": 50}").step()).isCloseTo(0.02, within(1e-12));
    }

    @Test
    void recoversTheClockFromCoarseStamps() {
        Run run = record.with("t", t -> Math.floor(t * 10 + 1e-9) / 10).run();

        assertThat(run.step()).isCloseTo(0.01, within(1e-5));
        assertThat(run.gaps()).isEmpty();
    }

    @Test
    void emptyCellsBecomeAGap() {
        Run run = record.with("speed", t -> t > 4 && t < 5 ? Double.NaN : 1).run();

        assertThat(run.gaps()).containsExactly(new Window(4, 5));
        assertThat(run.series("F")[run.indexAt(5)]).isEqualTo(Math.sin(5));
        assertThat(record.warningCodes()).containsExactly("empty-cells", "gap");
    }

    @Test
    void anEmptyColumnCostsNoSamples() {
        Run run = record.with("speed", t -> Double.NaN).run();

        assertThat(run.size()).isEqualTo(2000);
        assertThat(run.isRecorded("speed")).isFalse();
        assertThat(record.warningCodes()).containsExactly("empty-cells");
    }

    @Test
    void slowChannelsAreFilledIn() {
        Run run = record.with("speed", t -> t == Math.rint(t) ? 2 * t : Double.NaN)
                .with("temperature", t -> t == 0 ? 17.5 : Double.NaN)
                .run();

        assertThat(run.size()).isEqualTo(2000);
        assertThat(run.series("speed")[250]).isCloseTo(5, within(1e-12));
        assertThat(run.series("temperature")).containsOnly(17.5);
        assertThat(record.warningCodes()).isEmpty();
    }

    @Test
    void aChannelThatFailedIsNotFilledIn() {
        Run run = record.with("speed", t -> t <= 4 ? 1 : Double.NaN).run();

        assertThat(run.extent()).isEqualTo(new Window(0, 4));
        assertThat(record.warningCodes()).containsExactly("empty-cells");
    }
}
