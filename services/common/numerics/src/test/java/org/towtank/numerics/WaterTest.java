package org.towtank.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WaterTest {
    /** Validation against ITTC 7.5-02-01-03; viscosities in 10⁻⁶ m²/s. */
    @ParameterizedTest
    @CsvSource({
        "1, 999.9018, 1.7312, 1028.0941, 1.7926",
        "5, 999.9666, 1.5182, 1027.7225, 1.5762",
        "10, 999.7025, 1.3063, 1027.0000, 1.3604",
        "15, 999.1026, 1.1386, 1026.0210, 1.1892",
        "20, 998.2072, 1.0034, 1024.8103, 1.0508",
        "25, 997.0476, 0.89266, 1023.3873, 0.93713",
        "30, 995.6495, 0.80071, 1021.7694, 0.84253",
        "35, 994.0333, 0.72344, 1019.9727, 0.76285",
        "40, 992.2164, 0.65785, 1018.0142, 0.69503"
    })
    void meetsTheIttcRows(double celsius, double freshRho, double freshNu, double seaRho, double seaNu) {
        assertThat(Water.fresh(celsius).density()).isCloseTo(freshRho, withinPercentage(0.001));
        assertThat(Water.fresh(celsius).viscosity()).isCloseTo(freshNu * 1e-6, withinPercentage(0.01));
        assertThat(Water.sea(celsius).density()).isCloseTo(seaRho, withinPercentage(0.001));
        assertThat(Water.sea(celsius).viscosity()).isCloseTo(seaNu * 1e-6, withinPercentage(0.01));
    }

    /** Validation against Tanaka et al., Metrologia 38 (2001) 301, an independent formula for 0–40 °C. */
    @Test
    void freshDensityFollowsTanakaBetweenTheRowsAndOutToZero() {
        for (int tenths = 0; tenths <= 400; tenths++) {
            double t = tenths / 10.0;
            double tanaka = 999.97495 * (1 - Math.pow(t - 3.983035, 2) * (t + 301.797) / (522528.9 * (t + 69.34881)));
            assertThat(Water.fresh(t).density()).isCloseTo(tanaka, within(0.003));
        }
    }

    /** IAPWS gives 1.7918 mPa·s at 0 °C. */
    @Test
    void freshViscosityIsRightAtZero() {
        Water water = Water.fresh(0);
        assertThat(water.viscosity() * water.density()).isCloseTo(1.7918e-3, withinPercentage(0.1));
    }

    @Test
    void viscosityFallsEverMoreSlowlyAndDensityBendsOneWay() {
        for (DoubleFunction<Water> water : List.<DoubleFunction<Water>>of(Water::fresh, Water::sea)) {
            for (int halves = 1; halves < 80; halves++) {
                Water colder = water.apply((halves - 1) / 2.0);
                Water here = water.apply(halves / 2.0);
                Water warmer = water.apply((halves + 1) / 2.0);
                assertThat(here.viscosity())
                        .isGreaterThan(warmer.viscosity())
                        .isLessThan((colder.viscosity() + warmer.viscosity()) / 2);
                assertThat(here.density()).isGreaterThan((colder.density() + warmer.density()) / 2);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.1, 40.1, Double.NaN})
    void refusesOtherTemperatures(double celsius) {
        assertThatThrownBy(() -> Water.sea(celsius)).isInstanceOf(Refusal.class).hasMessageContaining(celsius + " °C");
    }
}
