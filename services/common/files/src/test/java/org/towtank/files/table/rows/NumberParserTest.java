package org.towtank.files.table.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reference is the JDK's parser, which rounds correctly. */
class NumberParserTest {
    private final NumberParser parser = new NumberParser(null);
    private final Random random = new Random(8);

    @Test
    void readsBackEveryDoubleExactly() {
        for (int i = 0; i < 50_000; i++) {
            double value = i % 2 == 0 ? Double.longBitsToDouble(random.nextLong()) : random.nextGaussian();
            if (Double.isFinite(value)) {
                assertThat(parser.parse(Double.toString(value))).isEqualTo(value);
            }
        }
    }

    @Test
    void roundsAnyDigitsCorrectly() {
        for (int i = 0; i < 100_000; i++) {
            var text = new StringBuilder();
            random.ints(1 + random.nextInt(24), 0, 10).forEach(text::append);
            text.insert(random.nextInt(text.length() + 1), '.')
                    .append(i % 2 == 0 ? "" : "e" + (random.nextInt(70) - 35));
            assertThat(parser.parse(text.toString().replace('.', ','))).isEqualTo(Double.parseDouble(text.toString()));
        }
    }

    @Test
    void roundsTiesToEven() {
        for (int i = 0; i < 2000; i++) {
            double low = 1 + random.nextDouble();
            String tie =
                    new BigDecimal(low).add(new BigDecimal(Math.ulp(low) / 2)).toPlainString();
            assertThat(parser.parse(tie)).isEqualTo(Double.parseDouble(tie));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "-",
                ".",
                "e5",
                "1e",
                "1e+",
                "1.2.3",
                "1,23,456",
                "1 2",
                "0x10",
                "1f",
                "1d",
                "Infinity",
                "--1",
                "01.02.2024",
                "1.234.56"
            })
    void takesNothingElseForANumber(String text) {
        assertThat(parser.parse(text)).isNaN();
    }
}
