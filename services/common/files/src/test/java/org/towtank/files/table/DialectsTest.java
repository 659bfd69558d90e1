package org.towtank.files.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables of any size, saved in seeded combinations of habits, must give back the numbers that were written. */
class DialectsTest {
    private static final List<String> NAMES = List.of("t", "Y", "speed", "Момент", "p1", "Курс", "X");
    private static final List<String> UNITS = List.of("s", "кгс", "m/s", "Н·м", "Torr", "град", "N");

    private final Random random = new Random(8);

    @Test
    void anyCombinationGivesTheNumbersWritten(@TempDir Path folder) {
        for (int round = 0; round < Integer.getInteger("fuzz.rounds", 600); round++) {
            int width = 2 + random.nextInt(NAMES.size() - 1);
            double[][] columns = new double[width][pick(2, 5, 30, 400)];
            String text = save(columns);
            Charset charset = Charset.forName(pick("UTF-8", "UTF-16", "windows-1251", "IBM866"));

            Table table = new Samples(folder).read(text.getBytes(charset), pick(Samples.KNOWING, ReadOptions.DETECT));

            String about = charset + "\n"
                    + text.substring(0, Math.min(text.length(), 400)).replace('\r', '\n');
            List<Column> read = table.columns().stream()
                    .filter(column -> !column.name().equals("note"))
                    .toList();
            assertThat(read).as(about).extracting(Column::name).isEqualTo(NAMES.subList(0, width));
            assertThat(read).as(about).extracting(Column::unit).isEqualTo(UNITS.subList(0, width));
            assertThat(read).as(about).extracting(Column::fault).containsOnlyNulls();
            assertThat(read.stream().map(Column::values).toArray()).as(about).isEqualTo(columns);
        }
    }

    /** Fills the columns, and returns their text. */
    private String save(double[][] columns) {
        String separator = pick(",", ", ", ";", "; ", "\t", " ", "   ");
        boolean isSpaced = separator.isBlank() && !separator.equals("\t");
        String quote = pick("", "", "", "\"");
        boolean hasCommas = random.nextBoolean() && (!separator.startsWith(",") || !quote.isEmpty());
        String trailer = pick("", "", separator);
        int note = isSpaced ? -1 : pick(-1, -1, 0, columns.length);
        String heading = pick("%s [%s]", "%s (%s)", separator.startsWith(",") ? "%s/%s" : "%s, %s", "%s");
        String number = pick("%.1f", "%.2f", "%.5f", "%.4E");

        List<List<String>> rows = new ArrayList<>();
        rows.add(cells(
                columns.length,
                i -> heading.replaceFirst("%s", NAMES.get(i)).replace("%s", UNITS.get(i)),
                note,
                "note"));
        if (heading.equals("%s")) {
            rows.add(cells(columns.length, UNITS::get, note, ""));
        }
        for (int row = 0; row < columns[0].length; row++) {
            List<String> numbers = new ArrayList<>();
            for (double[] column : columns) {
                numbers.add(String.format(Locale.ROOT, number, 50 * random.nextGaussian()));
                column[row] = Double.parseDouble(numbers.get(numbers.size() - 1));
            }
            rows.add(cells(
                    columns.length,
                    i -> numbers.get(i).replace('.', hasCommas ? ',' : '.'),
                    note,
                    pick("ok", "run 12", "")));
        }
        String end = pick("\n", "\r\n", "\r");
        String preamble = pick(
                "",
                "Опыт 12, модель 7\n\n",
                "# made 2024-03-01 10:00:00\n# rate: 100 Hz\n",
                "Rate" + separator + "100\nOperator" + separator + "7\n");
        return preamble.replace("\n", end)
                + rows.stream()
                        .map(row -> quote + String.join(quote + separator + quote, row) + quote + trailer + end)
                        .collect(Collectors.joining());
    }

    private static List<String> cells(int count, IntFunction<String> cell, int noteAt, String note) {
        List<String> cells =
                new ArrayList<>(IntStream.range(0, count).mapToObj(cell).toList());
        if (noteAt >= 0) {
            cells.add(noteAt, note);
        }
        return cells;
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
