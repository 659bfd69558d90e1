package org.towtank.campaign.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towtank.events.Channel;
import org.towtank.events.SampleEncoding;
import org.towtank.numerics.units.Unit;
import org.towtank.numerics.units.Units;

/** The expected values are those of the functions that were sampled. */
class ResamplerTest {
    private static final double[] SLOW = times(0, 10, 101);
    private static final double[] FAST = times(1.003, 100, 800);

    @ParameterizedTest
    @CsvSource({"20,1e-6", "8,2e-4", "4,0.023"})
    void aSineIsFollowedBetweenItsSamples(double samplesPerPeriod, double error) {
        DoubleUnaryOperator sine = t -> Math.sin(2 * Math.PI * 10 * t / samplesPerPeriod);

        assertThat(resampled("m/s", sine))
                .containsExactly(Arrays.stream(FAST).map(sine).toArray(), within(error));
    }

    @Test
    void aSetValueDoesNotOvershootItsJump() {
        assertThat(Arrays.stream(resampled("m/s", t -> t < 5 ? 0 : 1)))
                .contains(0.0, 1.0)
                .allMatch(value -> value >= 0 && value <= 1);
    }

    @Test
    void anAngleGoesTheShortWayRound() {
        double[] angles = resampled("deg", t -> 100 * t % 360);

        for (int i = 0; i < FAST.length; i++) {
            assertThat(Math.IEEEremainder(angles[i] - 100 * FAST[i], 360)).isCloseTo(0, within(1e-6));
        }
    }

    @Test
    void nothingIsMadeUpInAGapOrBeyondTheEnds() {
        double[] paused = Arrays.stream(SLOW).filter(t -> t < 4.05 || t > 5.95).toArray();

        assertThat(new Resampler(paused, true).covered(new double[] {-0.01, 3.95, 4.01, 5, 6.05, 10.01}))
                .containsExactly(3.95, 6.05);
    }

    private static double[] resampled(String symbol, DoubleUnaryOperator signal) {
        Unit unit = Units.parse(symbol).orElseThrow();
        var channel = new Channel("x", symbol, SampleEncoding.FLOAT64, 1.0, 0.0, List.of(), null, null);
        var column = new Binding.Column(Quantity.of("x", "a signal", unit), 0, channel, unit, false);
        return new Resampler(SLOW, false)
                .interpolated(column, Arrays.stream(SLOW).map(signal).toArray(), FAST);
    }

    private static double[] times(double start, double rateHz, int count) {
        return IntStream.range(0, count).mapToDouble(i -> start + i / rateHz).toArray();
    }
}
