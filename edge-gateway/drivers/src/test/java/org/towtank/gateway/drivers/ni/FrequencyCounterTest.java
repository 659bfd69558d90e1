package org.towtank.gateway.drivers.ni;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towtank.campaign.keys.Settings;
import org.towtank.gateway.drivers.FakeCard;
import org.towtank.gateway.drivers.Rows;

/** Validation against closed forms: each signal is made from its phase, and checked against that phase's slope. */
class FrequencyCounterTest {
    private static final double CLOCK_HZ = 1e6;
    private static final Settings CARD = FakeCard.settings(new NiFrequencyDriver(), """
            range: [5, 50000]
            channels: [{name: p, line: 31}, {name: q, line: 0}, {name: r, line: 31, range: [20000, 50000]}]
            encoders: [{name: U, line: 31, pulsesPerMetre: 1000, fastest: 5}]
            """);
    private static final PulseTrain WIDE = sensor(0);
    private static final PulseTrain NARROW = sensor(2);
    private static final PulseTrain ENCODER =
            PulseTrain.encoder(CARD.list("encoders").get(0));

    @Test
    void aSteadySignalIsReadToAboutOneSampleWhateverTheRowRate() {
        var random = new Random(5);
        for (int trial = 0; trial < 30; trial++) {
            double hertz = 6 * Math.pow(8000, random.nextDouble());
            double rateHz = 5 * Math.pow(2000, random.nextDouble());
            double phase = random.nextDouble();
            double[] readings = read(WIDE, rateHz, 0.6, square(time -> phase + hertz * time));

            double samplesTimed = CLOCK_HZ * Math.max(1 / hertz, 0.5 / rateHz);
            assertThat(Arrays.stream(readings))
                    .as("%s Hz in rows of %s Hz", hertz, rateHz)
                    .isNotEmpty()
                    .allMatch(reading -> Math.abs(reading / hertz - 1) < 2 / samplesTimed);
        }
    }

    @Test
    void aSwingingFrequencyIsReadWithNoLag() {
        double omega = 2 * Math.PI * 2;
        double[] readings = read(NARROW, 100, 1, square(time -> 30_000 * time - 5000 / omega * Math.cos(omega * time)));

        // The gate's mean of a sine. A lag of half a row would be 300 Hz off.
        double gain = Math.sin(omega / 200) / (omega / 200);
        assertThat(readings).hasSize(100);
        for (int row = 1; row < readings.length; row++) {
            assertThat(readings[row]).isCloseTo(30_000 + 5000 * gain * Math.sin(omega * row / 100), within(4.0));
        }
    }

    @Test
    void readingsDoNotDependOnWhereReadsEnd() {
        int[] levels = sample(0.3, square(time -> 0.7 + 23_456.7 * time));
        for (int i = 0; i < levels.length; i++) {
            levels[i] |= i / 40_000 % 2;
        }
        levels[100_000] ^= 1 << 31;
        levels[100_001] = levels[99_999];
        List<PulseTrain> trains = List.of(NARROW, sensor(1));
        Rows whole = feed(new FrequencyCounter(trains, CLOCK_HZ, 1000), 2, levels, FrequencyCounter.MOST_SAMPLES);

        for (int size : new int[] {1, 7, 4096}) {
            Rows pieces = feed(new FrequencyCounter(trains, CLOCK_HZ, 1000), 2, levels, size);
            assertThat(pieces.column(0)).isEqualTo(whole.column(0));
            assertThat(pieces.column(1)).hasSize(280).isEqualTo(whole.column(1));
        }
        assertThat(Arrays.stream(whole.column(1))).allMatch(hertz -> Math.abs(hertz - 12.5) < 1e-9);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStuckLineIsBlankUntilItRecovers(boolean level) {
        DoublePredicate sound = square(time -> 30_000 * time);
        double[] readings = read(NARROW, 100, 0.3, time -> (time > 0.1 && time < 0.2) ? level : sound.test(time));

        assertThat(blankRows(readings)).isEqualTo(IntStream.rangeClosed(10, 20).toArray());
        assertThat(readings[21]).isCloseTo(30_000, within(4.0));
    }

    @Test
    void aSpikeBlanksOnlyItsOwnRow() {
        DoublePredicate sound = square(time -> 25_000 * time);
        double[] readings = read(NARROW, 100, 0.1, time -> sound.test(time) ^ (time > 0.050_008 && time < 0.050_012));

        assertThat(blankRows(readings)).containsExactly(5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {19_000, 55_000, 400_000, 700_000})
    void aSignalOutsideItsRangeIsNeverRead(double hertz) {
        assertThat(Arrays.stream(read(NARROW, 100, 0.1, square(time -> hertz * time))))
                .isNotEmpty()
                .allMatch(reading -> reading.isNaN());
    }

    @Test
    void pulsesTooNarrowForTheClockAreReportedThoughThoseSeenAreInRange() {
        var counter = new FrequencyCounter(List.of(WIDE), CLOCK_HZ, 100);
        int[] levels = sample(0.05, time -> 31_234 * time % 1 < 0.02);
        counter.add(levels, levels.length);

        assertThat(counter.take(new double[1][10], 0, true)).isZero();
        assertThat(counter.faultInNextRow().orElseThrow()).contains("p (line 31", "a single sample");
    }

    @Test
    void anEncoderFollowsACarriageFromRestToRest() {
        // Speed sin²(π t / 2) m/s for two seconds, which covers one metre.
        DoubleUnaryOperator metres = time -> {
            double moving = Math.max(0, Math.min(2, time - 0.5));
            return moving / 2 - Math.sin(Math.PI * moving) / (2 * Math.PI);
        };
        double[] speeds = read(ENCODER, 100, 3, square(time -> 0.25 + 1000 * metres.applyAsDouble(time)));

        assertThat(speeds).hasSize(300);
        assertThat(Arrays.copyOf(speeds, 50)).containsOnly(0);
        assertThat(Arrays.copyOfRange(speeds, 250, 300)).containsOnly(0);
        for (int row = 75; row < 225; row++) {
            assertThat(speeds[row]).isCloseTo(Math.pow(Math.sin(Math.PI * (row / 100.0 - 0.5) / 2), 2), within(0.001));
        }
        assertThat(Arrays.stream(speeds).sum() / 100).isCloseTo(1, within(0.002));
    }

    @Test
    void anEncoderThatFallsSilentAtSpeedIsNotAStandstill() {
        double[] speeds = read(ENCODER, 100, 1, square(time -> 1500 * Math.min(time, 0.5)));

        assertThat(speeds[49]).isCloseTo(1.5, within(0.001));
        assertThat(blankRows(speeds)).isEqualTo(IntStream.range(50, 100).toArray());
    }

    private static PulseTrain sensor(int index) {
        return PulseTrain.sensor(CARD.list("channels").get(index), CARD);
    }

    private static DoublePredicate square(DoubleUnaryOperator cycles) {
        return time -> (long) Math.floor(2 * cycles.applyAsDouble(time)) % 2 == 0;
    }

    /** On line 31, whose bit is an int's sign. Line 5, which nothing is meant to be on, is noisy. */
    private static int[] sample(double seconds, DoublePredicate isHigh) {
        return IntStream.range(0, (int) (seconds * CLOCK_HZ))
                .map(i -> (isHigh.test(i / CLOCK_HZ) ? 1 << 31 : 0) | ((i % 2) << 5))
                .toArray();
    }

    private static double[] read(PulseTrain train, double rateHz, double seconds, DoublePredicate isHigh) {
        return feed(new FrequencyCounter(List.of(train), CLOCK_HZ, rateHz), 1, sample(seconds, isHigh), 9973)
                .column(0);
    }

    private static Rows feed(FrequencyCounter counter, int channels, int[] levels, int size) {
        var rows = new Rows(channels);
        double[][] columns = new double[channels][10_000];
        for (int from = 0; from < levels.length; from += size) {
            int[] piece = Arrays.copyOfRange(levels, from, Math.min(levels.length, from + size));
            counter.add(piece, piece.length);
            rows.add(columns, counter.take(columns, 0, false));
        }
        return rows;
    }

    private static int[] blankRows(double[] readings) {
        return IntStream.range(0, readings.length)
                .filter(row -> Double.isNaN(readings[row]))
                .toArray();
    }
}
