package org.towtank.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected windows are those of the simulated speed profiles. */
class SteadyStretchTest {
    private static final double STEP = 0.01;

    @Test
    void findsThePlateauAtAnySpeedLengthRateAndNoise() {
        var random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            double speed = (0.1 + 5 * random.nextDouble()) * (trial % 5 == 0 ? -1 : 1);
            double start = 3 + 10 * random.nextDouble();
            double end = start + 4 + 30 * random.nextDouble();
            double step = new double[] {0.001, 0.01, 0.1}[trial % 3];
            double noise = Math.abs(speed) * 0.01 * (trial % 4) * Math.sqrt(0.001 / step);
            double[] record =
                    record(end + 12, step, noise, t -> speed * ramp(t, 2, start) * (1 - ramp(t, end, end + 4)));

            assertWithin(SteadyStretch.of(record, step), step, start, end);
        }
    }

    @Test
    void waitsForTheDriveToStopRinging() {
        double[] record = record(
                40,
                STEP,
                0.002,
                t -> t < 5
                        ? 0.4 * t
                        : (2 + 0.1 * Math.exp(-(t - 5) / 1.5) * Math.sin(3 * (t - 5))) * (1 - ramp(t, 30, 33)));

        assertWithin(SteadyStretch.of(record, STEP), STEP, 8.5, 30);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 4})
    void leavesOutTheReturnTripWhetherItIsLongerOrFaster(double astern) {
        double back = 30 + 20 / astern;
        double[] record = record(
                back + 5,
                STEP,
                0.002,
                t -> ramp(t, 2, 5) * (1 - ramp(t, 22, 24)) - astern * ramp(t, 27, 30) * (1 - ramp(t, back, back + 2)));

        assertWithin(SteadyStretch.of(record, STEP), STEP, 5, 22);
    }

    @Test
    void isNotBrokenByGlitchesOfTheEncoder() {
        double[] record = record(40, STEP, 0.002, t -> ramp(t, 2, 5) * (1 - ramp(t, 30, 33)));
        record[1200] = 0;
        record[1900] = 200;
        record[2400] = 0;

        assertWithin(SteadyStretch.of(record, STEP), STEP, 5, 30);
    }

    @Test
    void acceptsARippleAndACoarseTachometer() {
        double[] record = record(
                40,
                STEP,
                0,
                t -> Math.rint(100 * ramp(t, 2, 5) * (1 - ramp(t, 30, 33)) * (1.204 + 0.012 * Math.sin(4 * t))) / 100);

        assertWithin(SteadyStretch.of(record, STEP), STEP, 5, 30);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1.5})
    void keepsAllOfARecordWhoseSpeedNeverChanges(double speed) {
        assertThat(SteadyStretch.of(record(10, STEP, 0.003, t -> speed), STEP)).isEqualTo(new SteadyStretch(0, 1000));
        assertThat(SteadyStretch.of(new double[] {speed, speed, speed}, STEP)).isEqualTo(new SteadyStretch(0, 3));
    }

    @Test
    void refusesACarriageThatBrakesAsSoonAsItIsUpToSpeed() {
        double[] record = record(25, STEP, 0.002, t -> 2 * (ramp(t, 2, 12) - ramp(t, 12, 20)));

        assertThatThrownBy(() -> SteadyStretch.of(record, STEP))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("window");
    }

    private static void assertWithin(SteadyStretch stretch, double step, double start, double end) {
        assertThat(stretch.start() * step).isGreaterThanOrEqualTo(start);
        assertThat((stretch.end() - 1) * step).isLessThanOrEqualTo(end);
        assertThat((stretch.end() - stretch.start()) * step).isGreaterThan(0.75 * (end - start));
    }

    private static double ramp(double t, double from, double to) {
        return Math.max(0, Math.min(1, (t - from) / (to - from)));
    }

    private static double[] record(double seconds, double step, double noise, DoubleUnaryOperator speed) {
        var random = new Random(7);
        return IntStream.range(0, (int) Math.round(seconds / step))
                .mapToDouble(i -> speed.applyAsDouble(i * step) + noise * random.nextGaussian())
                .toArray();
    }
}
