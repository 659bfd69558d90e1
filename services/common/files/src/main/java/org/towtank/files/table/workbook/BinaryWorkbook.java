package org.towtank.files.table.workbook;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.StreamSupport;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.towtank.files.table.Limits;
import org.towtank.files.table.Part;
import org.towtank.files.table.ReadOptions;
import org.towtank.files.table.rows.Row;
import org.towtank.numerics.Refusal;

/** An Excel 97-2003 workbook, which Apache POI holds in memory whole. */
public final class BinaryWorkbook {
    /** A cell may take 6 bytes in the file, and POI makes three objects of it. */
    private static final int HEAP_PER_BYTE = 48;

    private static final int FIRST_OWN_FORMAT = 59;

    static {
        // POI logs through Log4j's API, which complains on the terminal unless a provider is named.
        System.getProperties().putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        System.getProperties().putIfAbsent("log4j2.simplelogLevel", "OFF");
    }

    private BinaryWorkbook() {}

    /** Hidden sheets count only if the options name a sheet. */
    public static List<Part> sheets(Path file, String fileName, ReadOptions options) throws IOException {
        long limit = Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE;
        if (Files.size(file) > limit) {
            throw Limits.tooMany("bytes", fileName, limit);
        }
        try (var container = new POIFSFileSystem(file.toFile(), true)) {
            if (container.getRoot().hasEntry("EncryptedPackage")) {
                throw locked(fileName);
            }
            var workbook = new HSSFWorkbook(container.getRoot(), false);
            if (workbook.getNumberOfSheets() > Limits.PARTS) {
                throw Refusal.of("%s has more than the limit of %d sheets. Split it.", fileName, Limits.PARTS);
            }
            List<Part> sheets = new ArrayList<>();
            for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
                if (workbook.getSheetVisibility(i) == SheetVisibility.VISIBLE || options.sheet() != null) {
                    sheets.add(new Sheet(
                            "xls",
                            fileName,
                            workbook.getSheetName(i),
                            new BinarySheet(workbook.getSheetAt(i)),
                            options));
                }
            }
            return sheets;
        } catch (EncryptedDocumentException e) {
            throw locked(fileName);
        } catch (OldExcelFormatException e) {
            throw Refusal.of("%s is a workbook of Excel 95 or older. Save it as .xlsx or CSV.", fileName);
        }
    }

    private static Refusal locked(String fileName) {
        return Refusal.of("%s is a workbook with a password. Save it without one.", fileName);
    }

    private record BinarySheet(HSSFSheet sheet) implements Sheet.Source {
        @Override
        public SheetCells cells() {
            return new BinaryRows(sheet);
        }

        @Override
        public List<MergedCells.Range> merged() {
            return sheet.getMergedRegions().stream()
                    .map(range -> new MergedCells.Range(
                            range.getFirstRow() + 1,
                            range.getLastRow() + 1,
                            range.getFirstColumn(),
                            range.getLastColumn()))
                    .toList();
        }
    }

    private static final class BinaryRows extends SheetCells {
        private final HSSFSheet sheet;
        private final Map<Integer, CellFormat> formats = new HashMap<>();
        private final boolean hasOnlyEmptyFormulas;
        private int index;

        BinaryRows(HSSFSheet sheet) {
            super(sheet.getForceFormulaRecalculation());
            this.sheet = sheet;
            hasOnlyEmptyFormulas = StreamSupport.stream(sheet.spliterator(), false)
                    .flatMap(row -> StreamSupport.stream(row.spliterator(), false))
                    .filter(cell -> cell.getCellType() == CellType.FORMULA)
                    .allMatch(cell -> cell.getCachedFormulaResultType() == CellType.STRING
                            && cell.getStringCellValue().isEmpty());
        }

        @Override
        public boolean next(Row row) throws IOException {
            while (index <= sheet.getLastRowNum()) {
                HSSFRow cells = sheet.getRow(index++);
                if (cells != null) {
                    begin(row, index);
                    for (Cell cell : cells) {
                        addCell(row, cell);
                    }
                    end(row, cells.getZeroHeight());
                    return true;
                }
            }
            return false;
        }

        @Override
        public void close() {}

        private void addCell(Row row, Cell cell) throws IOException {
            boolean isFormula = cell.getCellType() == CellType.FORMULA;
            CellType type = isFormula ? cell.getCachedFormulaResultType() : cell.getCellType();
            int column = cell.getColumnIndex();
            if (type == CellType.NUMERIC && isFormula && isPlaceholder(cell.getNumericCellValue() == 0)) {
                add(row, column, SheetRows.utf8("=" + cell.getCellFormula()), Row.TEXT);
            } else if (isFormula && type == CellType.STRING && isEmptyForNoReason(cell)) {
                add(row, column, SheetRows.utf8("=" + cell.getCellFormula()), Row.TEXT);
            } else if (type == CellType.NUMERIC) {
                addNumber(row, column, digits(cell.getNumericCellValue()), format(cell.getCellStyle()));
            } else if (type == CellType.BOOLEAN) {
                addNumber(row, column, digits(cell.getBooleanCellValue() ? 1 : 0), CellFormat.PLAIN);
            } else if (type == CellType.ERROR) {
                add(
                        row,
                        column,
                        SheetRows.utf8(
                                FormulaError.forInt(cell.getErrorCellValue()).getString()),
                        Row.TEXT);
            } else if (type == CellType.STRING) {
                add(row, column, SheetRows.utf8(cell.getStringCellValue()), Row.TEXT);
            }
        }

        /** Programs such as xlwt store an empty text for every formula. A calculated one is empty because it says so. */
        private boolean isEmptyForNoReason(Cell cell) {
            return hasOnlyEmptyFormulas && !cell.getCellFormula().contains("\"\"");
        }

        /** A whole number has no point, since it may be a name or a column's number. */
        private static byte[] digits(double value) {
            return SheetRows.utf8(
                    value % 1 == 0 && Math.abs(value) < 1e15 ? Long.toString((long) value) : Double.toString(value));
        }

        private CellFormat format(CellStyle style) {
            return formats.computeIfAbsent(
                    (int) style.getDataFormat(),
                    id -> CellFormat.of(id, id < FIRST_OWN_FORMAT ? null : style.getDataFormatString()));
        }
    }
}
