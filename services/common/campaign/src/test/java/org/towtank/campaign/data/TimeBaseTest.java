package org.towtank.campaign.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The true sample times are the simulation's input. */
class TimeBaseTest {
    @ParameterizedTest
    @CsvSource({
        "100, 1",
        "100, 0.1",
        "1000, 0.015625",
        "980, 0.001",
        "1024, 0.001",
        "300, 0.001",
        "128, 0.01",
        "60, 0.01"
    })
    void recoversTheRateFromRoundedStamps(double rate, double resolution) {
        double[] truth = clock(rate, 20.4);

        double[] times = TimeBase.of(stamped(truth, t -> Math.floor(t / resolution) * resolution));

        assertThat(worstError(times, truth)).isLessThan(0.1 / rate);
        assertThat(TimeBase.gaps(times, TimeBase.usualStep(times))).isEmpty();
    }

    @Test
    void takesALateStampForJitterAndALastingDelayForAGap() {
        var random = new Random(1);
        double[] truth =
                Arrays.stream(clock(200, 30)).filter(t -> t < 10 || t > 10.012).toArray();
        double[] stamps = stamped(truth, t -> t + 0.004 * (random.nextDouble() - 0.5));
        stamps[4000] += 0.012;
        stamps[4001] = stamps[4000] + 1e-4;
        stamps[4002] = stamps[4000] + 2e-4;

        double[] times = TimeBase.of(stamps);

        assertThat(worstError(times, truth)).isLessThan(5e-4);
        assertThat(TimeBase.gaps(times, TimeBase.usualStep(times))).hasSize(1);
    }

    @Test
    void keepsSingleLostSamplesAsGaps() {
        double[] truth = IntStream.range(0, 3000)
                .filter(i -> i % 700 != 350 && i != 90)
                .mapToDouble(i -> i / 100.0)
                .toArray();

        double[] times = TimeBase.of(truth);

        assertThat(worstError(times, truth)).isLessThan(1e-9);
        assertThat(TimeBase.gaps(times, 0.01)).hasSize(5);
    }

    @Test
    void findsALostSecondAmongStampsOfWholeSeconds() {
        double[] truth =
                Arrays.stream(clock(100, 40)).filter(t -> t < 20 || t >= 21).toArray();

        assertThat(worstError(TimeBase.of(stamped(truth, Math::floor)), truth)).isLessThan(0.011);
    }

    @Test
    void keepsStampsThatFollowNoClock() {
        double[] stamps = IntStream.range(0, 1000)
                .mapToDouble(i -> i * 0.01 + i * i * 2e-6)
                .toArray();

        assertThat(worstError(TimeBase.of(stamps), stamps)).isLessThan(1e-9);
    }

    @Test
    void refusesTimeThatGoesBackOrStandsStill() {
        assertThatThrownBy(() -> TimeBase.of(new double[] {0, 1, 2, 3, 0, 1, 2}))
                .hasMessageContaining("goes back from 3.0 s to 0.0 s at data row 5");
        assertThatThrownBy(() -> TimeBase.of(new double[] {5, 5, 5, 5})).hasMessageContaining("\"rate\"");
        assertThatThrownBy(() -> TimeBase.of(new double[] {0, 0, 0, 1, 1, 1})).hasMessageContaining("\"rate\"");
    }

    private static double[] clock(double rate, double duration) {
        return IntStream.range(0, (int) (rate * duration))
                .mapToDouble(i -> 0.37003 + i / rate)
                .toArray();
    }

    private static double[] stamped(double[] truth, DoubleUnaryOperator stamp) {
        return Arrays.stream(truth).map(stamp).toArray();
    }

    /** Apart from a constant offset, which no analysis depends on. */
    private static double worstError(double[] times, double[] truth) {
        return IntStream.range(0, times.length)
                .mapToDouble(i -> Math.abs(times[i] - times[0] - (truth[i] - truth[0])))
                .max()
                .orElseThrow();
    }
}
