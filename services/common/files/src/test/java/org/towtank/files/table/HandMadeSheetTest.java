package org.towtank.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.towtank.files.table.Samples.KNOWING;
import static org.towtank.files.table.Samples.shown;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Sheets as people lay them out, each saved as .xlsx and as .xls. */
class HandMadeSheetTest {
    /** @param rows cells are parted by semicolons, and a number's format follows an @ */
    record Drawing(String rows, List<String> merged) {
        Drawing(String rows, String... merged) {
            this(rows, List.of(merged));
        }

        List<String[]> cells() {
            return rows.lines().map(line -> line.split(";", -1)).toList();
        }
    }

    private Samples samples;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        samples = new Samples(folder);
    }

    static byte[] xls(Drawing drawing) throws IOException {
        try (var workbook = new HSSFWorkbook()) {
            HSSFSheet sheet = workbook.createSheet("Run");
            for (String[] cells : drawing.cells()) {
                HSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                for (int i = 0; i < cells.length; i++) {
                    fill(row.createCell(i), cells[i].split("@", -1));
                }
            }
            drawing.merged().forEach(range -> sheet.addMergedRegion(CellRangeAddress.valueOf(range)));
            var bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        }
    }

    private static void fill(HSSFCell cell, String[] content) {
        if (isNumber(content[0])) {
            cell.setCellValue(Double.parseDouble(content[0]));
        } else if (content[0].startsWith("=")) {
            cell.setCellFormula(content[0].substring(1));
            cell.setCellValue("");
        } else if (!content[0].isEmpty()) {
            cell.setCellValue(content[0]);
        }
        if (content.length > 1) {
            HSSFWorkbook workbook = cell.getSheet().getWorkbook();
            HSSFCellStyle style = workbook.createCellStyle();
            style.setDataFormat(workbook.createDataFormat().getFormat(content[1]));
            cell.setCellStyle(style);
        }
    }

    static byte[] xlsx(Drawing drawing) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Run");
            List<String[]> rows = drawing.cells();
            for (int row = 0; row < rows.size(); row++) {
                for (int i = 0; i < rows.get(row).length; i++) {
                    fill(sheet, row, i, rows.get(row)[i].split("@", -1));
                }
            }
            drawing.merged().stream()
                    .map(CellRangeAddress::valueOf)
                    .forEach(range -> sheet.range(
                                    range.getFirstRow(),
                                    range.getFirstColumn(),
                                    range.getLastRow(),
                                    range.getLastColumn())
                            .merge());
        }
        return bytes.toByteArray();
    }

    private static void fill(Worksheet sheet, int row, int column, String[] content) {
        if (isNumber(content[0])) {
            sheet.value(row, column, Double.parseDouble(content[0]));
        } else if (content[0].startsWith("=")) {
            sheet.formula(row, column, content[0].substring(1));
        } else if (!content[0].isEmpty()) {
            sheet.value(row, column, content[0]);
        }
        if (content.length > 1) {
            sheet.style(row, column).format(content[1]).set();
        }
    }

    private static boolean isNumber(String text) {
        return !text.isEmpty() && Character.isDigit(text.charAt(0));
    }

    static Stream<Drawing> oneTable() {
        return Stream.of(
                new Drawing("speed [m/s];Forces, kN;\n;X;Y\n1.5;2.5;3.5\n1.5;4.5;5.5", "A1:A2", "B1:C1"),
                new Drawing("speed;X;Y\nm/s;kN;\n1.5;2.5;3.5\n1.5;4.5;5.5", "B2:C2"),
                new Drawing("Model 7;;\nspeed [m/s];X [kN];Y [kN]\n1.5;2.5;3.5\n;4.5;5.5", "A1:C1", "A3:A4"),
                new Drawing("speed [m/s];X in kN;Y [kN]\n1;2;3\n1.5;2.5;3.5\n1.5;4.5;5.5"),
                new Drawing("speed;X;Y\n1.5@0.0\" m/s\";2.5@0.0\\ \\k\\N;3.5@0.0 \"kN\"\n1.5;4.5;5.5"));
    }

    @ParameterizedTest
    @MethodSource("oneTable")
    void readsEveryLayoutOfOneTable(Drawing drawing) throws IOException {
        assertThat(read(drawing))
                .allSatisfy(table ->
                        assertThat(shown(table)).isEqualTo("speed[m/s]=[1.5, 1.5] X[kN]=[2.5, 4.5] Y[kN]=[3.5, 5.5]"));
    }

    @Test
    void keepsAFirstRowThatOnlyHappensToCountUp() throws IOException {
        assertThat(read(new Drawing("speed;Y\n1;2\n1.5;4.5\n2;8")))
                .allSatisfy(table -> assertThat(shown(table)).endsWith("[2.0, 4.5, 8.0]"));
    }

    @Test
    void turnsTimesOfDayIntoSeconds() throws IOException {
        assertThat(read(new Drawing("t;Y\n0.5@hh:mm:ss;2.5\n0.53125@hh:mm:ss;3.5")))
                .allSatisfy(table -> assertThat(shown(table)).startsWith("t[s]=[0.0, 2700.0]"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.5@0.0 "N"  | 2.5@0.0 "kN" | Give the column one unit
            1.5          | =A3*2        | "=A3*2" is a formula without a stored value
            """)
    void faultsAColumnRatherThanGuess(String first, String second, String fault) throws IOException {
        assertThat(read(new Drawing("speed;Y\n0.5;" + first + "\n1.5;" + second)))
                .allSatisfy(table -> assertThat(table.columns().get(1).fault()).contains(fault));
    }

    private List<Table> read(Drawing drawing) throws IOException {
        return List.of(samples.read(xlsx(drawing), KNOWING), samples.read(xls(drawing), KNOWING));
    }
}
