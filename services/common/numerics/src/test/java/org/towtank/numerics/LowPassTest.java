package org.towtank.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LowPassTest {
    private static final double STEP = 0.002;

    /** Closed form: two passes of a digital Butterworth filter of order 4 have the gain 1/(1 + (tan πfT/tan πf₀T)⁸). */
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 3, 5, 8, 40})
    void scalesASineByButterworthsGainAndDoesNotDelayIt(double hertz) {
        double[] sine = IntStream.range(0, 5000)
                .mapToDouble(i -> Math.sin(2 * Math.PI * hertz * i * STEP + 1))
                .toArray();
        double gain = 1 / (1 + Math.pow(Math.tan(Math.PI * hertz * STEP) / Math.tan(Math.PI * 5 * STEP), 8));

        double[] filtered = new LowPass(5, STEP).apply(sine);

        for (int i = 1000; i < 4000; i++) {
            assertThat(filtered[i]).isCloseTo(gain * sine[i], within(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3, 1000})
    void keepsALevelRightUpToTheEnds(int count) {
        double[] level = new double[count];
        Arrays.fill(level, 7.5);

        assertThat(new LowPass(5, STEP).apply(level)).containsExactly(level, within(1e-12));
    }

    @Test
    void refusesACutoffThatTheSamplesCannotCarry() {
        assertThatThrownBy(() -> new LowPass(250, STEP))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("500");
    }
}
