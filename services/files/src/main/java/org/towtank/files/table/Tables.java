package org.towtank.files.table;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.towtank.numerics.Refusal;

/** Reads a table of delimited text. */
public final class Tables {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");

    private Tables() {}

    public static Table read(Path file, ReadOptions options) {
        List<String> lines = decode(file, options).lines().toList();
        String last = lines.stream().filter(line -> !line.isBlank()).reduce("", (earlier, later) -> later);
        String separator = last.contains("\t") ? "\t" : last.contains(";") ? ";" : ",";
        List<String[]> rows =
                lines.stream().map(line -> line.split(separator, -1)).toList();
        int first = 1;
        while (first < rows.size() && !isData(rows.get(first))) {
            first++;
        }
        if (first >= rows.size()) {
            throw Refusal.of("%s has no rows of numbers. Check that it is the right file.", file.getFileName());
        }
        List<Column> columns = new ArrayList<>();
        for (int c = 0; c < rows.get(first - 1).length; c++) {
            columns.add(column(file, rows, first, c, options));
        }
        return new Table(Map.of("separator", separator), columns, null, List.of());
    }

    private static Column column(Path file, List<String[]> rows, int first, int index, ReadOptions options) {
        Heading heading = Heading.of(rows.get(first - 1)[index]);
        boolean isLabel = options.isLabel().test(heading.name(), heading.unit());
        List<String> labels = new ArrayList<>();
        double[] values = new double[rows.size() - first];
        int count = 0;
        String fault = null;
        for (int r = first; r < rows.size(); r++) {
            if (String.join("", rows.get(r)).isBlank()) {
                continue;
            }
            String cell = index < rows.get(r).length ? Cells.tidy(rows.get(r)[index]) : "";
            double value = Double.NaN;
            if (isLabel && !cell.isEmpty()) {
                if (!labels.contains(cell)) {
                    labels.add(cell);
                }
                value = labels.indexOf(cell);
            } else if (NUMBER.matcher(cell).matches()) {
                value = Double.parseDouble(cell.replace(',', '.'));
            } else if (fault == null && !cell.isEmpty() && !cell.equalsIgnoreCase("NaN")) {
                fault = file.getFileName() + ", line " + (r + 1) + ": \"" + cell + "\" is not a number. Correct it.";
            }
            values[count++] = value;
        }
        return new Column("", heading.name(), heading.unit(), java.util.Arrays.copyOf(values, count), labels, fault);
    }

    private static boolean isData(String[] row) {
        for (String cell : row) {
            if (NUMBER.matcher(cell.strip()).matches()) {
                return true;
            }
        }
        return false;
    }

    private static String decode(Path file, ReadOptions options) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            String utf8 = new String(bytes, StandardCharsets.UTF_8);
            if (options.encoding() == null && utf8.indexOf('\ufffd') < 0) {
                return utf8.replace("\ufeff", "");
            }
            String chinese = new String(bytes, Charset.forName("GB18030"));
            if (options.encoding() == null && chinese.indexOf('\ufffd') < 0) {
                return chinese;
            }
            return new String(bytes, Charset.forName(options.encoding() == null ? "windows-1251" : options.encoding()));
        } catch (IOException e) {
            throw Refusal.of("%s cannot be read. Check the path.", file);
        }
    }
}
