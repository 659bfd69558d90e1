package org.towtank.gateway.drivers.contec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.towtank.gateway.devices.InputDevice.Start.AT_ONCE;
import static org.towtank.gateway.devices.InputDevice.Start.RISING_EDGE;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towtank.events.Channel;
import org.towtank.gateway.devices.Acquisition;
import org.towtank.gateway.devices.DeviceException;
import org.towtank.gateway.devices.InputDevice;
import org.towtank.gateway.devices.Overrun;
import org.towtank.gateway.drivers.FakeCard;
import org.towtank.gateway.drivers.Rows;

/** Through JNA, against src/test/c/caio.c. */
class ContecDriverTest {
    private static final String TWO_INPUTS = "channels: [{name: Y, input: 5}, {name: X, input: 2}]\n";

    private final FakeCard fake = FakeCard.fresh("caio");
    private final Rows rows = new Rows(2);

    @AfterEach
    void theBoardIsFreed() {
        assertThat(fake.whole("open_handles")).isZero();
    }

    @Test
    void givesEveryScanOfTheWantedInputsInOrder() {
        try (InputDevice board = open(TWO_INPUTS);
                Acquisition run = board.arm(1000, AT_ONCE)) {
            for (double seconds : new double[] {0.0004, 0.0096, 7.99, 6}) {
                fake.advance(seconds);
                rows.drain(run);
            }
        }
        assertThat(rows.column(0)).isEqualTo(Rows.volts(5, 14_000));
        assertThat(rows.column(1)).isEqualTo(Rows.volts(2, 14_000));
    }

    @Test
    void reportsTheRateThatTheBoardTook() {
        try (InputDevice board = open(TWO_INPUTS)) {
            assertThat(board.arm(3000, AT_ONCE).rateHz()).isEqualTo(1e6 / 334);
        }
    }

    @Test
    void asksOnlyForWholeClockSteps() {
        try (InputDevice board = open(TWO_INPUTS + "clockStep: 10")) {
            assertThat(board.arm(3000, AT_ONCE).rateHz()).isEqualTo(1e6 / 330);
        }
    }

    @ParameterizedTest
    @CsvSource({"rising, 1", "falling, 0"})
    void givesNothingBeforeItsEdge(String edge, int isRising) {
        try (InputDevice board = open(TWO_INPUTS + "triggerEdge: " + edge);
                Acquisition run = board.arm(1000, RISING_EDGE)) {
            fake.call("edge", 1 - isRising);
            fake.advance(60);
            assertThat(rows.drain(run).column(0)).isEmpty();

            fake.call("edge", isRising);
            fake.advance(0.25);
            assertThat(rows.drain(run).column(0)).isEqualTo(Rows.volts(5, 250));
        }
    }

    @Test
    void closingDisarms() {
        try (InputDevice board = open(TWO_INPUTS)) {
            Acquisition run = board.arm(1000, RISING_EDGE);
            fake.call("fail", "AioStopAi", 21480);
            run.close();

            assertThat(fake.whole("is_busy")).isZero();
            assertThatThrownBy(() -> rows.drain(run)).hasMessageContaining("has been closed");
        }
    }

    @Test
    void anOverflowComesAfterTheScansBeforeItAndSparesTheNextRun() {
        try (InputDevice board = open(TWO_INPUTS)) {
            try (Acquisition run = board.arm(1000, AT_ONCE)) {
                fake.advance(11);
                assertThatThrownBy(() -> rows.drain(run)).isInstanceOf(Overrun.class);
                assertThat(rows.column(1)).isEqualTo(Rows.volts(2, 10_000));
            }
            try (Acquisition run = board.arm(1000, AT_ONCE)) {
                fake.advance(0.1);
                assertThat(new Rows(2).drain(run).column(1)).isEqualTo(Rows.volts(2, 100));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0x20000, keep up with its clock", "0x40000, status 0x40000", "0x80000, 0x80000", "0, by itself"})
    void dataThatSimplyEndsIsAFailure(int status, String reason) {
        try (InputDevice board = open(TWO_INPUTS);
                Acquisition run = board.arm(1000, AT_ONCE)) {
            fake.advance(0.3);
            fake.call("end", status);

            assertThatThrownBy(() -> rows.drain(run))
                    .isInstanceOf(DeviceException.class)
                    .hasMessageContaining(reason);
            assertThat(rows.column(0)).hasSize(300);
        }
    }

    @Test
    void aShortOrEmptyReadLosesNothing() {
        try (InputDevice board = open(TWO_INPUTS);
                Acquisition run = board.arm(1000, AT_ONCE)) {
            fake.advance(0.3);
            fake.call("fail", "AioGetAiSamplingDataEx", 21885);
            rows.drain(run);
            fake.call("shorten_read", 7);

            assertThat(rows.drain(run).column(0)).isEqualTo(Rows.volts(5, 300));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'[-2.5, 2.5]', V, 2, 2.498779296875",
        "'[0, 5]', V, 51, 4.998779296875",
        "'[4, 20]', mA, 101, 19.99609375"
    })
    void aChannelsRangeEndsAtTheConvertersTopCode(String range, String unit, int code, double top) {
        try (InputDevice board = open(TWO_INPUTS + "bits: 12\nrange: " + range + "\nunit: " + unit)) {
            Channel channel = board.channels().get(0);

            assertThat(fake.whole("range")).isEqualTo(code);
            assertThat(channel.getHighest()).isEqualTo(top);
            assertThat(channel.getUnit()).isEqualTo(unit);
        }
    }

    @Test
    void refusesWhatTheBoardCannotDo() {
        assertThatThrownBy(() -> open(TWO_INPUTS + "device: AIO007"))
                .hasMessageContainingAll("CONTEC AIO007", "10000: fake text 10000", "CONTEC's utility");
        assertThatThrownBy(() -> open("wiring: differential\nchannels: [{name: X, input: 8}]"))
                .hasMessageContainingAll("scan inputs 0 to 8", "fewer inputs");
        assertThatThrownBy(() -> open(TWO_INPUTS + "range: [-3, 3]")).hasMessageContainingAll("range:", "[-2.5, 2.5]");
        assertThatThrownBy(() -> open(TWO_INPUTS + "range: [-1, 1]")).hasMessageContaining("21060");
        assertThatThrownBy(() -> open(TWO_INPUTS.replace('5', '2'))).hasMessageContaining("already taken by Y");
        try (InputDevice board = open(TWO_INPUTS + "range: [-1, 1]\nfixedRange: true")) {
            assertThatThrownBy(() -> board.arm(20_000, AT_ONCE)).hasMessageContaining("6 inputs at 20000.0 Hz");
            assertThatThrownBy(() -> open(TWO_INPUTS)).hasMessageContaining("Another program holds the board");
        }
    }

    private InputDevice open(String yaml) {
        var driver = new ContecDriver();
        return driver.open(fake.with(driver, yaml));
    }
}
