package org.towtank.exports;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.Spelling;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.SpreadsheetText;

/** Comma-separated UTF-8, with the mark by which spreadsheets know the encoding. */
public final class CsvExport {

    private CsvExport() {}

    /** One part alone, as a single table for programs. */
    public static void writeTable(Result result, String table, OutputStream out) throws IOException {
        List<Sheet> sheets = Sheet.all(result);
        Sheet sheet = sheets.stream()
                .filter(each -> each.name().equals(table))
                .findFirst()
                .orElseThrow(() -> new KeyRefusal(
                        "table",
                        "this result has no \"" + table + "\". "
                                + Spelling.suggest(
                                        table, sheets.stream().map(Sheet::name).toList())));
        write(List.of(sheet), out);
    }

    static void write(Result result, OutputStream out) throws IOException {
        write(
                Sheet.all(result).stream()
                        .filter(sheet -> !sheet.rows().isEmpty() || sheet.name().equals("results"))
                        .toList(),
                out);
    }

    /** Each part after the first follows an empty line and a line with its name. */
    private static void write(List<Sheet> sheets, OutputStream out) throws IOException {
        var text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        text.write('\uFEFF');
        CsvWriter csv = CsvWriter.builder().build(text);
        for (int i = 0; i < sheets.size(); i++) {
            Sheet sheet = sheets.get(i);
            if (i > 0) {
                csv.writeRecord(List.of()).writeRecord(sheet.name());
            }
            csv.writeRecord(sheet.headings().stream().map(SpreadsheetText::of).toList());
            sheet.rows()
                    .forEach(row ->
                            csv.writeRecord(row.stream().map(CsvExport::cell).toList()));
        }
        csv.flush();
    }

    private static String cell(JsonNode cell) {
        return cell.isTextual() ? SpreadsheetText.of(cell.textValue()) : cell.asText("");
    }
}
