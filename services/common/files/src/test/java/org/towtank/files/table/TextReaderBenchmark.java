package org.towtank.files.table;

import java.io.BufferedWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.towtank.files.Tables;

/** The text reader's warm speed on a 40 s, 1 kHz record of 7 columns, and on one ten times as long. */
public final class TextReaderBenchmark {
    private static final int ROWS = 40_000;
    private static final long WARM_UP_NANOS = 3_000_000_000L;

    private TextReaderBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        DoubleFunction<String> sixDigits =
                value -> BigDecimal.valueOf(value).round(new MathContext(6)).toString();
        measure("six digits", ROWS, "UTF-8", ",", sixDigits);
        measure("six digits, ten times as long", 10 * ROWS, "UTF-8", ",", sixDigits);
        measure("17 digits", ROWS, "UTF-8", ",", Double::toString);
        measure(
                "Windows-1251, decimal commas",
                ROWS,
                "windows-1251",
                ";",
                value -> sixDigits.apply(value).replace('.', ','));
    }

    private static void measure(String name, int rows, String encoding, String separator, DoubleFunction<String> format)
            throws IOException {
        Path file = Files.createTempFile("towtank-bench", ".csv");
        try {
            var random = new Random(1);
            try (BufferedWriter out = Files.newBufferedWriter(file, Charset.forName(encoding))) {
                out.write(String.join(separator, "Время", "X", "Y", "N", "y", "psi", "trigger") + "\n");
                for (int row = 0; row < rows; row++) {
                    out.write(format.apply(row / 1000.0));
                    for (int column = 1; column < 7; column++) {
                        out.write(separator + format.apply(10 * random.nextGaussian()));
                    }
                    out.write('\n');
                }
            }
            long warm = System.nanoTime() + WARM_UP_NANOS;
            while (System.nanoTime() < warm) {
                Tables.read(file, ReadOptions.DETECT);
            }
            double[] seconds = new double[Math.max(7, 40 * ROWS / rows)];
            for (int i = 0; i < seconds.length; i++) {
                long start = System.nanoTime();
                if (Tables.read(file, ReadOptions.DETECT).columns().get(6).values().length != rows) {
                    throw new AssertionError("rows were lost");
                }
                seconds[i] = (System.nanoTime() - start) / 1e9;
            }
            Arrays.sort(seconds);
            System.out.printf(
                    Locale.ROOT,
                    "text reader, %s: %.0f MB/s (target 100)%n",
                    name,
                    (double) Files.size(file) / 1e6 / seconds[seconds.length / 2]);
        } finally {
            Files.delete(file);
        }
    }
}
