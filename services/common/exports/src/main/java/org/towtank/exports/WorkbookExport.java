package org.towtank.exports;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.Warning;

/** A workbook with a sheet for each part of a result. Text goes in as text cells, so it is never a formula. */
final class WorkbookExport {
    private static final int WIDEST_COLUMN = 90;
    private static final int NUMBER_WIDTH = 13;

    private WorkbookExport() {}

    static void write(Result result, OutputStream out) throws IOException {
        List<Sheet> sheets = new ArrayList<>(Sheet.all(result));
        if (!result.tables().containsKey("runs")) {
            sheets.add(sheets.size() - 1, dataAsRuns(result));
        }
        var workbook = new Workbook(out, "Towtank", "1.0");
        for (Sheet sheet : sheets) {
            Worksheet cells = workbook.newWorksheet(sheet.name());
            write(sheet, cells);
            if (sheet.equals(sheets.get(0))) {
                alert(result, cells, sheet.headings().size() + 1);
            }
        }
        workbook.finish();
    }

    /** Beside the values, for whoever never opens the sheet of warnings. */
    private static void alert(Result result, Worksheet cells, int column) {
        List<Warning> grave =
                result.warnings().stream().filter(Warning::standsOut).toList();
        for (int row = 0; row < grave.size(); row++) {
            cells.value(
                    row,
                    column,
                    "Probably wrong (" + grave.get(row).code() + "): "
                            + grave.get(row).message());
            cells.style(row, column).bold().fontColor("C62828").set();
        }
    }

    /** Every workbook has a runs sheet, so that a macro can rely on it. */
    private static Sheet dataAsRuns(Result result) {
        List<List<JsonNode>> rows = Sheet.inputs(result).rows().stream()
                .filter(input -> List.of("run", "points").contains(input.get(0).asText()))
                .map(input -> List.of(input.get(1), input.get(0)))
                .toList();
        return new Sheet("runs", List.of("run", "type"), rows);
    }

    private static void write(Sheet sheet, Worksheet cells) {
        for (int column = 0; column < sheet.headings().size(); column++) {
            String heading = sheet.headings().get(column);
            cells.value(0, column, heading);
            cells.style(0, column).bold().fillColor("E8EDF2").set();
            int width = Math.max(heading.length(), NUMBER_WIDTH);
            for (int row = 0; row < sheet.rows().size(); row++) {
                JsonNode cell = sheet.rows().get(row).get(column);
                if (cell.isNumber()) {
                    cells.value(row + 1, column, cell.numberValue());
                } else if (cell.isBoolean()) {
                    cells.value(row + 1, column, cell.booleanValue());
                } else if (cell.isTextual()) {
                    cells.value(row + 1, column, cell.textValue());
                    width = Math.max(width, cell.textValue().length());
                }
            }
            cells.width(column, Math.min(width + 2, WIDEST_COLUMN));
        }
        cells.freezePane(0, 1);
    }
}
