package org.towtank.gateway.drivers.ni;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.towtank.gateway.devices.InputDevice.Start.AT_ONCE;
import static org.towtank.gateway.devices.InputDevice.Start.RISING_EDGE;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towtank.events.Channel;
import org.towtank.gateway.devices.Acquisition;
import org.towtank.gateway.devices.InputDevice;
import org.towtank.gateway.devices.Overrun;
import org.towtank.gateway.drivers.FakeCard;
import org.towtank.gateway.drivers.Rows;

/** Through JNA, against src/test/c/nidaqmx.c. */
class NiAnalogDriverTest {
    private static final String CHANNELS = """
            wiring: single-ended
            channels: [{name: Y, input: 7}, {name: X, input: 3, range: [-1, 1], wiring: differential}]
            """;

    private final FakeCard fake = FakeCard.fresh("nidaqmx");
    private final Rows rows = new Rows(2);

    @AfterEach
    void everyTaskIsCleared() {
        assertThat(fake.whole("open_handles")).isZero();
    }

    @Test
    void givesEveryScanFromTheTriggerOnAtTheRateThatTheCardTook() {
        try (InputDevice card = open(CHANNELS);
                Acquisition run = card.arm(3000, RISING_EDGE)) {
            fake.advance(60);
            assertThat(rows.drain(run).column(0)).isEmpty();

            fake.call("edge", 1);
            fake.advance(9);
            rows.drain(run);

            assertThat(run.rateHz()).isEqualTo(20e6 / 6667);
            assertThat(rows.column(0)).isEqualTo(Rows.volts(7, 26_998));
            assertThat(rows.column(1)).isEqualTo(Rows.volts(3, 26_998));
        }
    }

    @Test
    void aChannelsOwnRangeAndWiringGoBeforeTheCards() {
        try (InputDevice card = open(CHANNELS)) {
            assertThat(card.channels()).extracting(Channel::getHighest).containsExactly(10.0, 1.0);
            assertThat(fake.whole("terminals", 7)).isEqualTo(10083);
            assertThat(fake.whole("terminals", 3)).isEqualTo(10106);
        }
    }

    @Test
    void keepsTheSamplesOfAReadThatTimesOut() {
        try (InputDevice card = open(CHANNELS);
                Acquisition run = card.arm(1000, AT_ONCE)) {
            fake.advance(0.5);
            fake.call("shorten_read", 13, -200284);

            assertThat(rows.drain(run).column(1)).isEqualTo(Rows.volts(3, 500));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {-200279, -200361, -200010, -200613, -200714, -200019})
    void keepsTheSamplesOfAReadThatOverruns(int code) {
        try (InputDevice card = open(CHANNELS);
                Acquisition run = card.arm(1000, AT_ONCE)) {
            fake.advance(0.5);
            fake.call("shorten_read", 13, code);

            assertThatThrownBy(() -> rows.drain(run))
                    .isInstanceOf(Overrun.class)
                    .hasMessageContaining("fake text Status Code: " + code);
            assertThat(rows.column(1)).isEqualTo(Rows.volts(3, 13));
        }
    }

    @Test
    void aStallLongerThanTheBufferIsAnOverrunAndSparesTheNextRun() {
        try (InputDevice card = open(CHANNELS + "bufferSeconds: 1")) {
            try (Acquisition run = card.arm(10_000, AT_ONCE)) {
                fake.advance(1);
                rows.drain(run);
                fake.advance(1.5);
                assertThatThrownBy(() -> rows.drain(run)).isInstanceOf(Overrun.class);
                assertThat(rows.column(0)).hasSize(10_000);
            }
            Acquisition run = card.arm(1000, AT_ONCE);
            fake.advance(0.1);
            assertThat(new Rows(2).drain(run).column(0)).isEqualTo(Rows.volts(7, 100));
        }
    }

    @Test
    void aReadAfterClosingDoesNotRestartTheCard() {
        try (InputDevice card = open(CHANNELS)) {
            Acquisition run = card.arm(1000, AT_ONCE);
            run.close();

            assertThatThrownBy(() -> rows.drain(run)).hasMessage("NI Dev1 has been closed.");
        }
    }

    @Test
    void onlyAWarningThatSpoilsReadingsIsRefused() {
        try (InputDevice card = open(CHANNELS)) {
            fake.call("fail", "DAQmxStartTask", 200011);
            assertThatThrownBy(() -> card.arm(1000, AT_ONCE))
                    .hasMessageContainingAll("fake text 200011", "more slowly");

            fake.call("fail", "DAQmxCfgInputBuffer", 200010);
            assertThat(card.arm(1000, AT_ONCE).rateHz()).isEqualTo(1000);
        }
    }

    @Test
    void refusesWhatTheCardCannotDo() {
        assertThatThrownBy(() -> open(CHANNELS + "device: Dev9")).hasMessageContainingAll("NI Dev9", "NI MAX");
        assertThatThrownBy(() -> open("channels: [{name: X, input: 32}]")).hasMessageContainingAll("ai32", "-200170");
        assertThatThrownBy(() -> open(CHANNELS + "range: [0, 24]")).hasMessageContaining("0.0 to 24.0 V on ai7");
        assertThatThrownBy(() -> open(CHANNELS + "range: [5, -5]")).hasMessageContaining("lowest first");
        try (InputDevice card = open(CHANNELS + "trigger: PFI9");
                InputDevice twin = open(CHANNELS)) {
            assertThatThrownBy(() -> card.arm(400_000, AT_ONCE)).hasMessageContaining("sample at 400000.0 Hz");
            assertThatThrownBy(() -> card.arm(1000, RISING_EDGE)).hasMessageContaining("/Dev1/PFI9");
            card.arm(1000, AT_ONCE);
            assertThatThrownBy(() -> twin.arm(1000, AT_ONCE)).hasMessageContaining("Another task holds the card");
        }
    }

    private InputDevice open(String yaml) {
        var driver = new NiAnalogDriver();
        return driver.open(fake.with(driver, yaml));
    }
}
