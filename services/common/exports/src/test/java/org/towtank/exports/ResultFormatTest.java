package org.towtank.exports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.result.Algorithm;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Plot;
import org.towtank.campaign.result.Result;
import org.towtank.numerics.Estimate;

class ResultFormatTest {
    private static final double YV = -0.001991234567890123;

    @Test
    void aWorkbookHasItsSheetsWithNumbersAsNumbersAndTextAsText() throws IOException {
        try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(export(ResultFormat.XLSX, "=1+1")))) {
            assertThat(workbook.getSheets().map(sheet -> sheet.getName())).contains("settings", "runs", "results");
            Row value = workbook.findSheet("results").orElseThrow().read().get(1);
            Row name = workbook.findSheet("settings").orElseThrow().read().get(1);

            assertThat(value.getCell(1).asNumber().doubleValue()).isEqualTo(YV);
            assertThat(name.getCell(1).getType()).isEqualTo(CellType.STRING);
            assertThat(name.getCell(1).asString()).isEqualTo("=1+1");
        }
    }

    @Test
    void csvKeepsNegativeNumbersButDisarmsFormulas() {
        String text = new String(export(ResultFormat.CSV, "=1+1;@a"), StandardCharsets.UTF_8);

        assertThat(text).startsWith("\uFEFFname,value,uncertainty,unit");
        assertThat(text.lines()).contains("name,'=1+1;'@a", "'=1+1;'@a,10.0065");
        assertThat(text).contains("Yv," + YV + ",8.0E-4,1,");
    }

    /** Yv ± 1.96 · 0.0008, and 5 ± 2.776 · 0.1 for four degrees of freedom. */
    @Test
    void everyFormatGivesTheIntervalAndSaysThatItIsScatterOnly() throws IOException {
        for (ResultFormat format : List.of(ResultFormat.CSV, ResultFormat.COEFFICIENTS)) {
            assertThat(new String(export(format, "a"), StandardCharsets.UTF_8))
                    .containsPattern("Yv.*-0.003559.*-4.232\\d*E-4.*scatter only")
                    .containsPattern("4.722.*5.277.*scatter only");
        }
        try (var pdf = new PdfReader(export(ResultFormat.PDF, "a"))) {
            assertThat(new PdfTextExtractor(pdf).getTextFromPage(1)).contains("scatter only", "−0.003559", "4.722");
        }
        try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(export(ResultFormat.XLSX, "a")))) {
            Row value = workbook.findSheet("results").orElseThrow().read().get(1);
            assertThat(value.getCell(4).asNumber().doubleValue()).isCloseTo(YV - 1.96 * 0.0008, within(1e-7));
            assertThat(value.getCell(8).asString()).isEqualTo("scatter only");
        }
    }

    @Test
    void coefficientsAreWordsOnLinesThatNoNameCanAddTo() {
        List<String> lines = new String(export(ResultFormat.COEFFICIENTS, "first\nYv 5"), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.startsWith("#") && !line.isEmpty())
                .map(line -> line.replaceAll(" +", " "))
                .toList();

        assertThat(lines)
                .startsWith("[results]", "name value uncertainty unit", "Yv " + YV + " 8.0E-4 1", "[intervals]")
                .endsWith("[coefficients]", "probe value", "\"first\\nYv 5\" -")
                .hasSize(12);
    }

    @Test
    void aProtocolPrintsCyrillicAndNamesItsResult() throws IOException {
        try (var pdf = new PdfReader(export(ResultFormat.PDF, "Буксир λ66"))) {
            assertThat(new PdfTextExtractor(pdf).getTextFromPage(1))
                    .contains("Буксир λ66", "−0.00199123", "Result abc123", "few-amplitudes", "not approved");
        }
    }

    @Test
    void aProtocolPrintsChineseOrSaysWhichFontItNeeds() throws IOException {
        try (var pdf = new PdfReader(export(ResultFormat.PDF, "拖曳水池"))) {
            assertThat(new PdfTextExtractor(pdf).getTextFromPage(1)).containsAnyOf("拖曳水池", "WenQuanYi Micro Hei");
        }
    }

    @Test
    void fileNamesStayInTheirFolder() {
        assertThat(List.of("../a/b", "NUL", "", "дрейф 5°").stream().map(FileNames::safe))
                .containsExactly("_.._a_b_", "_NUL_", "__", "дрейф_5_");
    }

    private static byte[] export(ResultFormat format, String name) {
        var findings = new Findings();
        findings.value("Yv", new Estimate(YV, 0.0008), "1");
        findings.table("runs").unit("s", "period").addRow().with("run", name).with("period", 10.0065);
        findings.table("ship").addRow().with("power", Estimate.of(5, 0.1, 4));
        findings.table("coefficients").addRow().with("probe", name).with("value", Double.NaN);
        findings.warn("few-amplitudes", "Only three.");
        double[] one = {1};
        findings.plot(Plot.of(
                "p",
                name,
                new Plot.Axis("x", "m"),
                new Plot.Axis("y", ""),
                List.of(
                        Plot.Series.points(name, one, one),
                        Plot.Series.field("f", one, one, one),
                        Plot.Series.line("none", new double[0], new double[0]))));
        var result = new Result(
                1,
                "c",
                name,
                "pmm",
                "main",
                "abc123",
                new Algorithm("regression", 1),
                Json.object(),
                Json.object(),
                List.of(),
                findings.values(),
                findings.tables(),
                findings.plots(),
                findings.warnings(),
                null);
        var out = new ByteArrayOutputStream();
        try {
            format.write(result, new ResultFormat.Standing(Instant.EPOCH, false, null), out);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
        return out.toByteArray();
    }
}
