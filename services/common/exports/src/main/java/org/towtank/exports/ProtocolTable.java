package org.towtank.exports;

import com.fasterxml.jackson.databind.JsonNode;
import com.lowagie.text.Element;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.towtank.campaign.result.Figures;

/** Sets a sheet on the page. One that is too wide is cut into parts, each of which repeats the first column. */
final class ProtocolTable {
    private static final float SIZE = 7.5f;
    private static final float PADDING = 9;
    private static final Color RULE = new Color(0xC8CED6);

    private final Sheet sheet;
    private final ProtocolFonts fonts;
    private final float pageWidth;
    private final float[] widths;

    ProtocolTable(Sheet sheet, ProtocolFonts fonts, float pageWidth) {
        this.sheet = sheet;
        this.fonts = fonts;
        this.pageWidth = pageWidth;
        widths = new float[sheet.headings().size()];
        for (int column = 0; column < widths.length; column++) {
            float widest = ProtocolFonts.width(heading(column), SIZE);
            for (List<JsonNode> row : sheet.rows()) {
                widest = Math.max(widest, ProtocolFonts.width(text(row, column), SIZE));
            }
            widths[column] = Math.min(widest + PADDING, column == 0 ? 0.3f * pageWidth : pageWidth - widths[0] - 1);
        }
    }

    List<PdfPTable> parts(String title) {
        List<PdfPTable> parts = new ArrayList<>();
        List<Integer> columns = new ArrayList<>(List.of(0));
        for (int column = 1; column < widths.length; column++) {
            if (columns.size() > 1 && widthOf(columns) + widths[column] > pageWidth) {
                parts.add(part(parts.isEmpty() ? title : title + ", continued", columns));
                columns = new ArrayList<>(List.of(0));
            }
            columns.add(column);
        }
        parts.add(part(parts.isEmpty() ? title : title + ", continued", columns));
        return parts;
    }

    /** The title is a header row, so that it stays with the table and is repeated on each page. */
    private PdfPTable part(String title, List<Integer> columns) {
        var table = new PdfPTable(columns.size());
        float stretch = Math.max(1, Math.min(1.5f, pageWidth / widthOf(columns)));
        float[] partWidths = new float[columns.size()];
        for (int i = 0; i < partWidths.length; i++) {
            partWidths[i] = stretch * widths[columns.get(i)];
        }
        table.setTotalWidth(partWidths);
        table.setLockedWidth(true);
        table.setHorizontalAlignment(Element.ALIGN_LEFT);
        table.setSpacingBefore(10);
        table.setHeaderRows(2);
        PdfPCell caption = cell(fonts.bold(title, 11), false);
        caption.setColspan(columns.size());
        table.addCell(caption);
        columns.forEach(column -> table.addCell(cell(fonts.bold(heading(column), SIZE), isNumeric(column))));
        sheet.rows()
                .forEach(row -> columns.forEach(column ->
                        table.addCell(cell(fonts.regular(text(row, column), SIZE), isNumeric(column)))));
        return table;
    }

    private float widthOf(List<Integer> columns) {
        return (float) columns.stream().mapToDouble(column -> widths[column]).sum();
    }

    private boolean isNumeric(int column) {
        return sheet.rows().stream().noneMatch(row -> row.get(column).isTextual());
    }

    private String heading(int column) {
        return sheet.headings()
                .get(column)
                .replaceFirst("^(.*)Uncertainty", "± $1")
                .replaceFirst("^(.+)Low\\b", "$1 95 % low")
                .replaceFirst("^(.+)High\\b", "$1 95 % high");
    }

    private String text(List<JsonNode> row, int column) {
        JsonNode cell = row.get(column);
        if (cell.isFloatingPointNumber()) {
            boolean isUncertainty =
                    sheet.headings().get(column).toLowerCase(Locale.ROOT).contains("uncertainty");
            int digits = sheet.name().equals("settings")
                    ? 15
                    : isUncertainty ? 2 : sheet.name().equals("results") ? 6 : 5;
            return Figures.significant(cell.doubleValue(), digits).replace('-', '−');
        }
        if (sheet.headings().get(column).equals("unit") && cell.asText().equals("1")) {
            return "";
        }
        return cell.isBoolean() ? (cell.booleanValue() ? "yes" : "no") : cell.asText("");
    }

    private static PdfPCell cell(Phrase text, boolean alignRight) {
        var cell = new PdfPCell(text);
        cell.setBorder(Rectangle.BOTTOM);
        cell.setBorderColor(RULE);
        cell.setBorderWidth(0.4f);
        cell.setPadding(3);
        cell.setPaddingTop(1);
        cell.setHorizontalAlignment(alignRight ? Element.ALIGN_RIGHT : Element.ALIGN_LEFT);
        return cell;
    }
}
