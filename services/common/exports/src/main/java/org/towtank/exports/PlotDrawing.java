package org.towtank.exports;

import com.lowagie.text.Element;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfGState;
import com.lowagie.text.pdf.PdfTemplate;
import java.awt.Color;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towtank.campaign.result.Figures;
import org.towtank.campaign.result.Plot;
import org.towtank.campaign.result.Plot.Series;

/** Draws a plot as PDF vectors. Chart libraries draw through AWT, which needs system fonts that servers often lack. */
final class PlotDrawing {
    private static final float TEXT = 6.5f;
    private static final float LEFT = 48;
    private static final float BOTTOM = 50;
    private static final int LEGEND_LINES = 3;
    private static final Color GRID = new Color(0xE2E6EA);
    /** After Okabe and Ito, who chose them to be told apart with any colour vision. */
    private static final int[] PALETTE = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x555555, 0x8C6D31
    };

    private static final int[] FIELD_RAMP = {0x30206B, 0x2F6C9E, 0x2FA889, 0x9AD04A, 0xFBE54B};

    private final Plot plot;
    private final PdfTemplate canvas;
    private final ProtocolFonts fonts;
    private final Scale x;
    private final Scale y;
    private final List<String> names;

    PlotDrawing(Plot plot, PdfTemplate canvas, ProtocolFonts fonts) {
        this.plot = plot;
        this.canvas = canvas;
        this.fonts = fonts;
        Scale across = Scale.around(extent(Series::x), LEFT, canvas.getWidth() - LEFT - 10);
        Scale up = Scale.around(
                extent(series -> Stream.of(series.y(), series.low(), series.high())
                        .flatMap(List::stream)
                        .toList()),
                BOTTOM,
                canvas.getHeight() - BOTTOM - 16);
        double perPoint = Math.max(across.perPoint(), up.perPoint());
        x = plot.sameScale() ? across.widenedTo(perPoint) : across;
        y = plot.sameScale() ? up.widenedTo(perPoint) : up;
        names = plot.series().stream()
                .filter(series -> !series.style().equals("field"))
                .map(Series::name)
                .distinct()
                .toList();
    }

    void draw() {
        axes();
        plot.series().stream().filter(series -> !series.low().isEmpty()).forEach(this::band);
        for (Series series : plot.series()) {
            canvas.saveState();
            canvas.setColorStroke(colour(series.name()));
            canvas.setColorFill(colour(series.name()));
            canvas.setLineWidth(0.7f);
            switch (series.style()) {
                case "line" -> line(series);
                case "field" -> field(series);
                case "arrows" -> arrows(series);
                default -> dots(series, series.x().size() > 60 ? 0.9f : 1.5f, index -> colour(series.name()));
            }
            canvas.restoreState();
        }
        legend();
    }

    private void axes() {
        canvas.setLineWidth(0.4f);
        canvas.setColorStroke(GRID);
        for (double tick : x.ticks()) {
            segment(x.place(tick), y.start(), x.place(tick), y.start() + y.length());
            text(number(tick, 8), Element.ALIGN_CENTER, x.place(tick), y.start() - 9);
        }
        for (double tick : y.ticks()) {
            segment(x.start(), y.place(tick), x.start() + x.length(), y.place(tick));
            text(number(tick, 8), Element.ALIGN_RIGHT, x.start() - 3, y.place(tick) - 2);
        }
        canvas.setColorStroke(Color.GRAY);
        canvas.rectangle(x.start(), y.start(), x.length(), y.length());
        canvas.stroke();
        text(label(plot.x()), Element.ALIGN_CENTER, x.start() + x.length() / 2, y.start() - 18);
        ColumnText.showTextAligned(
                canvas, Element.ALIGN_CENTER, fonts.regular(label(plot.y()), TEXT), 7, y.start() + y.length() / 2, 90);
        float titleSize = Math.min(8, 8 * (canvas.getWidth() - 8) / Math.max(1, ProtocolFonts.width(plot.title(), 8)));
        ColumnText.showTextAligned(
                canvas,
                Element.ALIGN_RIGHT,
                fonts.bold(plot.title(), titleSize),
                Math.min(canvas.getWidth() - 4, LEFT + ProtocolFonts.width(plot.title(), titleSize)),
                canvas.getHeight() - 10,
                0);
    }

    private void band(Series series) {
        var pale = new PdfGState();
        pale.setFillOpacity(0.18f);
        canvas.saveState();
        canvas.setGState(pale);
        canvas.setColorFill(colour(series.name()));
        canvas.moveTo(x.place(series.x().get(0)), y.place(series.high().get(0)));
        for (int i = 0; i < series.x().size(); i++) {
            canvas.lineTo(x.place(series.x().get(i)), y.place(series.low().get(i)));
        }
        for (int i = series.x().size() - 1; i > 0; i--) {
            canvas.lineTo(x.place(series.x().get(i)), y.place(series.high().get(i)));
        }
        canvas.fill();
        canvas.restoreState();
    }

    private void line(Series series) {
        for (int i = 0; i < series.x().size(); i++) {
            if (i == 0) {
                canvas.moveTo(x.place(series.x().get(i)), y.place(series.y().get(i)));
            } else {
                canvas.lineTo(x.place(series.x().get(i)), y.place(series.y().get(i)));
            }
        }
        canvas.stroke();
    }

    private void dots(Series series, float radius, Function<Integer, Color> colour) {
        for (int i = 0; i < series.x().size(); i++) {
            canvas.setColorFill(colour.apply(i));
            canvas.circle(x.place(series.x().get(i)), y.place(series.y().get(i)), radius);
            canvas.fill();
        }
    }

    private void field(Series series) {
        DoubleSummaryStatistics z = extent(Series::z);
        double span = Math.max(z.getMax() - z.getMin(), Double.MIN_NORMAL);
        float side = plot.sameScale() ? y.length() : (float) Math.sqrt((double) x.length() * y.length());
        float radius = (float)
                Math.min(7, 0.6 * side / Math.sqrt(Math.max(1, series.x().size())));
        dots(series, radius, index -> ramp((series.z().get(index) - z.getMin()) / span));
    }

    private void arrows(Series series) {
        double scale = 14 / Math.max(longestArrow(series), Double.MIN_NORMAL);
        canvas.setLineWidth(0.5f);
        for (int i = 0; i < series.x().size(); i++) {
            float dx = (float) (scale * series.u().get(i));
            float dy = (float) (scale * series.v().get(i));
            float tipX = x.place(series.x().get(i)) + dx;
            float tipY = y.place(series.y().get(i)) + dy;
            segment(tipX - dx, tipY - dy, tipX, tipY);
            segment(tipX, tipY, tipX - 0.3f * dx - 0.12f * dy, tipY - 0.3f * dy + 0.12f * dx);
            segment(tipX, tipY, tipX - 0.3f * dx + 0.12f * dy, tipY - 0.3f * dy - 0.12f * dx);
        }
    }

    private void legend() {
        float left = 10;
        int line = 0;
        for (Series field : plot.series().stream()
                .filter(series -> series.style().equals("field"))
                .limit(1)
                .toList()) {
            colourBar(field.name(), BOTTOM - 29);
            line++;
        }
        for (String name : names) {
            String shown = name
                    + plot.series().stream()
                            .filter(series ->
                                    series.name().equals(name) && series.style().equals("arrows"))
                            .map(series -> ", longest " + number(longestArrow(series), 3))
                            .findFirst()
                            .orElse("");
            float width = 14 + ProtocolFonts.width(shown, TEXT);
            if (left + width > canvas.getWidth() && left > 10) {
                left = 10;
                line++;
            }
            if (line == LEGEND_LINES) {
                text("…", Element.ALIGN_RIGHT, canvas.getWidth(), BOTTOM - 29 - 8 * (LEGEND_LINES - 1));
                return;
            }
            swatch(colour(name), left, BOTTOM - 29 - 8 * line, 5);
            text(shown, Element.ALIGN_LEFT, left + 7, BOTTOM - 29 - 8 * line);
            left += width;
        }
    }

    private void colourBar(String name, float base) {
        DoubleSummaryStatistics z = extent(Series::z);
        if (z.getCount() > 0) {
            text(name + ":  " + number(z.getMin(), 3), Element.ALIGN_RIGHT, 107, base);
            IntStream.rangeClosed(0, 20).forEach(step -> swatch(ramp(step / 20.0), 110 + 4 * step, base, 4.3f));
            text(number(z.getMax(), 3), Element.ALIGN_LEFT, 198, base);
        }
    }

    private void swatch(Color colour, float left, float base, float width) {
        canvas.saveState();
        canvas.setColorFill(colour);
        canvas.rectangle(left, base, width, 5);
        canvas.fill();
        canvas.restoreState();
    }

    private void segment(float fromX, float fromY, float toX, float toY) {
        canvas.moveTo(fromX, fromY);
        canvas.lineTo(toX, toY);
        canvas.stroke();
    }

    private void text(String text, int alignment, float left, float base) {
        ColumnText.showTextAligned(canvas, alignment, fonts.regular(text, TEXT), left, base, 0);
    }

    private DoubleSummaryStatistics extent(Function<Series, List<Double>> values) {
        return plot.series().stream()
                .flatMap(series -> values.apply(series).stream())
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
    }

    private Color colour(String name) {
        return new Color(PALETTE[Math.max(0, names.indexOf(name)) % PALETTE.length]);
    }

    private static double longestArrow(Series series) {
        return IntStream.range(0, series.u().size())
                .mapToDouble(i -> Math.hypot(series.u().get(i), series.v().get(i)))
                .max()
                .orElse(0);
    }

    private static Color ramp(double share) {
        double place = Math.min(share, 0.9999) * (FIELD_RAMP.length - 1);
        float[] below = new Color(FIELD_RAMP[(int) place]).getRGBColorComponents(null);
        float[] above = new Color(FIELD_RAMP[(int) place + 1]).getRGBColorComponents(null);
        float mix = (float) (place % 1);
        return new Color(
                below[0] + mix * (above[0] - below[0]),
                below[1] + mix * (above[1] - below[1]),
                below[2] + mix * (above[2] - below[2]));
    }

    private static String label(Plot.Axis axis) {
        return axis.unit().isEmpty() || axis.unit().equals("1")
                ? axis.label()
                : axis.label() + " [" + axis.unit() + "]";
    }

    private static String number(double value, int digits) {
        return Figures.significant(value, digits).replace('-', '−');
    }
}
