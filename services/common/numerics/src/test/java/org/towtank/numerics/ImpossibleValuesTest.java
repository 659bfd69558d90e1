package org.towtank.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.towtank.numerics.ImpossibleValues.IN_POINTS;
import static org.towtank.numerics.ImpossibleValues.IN_SIGNAL;
import static org.towtank.numerics.ImpossibleValues.MARKERS_ONLY;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImpossibleValuesTest {
    private final Random random = new Random(2);

    @ParameterizedTest
    @ValueSource(doubles = {-1e6, 9999, -9999, -999.9, 9.9e37, Float.MAX_VALUE})
    void findsAMarkerHoweverOftenItStands(double marker) {
        for (int count : new int[] {1, 40, 700}) {
            double[] values = series(i -> i >= 100 && i < 100 + count ? marker : 20 + random.nextGaussian());
            for (ImpossibleValues rule : ImpossibleValues.values()) {
                assertThat(rule.find(values).stream())
                        .containsExactlyElementsOf(
                                IntStream.range(100, 100 + count).boxed().toList());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-32768, 8888, 1.234e12})
    void findsAnUnknownMarkerByItsDistance(double marker) {
        double[] values = series(i -> i == 55 || i == 500 || i == 722 ? marker : 20 + random.nextGaussian());

        assertThat(IN_SIGNAL.find(values).stream()).containsExactly(55, 500, 722);
    }

    @Test
    void aRealPeakAStepAndAPulseStay() {
        assertThat(
                        IN_SIGNAL
                                .find(series(i ->
                                        5000 * Math.exp(-Math.pow((i - 300) / 2.0, 2)) + random.nextGaussian()))
                                .stream())
                .isEmpty();
        assertThat(IN_SIGNAL.find(series(i -> (i == 300 ? 400 : 20) + random.nextGaussian())).stream())
                .isEmpty();
        assertThat(IN_SIGNAL.find(series(i -> (i > 950 ? 5000 : 0) + random.nextGaussian())).stream())
                .isEmpty();
        assertThat(MARKERS_ONLY.find(series(i -> i == 300 ? 4095 : 1)).stream()).isEmpty();
    }

    @Test
    void aSignalMayPassThroughAMarkersValue() {
        assertThat(IN_SIGNAL.find(series(i -> i)).stream()).isEmpty();
        assertThat(IN_SIGNAL.find(series(i -> 9000 + i)).stream()).isEmpty();
        assertThat(IN_POINTS.find(new double[] {999, 999, 999, 999}).stream()).isEmpty();
        assertThat(IN_POINTS.find(new double[] {120, 450, 999, 300}).stream()).isEmpty();
    }

    private static double[] series(IntToDoubleFunction sample) {
        return IntStream.range(0, 1000).mapToDouble(sample).toArray();
    }
}
