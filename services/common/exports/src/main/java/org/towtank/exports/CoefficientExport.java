package org.towtank.exports;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.towtank.campaign.result.Result;
import org.towtank.numerics.Refusal;

/** Plain text for other programs: sections of blank-separated columns at full precision, and comments after {@code #}. */
final class CoefficientExport {
    private CoefficientExport() {}

    static void write(Result result, OutputStream out) throws IOException {
        if (result.failure() != null) {
            throw Refusal.of("%s has no coefficients. %s", result.campaign(), result.failure());
        }
        var text = new StringBuilder("# Towtank coefficients, format 1\n");
        Sheet.settings(result)
                .rows()
                .forEach(row ->
                        comment(text, row.get(0).asText() + ": " + row.get(1).asText()));
        result.warnings()
                .forEach(warning -> comment(
                        text,
                        "warning " + warning.code() + ": " + (warning.standsOut() ? "PROBABLY WRONG. " : "")
                                + warning.message()));
        // Programs may read the first section's words by their place, so the intervals have one of their own.
        Sheet values = Sheet.values(result);
        section(text, values.part("results", List.of("name", "value", "uncertainty", "unit")));
        section(text, values.part("intervals", List.of("name", "low", "high", "scatter", "dof", Sheet.BASIS)));
        Sheet.tables(result).stream().filter(CoefficientExport::isOutcome).forEach(sheet -> section(text, sheet));
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** Tables of runs, and of points with their residuals, only show how the coefficients came about. */
    private static boolean isOutcome(Sheet table) {
        return table.headings().stream().noneMatch(heading -> heading.matches("run|(residual\\w+|\\w+Residual)( .*)?"));
    }

    private static void comment(StringBuilder text, String line) {
        text.append("# ")
                .append(line.replaceAll("[\\p{Cc}\\u2028\\u2029]", " "))
                .append('\n');
    }

    private static void section(StringBuilder text, Sheet sheet) {
        List<List<String>> lines = new ArrayList<>(List.of(sheet.headings().stream()
                .map(heading -> heading.replace(" ", ""))
                .toList()));
        sheet.rows()
                .forEach(row ->
                        lines.add(row.stream().map(CoefficientExport::word).toList()));
        int[] widths = new int[sheet.headings().size()];
        for (List<String> line : lines) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], line.get(i).length());
            }
        }
        text.append("\n[").append(sheet.name()).append("]\n");
        for (List<String> line : lines) {
            for (int i = 0; i < widths.length - 1; i++) {
                text.append(line.get(i))
                        .append(" ".repeat(widths[i] - line.get(i).length() + 2));
            }
            text.append(line.get(widths.length - 1)).append('\n');
        }
    }

    /** One word without blanks: a dash for no value, and JSON quotes round text that needs them. */
    private static String word(JsonNode cell) {
        String text = cell.asText("");
        if (text.isEmpty()) {
            return "-";
        }
        return !cell.isTextual() || text.matches("[\\p{L}\\p{N}][^\\s\\p{Cc}\"#]*") ? text : cell.toString();
    }
}
