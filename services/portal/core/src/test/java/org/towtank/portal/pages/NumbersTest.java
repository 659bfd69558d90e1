package org.towtank.portal.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {

    /** The first is the example of JCGM 100, 7.2.6; the others are rounded by its rule. */
    @ParameterizedTest
    @CsvSource({
        "10.05762, 0.027, 10.058 ± 0.027",
        "-0.01499312, 0.0000314, −0.014993 ± 0.000031",
        "82180.781, 231.217, 82180 ± 230",
        "0.0000012345, 0.000000021, (1.235 ± 0.021)×10⁻⁶",
        "0.0004, 2.5, 0.0 ± 2.5",
        "4.2, 1e-14, 4.200000 ± 0.000001",
        "486671712, , 4.8667×10⁸",
        "0, 0, 0"
    })
    void aValueIsRoundedToItsUncertainty(double value, Double uncertainty, String shown) {
        assertThat(Numbers.measured(value, uncertainty)).hasToString(shown);
    }

    @Test
    void aColumnLinesUpWithoutLosingItsSmallNumbers() {
        assertThat(formatted(-16, 0.5, 4)).containsExactly("−16.0", "0.5", "4.0");
        assertThat(formatted(123.456789, 2e-8, 0)).containsExactly("123.46", "2×10⁻⁸", "0.00");
    }

    @Test
    void whatIsShownReadsBackAsTheNumber() {
        var random = new Random(6);
        for (int trial = 0; trial < 2000; trial++) {
            double number = random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20);
            String text = Numbers.plain(number).replace("×10", "e").replaceAll("[−⁻]", "-");
            for (int digit = 0; digit < 10; digit++) {
                text = text.replace("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit), (char) ('0' + digit));
            }
            assertThat(Double.parseDouble(text) / number).isBetween(1 - 5.1e-5, 1 + 5.1e-5);
        }
    }

    private static Stream<String> formatted(double a, double b, double c) {
        List<Double> column = List.of(a, b, c);
        return column.stream().map(Numbers.column(column)::apply);
    }
}
