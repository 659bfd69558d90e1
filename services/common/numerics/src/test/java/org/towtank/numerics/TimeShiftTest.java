package org.towtank.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TimeShiftTest {
    @Test
    void halfASampleKeepsASineOfEightSamplesAPeriod() {
        double[] times = IntStream.range(0, 80).asDoubleStream().toArray();
        double[] lagging =
                Arrays.stream(times).map(t -> Math.sin(Math.PI * (t - 0.5) / 4)).toArray();

        double[] shifted = TimeShift.earlier(lagging, times, 0.5, 1.75);

        for (int row = 3; row < 76; row++) {
            assertThat(shifted[row]).isCloseTo(Math.sin(Math.PI * row / 4), within(2e-4));
        }
    }

    @Test
    void nothingIsMadeUpInAGapOrBeyondTheEnd() {
        double[] times = {0, 1, 2, 6, 7.2, 8};

        assertThat(TimeShift.earlier(times, times, 0.5, 1.75))
                .containsExactly(0.5, 1.5, Double.NaN, 6.5, 7.7, Double.NaN);
    }
}
