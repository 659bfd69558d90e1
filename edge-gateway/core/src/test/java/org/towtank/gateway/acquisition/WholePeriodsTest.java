package org.towtank.gateway.acquisition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Two periods of nominally 100 rows, so five rows follow the closing edge. */
class WholePeriodsTest {
    private final List<String> notes = new ArrayList<>();

    @Test
    void theStartingPulseNeedNotBeInTheRecord() {
        assertThat(rowsTaken(true, row -> row % 52 < 3)).isEqualTo(208 + 5);
        assertThat(rowsTaken(true, row -> row > 10 && row % 52 < 3)).isEqualTo(208 + 5);
        assertThat(notes).isEmpty();
    }

    @Test
    void aBouncingPulseCountsOnce() {
        assertThat(rowsTaken(true, row -> row % 52 < 6 && row % 2 == 0)).isEqualTo(208 + 5);
    }

    @Test
    void aRunStartedByHandCountsFromItsFirstEdge() {
        assertThat(rowsTaken(false, row -> row % 52 >= 30 && row % 52 < 33)).isEqualTo(30 + 208 + 5);
    }

    @Test
    void withoutPulsesItEndsByTheClockAndSaysSo() {
        assertThat(rowsTaken(true, row -> false)).isEqualTo(320);
        assertThat(notes).singleElement().asString().startsWith("4 pulses were missing");
    }

    private int rowsTaken(boolean startsOnEdge, IntPredicate isHigh) {
        double[] volts = IntStream.range(0, 1000)
                .mapToDouble(row -> isHigh.test(row) ? 5 : 0)
                .toArray();
        return new WholePeriods(2, 1, 100, 0, 1.5, startsOnEdge, notes::add)
                .accept(new double[][] {volts}, volts.length);
    }
}
