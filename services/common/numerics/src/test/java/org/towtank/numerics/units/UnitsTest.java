package org.towtank.numerics.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Factors are the published seven-digit conversion factors to SI. */
class UnitsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kgf        | FORCE         | 9.80665
            кгс        | FORCE         | 9.80665
            кГ         | FORCE         | 9.80665
            lbf        | FORCE         | 4.448222
            lb         | FORCE         | 4.448222
            千牛       | FORCE         | 1000
            KN         | FORCE         | 1000
            кH         | FORCE         | 1000
            mN         | FORCE         | 0.001
            Newtons    | FORCE         | 1
            N*m        | MOMENT        | 1
            N m        | MOMENT        | 1
            Nm         | MOMENT        | 1
            N-mm       | MOMENT        | 0.001
            кгс·см     | MOMENT        | 0.0980665
            牛米       | MOMENT        | 1
            ft·lbf     | MOMENT        | 1.355818
            lbf.in     | MOMENT        | 0.1129848
            knots      | SPEED         | 0.5144444
            kn         | SPEED         | 0.5144444
            уз.        | SPEED         | 0.5144444
            м/c        | SPEED         | 1
            m·s⁻¹      | SPEED         | 1
            米/秒      | SPEED         | 1
            km/h       | SPEED         | 0.2777778
            об/мин     | ANGULAR_SPEED | 0.1047198
            r/min      | ANGULAR_SPEED | 0.1047198
            RPM        | ANGULAR_SPEED | 0.1047198
            °/s        | ANGULAR_SPEED | 0.01745329
            º          | ANGLE         | 0.01745329
            Torr       | PRESSURE      | 133.3224
            мм вод. ст.| PRESSURE      | 9.80665
            mm H₂O     | PRESSURE      | 9.80665
            mm of water| PRESSURE      | 9.80665
            кгс/см²    | PRESSURE      | 98066.5
            psi        | PRESSURE      | 6894.757
            ㎜         | LENGTH        | 0.001
            мВ         | VOLTAGE       | 0.001
            µV         | VOLTAGE       | 1e-6
            mV/V       | BRIDGE_RATIO  | 0.001
            мс         | TIME          | 0.001
            ℃          | TEMPERATURE   | 1
            """)
    void converts(String text, Dimension dimension, double factor) {
        Unit unit = Units.parse(text, dimension).orElseThrow();

        assertThat(unit.dimension()).isEqualTo(dimension);
        assertThat(unit.factor()).isCloseTo(factor, withinPercentage(1e-4));
        assertThat(Units.parse(unit.symbol(), dimension)).contains(unit);
    }

    @Test
    void shiftsTemperatures() {
        assertThat(Units.parse("°F").orElseThrow().toSi(212)).isCloseTo(100, withinPercentage(1e-10));
        assertThat(Units.parse("K").orElseThrow().toSi(293.15)).isCloseTo(20, withinPercentage(1e-10));
    }

    @ParameterizedTest
    @CsvSource({"kN, SPEED, FORCE", "kg, FORCE, MASS", "кг, FORCE, MASS", "mN, MOMENT, FORCE", "N, MOMENT, FORCE"})
    void keepsAUnitInItsOwnDimension(String text, Dimension expected, Dimension own) {
        assertThat(Units.parse(text, expected).orElseThrow().dimension()).isEqualTo(own);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "mn", "mpa", "furlong", "10^3 N", "m/s^2", "N/m"})
    void doesNotGuess(String text) {
        assertThat(Units.parse(text)).isEmpty();
    }
}
