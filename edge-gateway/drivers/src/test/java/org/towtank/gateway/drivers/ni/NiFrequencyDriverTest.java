package org.towtank.gateway.drivers.ni;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.towtank.gateway.devices.InputDevice.Start.AT_ONCE;
import static org.towtank.gateway.devices.InputDevice.Start.RISING_EDGE;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.towtank.gateway.devices.Acquisition;
import org.towtank.gateway.devices.DeviceException;
import org.towtank.gateway.devices.InputDevice;
import org.towtank.gateway.devices.Overrun;
import org.towtank.gateway.drivers.FakeCard;
import org.towtank.gateway.drivers.Rows;

/** Through JNA, against the square waves of src/test/c/nidaqmx.c. */
class NiFrequencyDriverTest {
    static final String ALL_LINES = IntStream.range(0, 32)
            .mapToObj(line -> "{name: p" + line + ", line: " + line + "}")
            .collect(Collectors.joining(", ", "channels: [", "]\n"));

    private static final String TWO_LINES = """
            range: [20000, 45000]
            channels: [{name: bow, line: 0}, {name: stern, line: 9}]
            """;

    private final FakeCard fake = FakeCard.fresh("nidaqmx");
    private final Rows rows = new Rows(2);

    @AfterEach
    void everyTaskIsCleared() {
        assertThat(fake.whole("open_handles")).isZero();
    }

    @Test
    void timesAllThirtyTwoLinesByTheClockThatTheCardTook() {
        IntStream.range(0, 32).forEach(line -> fake.call("set_hertz", line, 30_000 + 311.7 * line));
        // The card makes 25 MHz of this.
        try (InputDevice card = open(ALL_LINES + "range: [20000, 45000]\nclock: 24000000");
                Acquisition run = card.arm(100, RISING_EDGE)) {
            var all = new Rows(32);
            fake.advance(5);
            assertThat(all.drain(run).column(0)).isEmpty();
            fake.call("edge", 1);
            fake.advance(0.2);
            fake.call("shorten_read", 1001, -200284);
            all.drain(run).drain(run);

            for (int line = 0; line < 32; line++) {
                double hertz = 30_000 + 311.7 * line;
                assertThat(Arrays.stream(all.column(line)))
                        .hasSize(20)
                        .allSatisfy(reading -> assertThat(reading).isCloseTo(hertz, withinPercentage(0.001)));
            }
        }
    }

    @Test
    void anEncoderGivesMetresPerSecondAndStoresHertz() {
        fake.call("set_hertz", 4, 3750.0);
        try (InputDevice card = open("encoders: [{name: U, line: 4, pulsesPerMetre: 2500, fastest: 4}]");
                Acquisition run = card.arm(100, AT_ONCE)) {
            fake.advance(0.1);

            assertThat(card.channels().get(0).getUnit()).isEqualTo("m/s");
            assertThat(card.channels().get(0).getScale()).isEqualTo(1 / 2500.0);
            assertThat(Arrays.stream(new Rows(1).drain(run).column(0)))
                    .hasSize(10)
                    .allSatisfy(speed -> assertThat(speed).isCloseTo(1.5, withinPercentage(0.01)));
        }
    }

    @Test
    void aLineThatDiesEndsTheRunAfterItsLastSoundRow() {
        try (InputDevice card = open(TWO_LINES);
                Acquisition run = card.arm(100, AT_ONCE)) {
            loseSternAfterATenthOfASecond(run);

            assertThatThrownBy(() -> rows.drain(run))
                    .isExactlyInstanceOf(DeviceException.class)
                    .hasMessageContainingAll("NI Dev2: stern (line 9", "at 0.100 s", "pulses ceased");
            assertThat(Arrays.stream(rows.column(1))).hasSize(10).allMatch(hertz -> Math.abs(hertz - 31_000) < 1);
        }
    }

    @Test
    void aLineThatDiesMayBeLeftBlankInstead() {
        try (InputDevice card = open(TWO_LINES + "onFault: blank");
                Acquisition run = card.arm(100, AT_ONCE)) {
            loseSternAfterATenthOfASecond(run);
            rows.drain(run);

            assertThat(Arrays.stream(rows.column(0))).hasSize(20).allMatch(hertz -> Math.abs(hertz - 30_000) < 1);
            assertThat(Arrays.stream(rows.column(1), 10, 20)).allMatch(hertz -> hertz.isNaN());
        }
    }

    @Test
    void aLineThatWasNeverAliveGivesNoRow() {
        fake.call("set_hertz", 0, 30_000.0);
        try (InputDevice card = open(TWO_LINES);
                Acquisition run = card.arm(100, AT_ONCE)) {
            fake.advance(0.1);

            assertThatThrownBy(() -> rows.drain(run)).hasMessageContainingAll("stern", "at 0.000 s");
            assertThat(rows.column(0)).isEmpty();
        }
    }

    @Test
    void anOverrunComesAfterTheRowsBeforeIt() {
        try (InputDevice card = open(TWO_LINES + "onFault: blank");
                Acquisition run = card.arm(1000, AT_ONCE)) {
            fake.advance(0.1);
            fake.call("shorten_read", 50_000, -200361);

            assertThatThrownBy(() -> rows.drain(run)).isInstanceOf(Overrun.class);
            assertThat(rows.column(0)).hasSize(5);
        }
    }

    @Test
    void aClockTooSlowForTheSignalIsRefused() {
        assertThatThrownBy(() -> open(TWO_LINES + "clock: 100000"))
                .hasMessageContainingAll("clock: 100000 Hz could miss pulses", "at least 360000");
        try (InputDevice card = open(TWO_LINES + "clock: 360000")) {
            assertThatThrownBy(() -> card.arm(100, AT_ONCE)).hasMessageContaining("took another clock: 359712 Hz");
        }
        try (InputDevice card = open(TWO_LINES + "clock: 400000")) {
            assertThatThrownBy(() -> card.arm(10_000, AT_ONCE)).hasMessageContaining("\"clock\" to 1000000");
        }
    }

    @Test
    void refusesLinesThatItCouldNotJudge() {
        assertThatThrownBy(() -> open("")).hasMessageContaining("no line to read");
        assertThatThrownBy(() -> open(ALL_LINES)).hasMessageContaining("channels[1].range: is missing");
        assertThatThrownBy(() -> open(ALL_LINES + "range: [0, 1000]")).hasMessageContaining("too slow to time");
        assertThatThrownBy(() -> open(TWO_LINES + "encoders: [{name: U, line: 9, pulsesPerMetre: 100, fastest: 4}]"))
                .hasMessageContaining("already taken by stern");
        assertThatThrownBy(() -> open("encoders: [{name: U, line: 9, pulsesPerMetre: 10, fastest: 4, slowest: 0.01}]"))
                .hasMessageContaining("at least 0.1");
    }

    private void loseSternAfterATenthOfASecond(Acquisition run) {
        fake.call("set_hertz", 0, 30_000.0);
        fake.call("set_hertz", 9, 31_000.0);
        fake.advance(0.1);
        rows.drain(run);
        fake.call("set_hertz", 9, 0.0);
        fake.advance(0.1);
    }

    private InputDevice open(String yaml) {
        var driver = new NiFrequencyDriver();
        return driver.open(fake.with(driver, "device: Dev2\n" + yaml));
    }
}
