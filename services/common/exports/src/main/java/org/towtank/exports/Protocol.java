package org.towtank.exports;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Image;
import com.lowagie.text.PageSize;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.io.OutputStream;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.towtank.campaign.result.Plot;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.ResultTable;
import org.towtank.campaign.result.Warning;

/** The printable protocol of a result: settings, values, warnings, plots, tables, and what it was made from. */
final class Protocol {
    private static final float MARGIN = 42;
    private static final float PLOT_HEIGHT = 225;
    private static final int MOST_ROWS = 150;

    private final Result result;
    private final ResultFormat.Standing standing;
    private final ProtocolFonts fonts = new ProtocolFonts();
    private final Document document = new Document(PageSize.A4, MARGIN, MARGIN, MARGIN, MARGIN + 10);
    private final float width = PageSize.A4.getWidth() - 2 * MARGIN;

    Protocol(Result result, ResultFormat.Standing standing) {
        this.result = result;
        this.standing = standing;
    }

    void write(OutputStream out) {
        PdfWriter writer = PdfWriter.getInstance(document, out);
        writer.setCloseStream(false);
        writer.setPageEvent(new Footer());
        document.addTitle(result.name());
        document.open();
        document.add(new Paragraph(fonts.regular(
                "Towing-tank test protocol · computed " + standing.computed().truncatedTo(ChronoUnit.SECONDS) + " · "
                        + (standing.isApproved() ? "approved" : "not approved")
                        + (standing.superseded() == null ? "" : ", superseded"),
                9)));
        document.add(new Paragraph(fonts.bold(result.name(), 16)));
        result.warnings().stream().filter(Warning::standsOut).forEach(this::alert);
        table("Settings", Sheet.settings(result));
        table(
                "Results, with one standard deviation and the 95 % interval",
                Sheet.values(result)
                        .part("results", List.of("name", "value", "uncertainty", Sheet.BASIS, "low", "high", "unit")));
        table("Warnings", Sheet.warnings(result));
        plots(writer);
        Sheet.tables(result).stream()
                .filter(sheet -> result.hasBudget() || !sheet.name().equals(ResultTable.BUDGET))
                .forEach(this::resultTable);
        table("Made from", Sheet.inputs(result));
        if (fonts.lacksGlyphs()) {
            document.add(new Paragraph(fonts.regular(
                    "□ stands for a character that no installed font has. Install WenQuanYi Micro Hei where the portal runs, or name a TrueType font in "
                            + ProtocolFonts.FONT_VARIABLE + ".",
                    8)));
        }
        document.close();
    }

    private void alert(Warning warning) {
        var cell = new PdfPCell(fonts.bold("Probably wrong (" + warning.code() + "): " + warning.message(), 9));
        cell.setBorderColor(new Color(0xC62828));
        cell.setBackgroundColor(new Color(0xFDEAEA));
        cell.setPadding(6);
        var box = new PdfPTable(1);
        box.setWidthPercentage(100);
        box.setSpacingBefore(8);
        box.addCell(cell);
        document.add(box);
    }

    /** On paper the basis of its uncertainties is said once, in the title. */
    private void resultTable(Sheet sheet) {
        int last = sheet.headings().size() - 1;
        if (sheet.headings().get(last).equals(Sheet.BASIS)) {
            table(
                    "Table: " + sheet.name() + " (±: "
                            + sheet.rows().get(0).get(last).asText() + ")",
                    sheet.part(sheet.name(), sheet.headings().subList(0, last)));
        } else {
            table("Table: " + sheet.name(), sheet);
        }
    }

    private void table(String title, Sheet sheet) {
        if (sheet.rows().size() > MOST_ROWS) {
            var heading = new Paragraph(fonts.bold(title, 11));
            heading.setSpacingBefore(10);
            document.add(heading);
            document.add(new Paragraph(
                    fonts.regular("Its " + sheet.rows().size() + " rows are in the workbook and CSV exports.", 8)));
        } else if (!sheet.rows().isEmpty()) {
            new ProtocolTable(sheet, fonts, width).parts(title).forEach(document::add);
        }
    }

    private void plots(PdfWriter writer) {
        var grid = new PdfPTable(2);
        grid.setWidthPercentage(100);
        grid.setSpacingBefore(12);
        grid.getDefaultCell().setBorder(Rectangle.NO_BORDER);
        for (Plot plot : result.plots()) {
            PdfTemplate canvas = writer.getDirectContent().createTemplate(width / 2, PLOT_HEIGHT);
            new PlotDrawing(plot, canvas, fonts).draw();
            var cell = new PdfPCell(Image.getInstance(canvas));
            cell.setBorder(Rectangle.NO_BORDER);
            cell.setPaddingBottom(8);
            grid.addCell(cell);
        }
        grid.completeRow();
        document.add(grid);
        if (result.plots().stream().anyMatch(Plot::hasBand)) {
            document.add(new Paragraph(fonts.regular(
                    "A shaded band is a fitted curve's 95 % interval"
                            + (result.hasBudget() ? "." : ", from scatter only."),
                    8)));
        }
    }

    /** A loose page can always be traced to its result. */
    private final class Footer extends PdfPageEventHelper {
        @Override
        public void onEndPage(PdfWriter writer, Document page) {
            ColumnText.showTextAligned(
                    writer.getDirectContent(),
                    Element.ALIGN_LEFT,
                    fonts.regular("Result " + result.id(), 7),
                    MARGIN,
                    28,
                    0);
            ColumnText.showTextAligned(
                    writer.getDirectContent(),
                    Element.ALIGN_RIGHT,
                    fonts.regular("Page " + writer.getPageNumber(), 7),
                    MARGIN + width,
                    28,
                    0);
        }
    }
}
