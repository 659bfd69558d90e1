package org.towtank.files.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a table. For now only clean comma-separated UTF-8 with one header row. */
public final class Tables {
    private static final Pattern HEADER = Pattern.compile("(.*?)\\s*\\[(.*)]");

    private Tables() {}

    public static Table read(Path file, ReadOptions options) {
        try {
            List<String[]> rows = Files.readAllLines(file, Charset.forName("UTF-8")).stream()
                    .map(line -> line.split(",", -1))
                    .toList();
            List<Column> columns = new ArrayList<>();
            for (int c = 0; c < rows.get(0).length; c++) {
                Matcher header = HEADER.matcher(rows.get(0)[c]);
                String name = header.matches() ? header.group(1) : rows.get(0)[c];
                String unit = header.matches() ? header.group(2) : "";
                boolean isLabel = options.isLabel().test(name, unit);
                List<String> labels = new ArrayList<>();
                double[] values = new double[rows.size() - 1];
                String fault = null;
                for (int r = 1; r < rows.size(); r++) {
                    String cell = rows.get(r)[c];
                    if (isLabel && !labels.contains(cell)) {
                        labels.add(cell);
                    }
                    try {
                        values[r - 1] =
                                isLabel ? labels.indexOf(cell) : cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
                    } catch (NumberFormatException e) {
                        fault = file.getFileName() + ", line " + (r + 1) + ": \"" + cell
                                + "\" is not a number. Correct it.";
                    }
                }
                columns.add(new Column("", name, unit, values, labels, fault));
            }
            return new Table(Map.of(), columns, null, List.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
