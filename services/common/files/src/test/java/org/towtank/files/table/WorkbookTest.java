package org.towtank.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.towtank.files.table.Samples.KNOWING;
import static org.towtank.files.table.Samples.shown;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workbooks come from the fastexcel library, or are XML written after ECMA-376. */
class WorkbookTest {
    static final String SHEET = """
            <x:worksheet xmlns:x="urn:main"><x:sheetData>
            <x:row><x:c t="inlineStr"><x:is><x:t>t</x:t></x:is></x:c>
            <x:c t="inlineStr"><x:is><x:r><x:t>Y_x000D_</x:t></x:r><x:r><x:t>[kN]</x:t></x:r><x:rPh><x:t>wai</x:t></x:rPh></x:is></x:c></x:row>
            <x:row r="3" hidden="1"><x:c r="A3"><x:v>1.017</x:v></x:c><x:c r="B3"><x:f>A3*2</x:f><x:v>2.034</x:v></x:c></x:row>
            <x:row r="4"><x:c r="A4" t="str"><x:v>2,5</x:v></x:c><x:c r="B4" t="e"><x:v>#N/A</x:v></x:c></x:row>
            </x:sheetData></x:worksheet>""";

    private static final String WORKBOOK =
            "<workbook xmlns:r='urn:r'><sheets><sheet name='S' r:id='a'/></sheets></workbook>";

    private Samples samples;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        samples = new Samples(folder);
    }

    static byte[] withSheet(String xml) {
        return zip(List.of(
                Map.entry("xl/workbook.xml", WORKBOOK),
                Map.entry("xl/_rels/workbook.xml.rels", relationship("worksheet", "/xl/s.xml")),
                Map.entry("xl/s.xml", xml)));
    }

    private static String relationship(String type, String target) {
        return "<Relationships><Relationship Id='a' Type='x/" + type + "' Target='" + target + "'/></Relationships>";
    }

    private static byte[] zip(List<Map.Entry<String, String>> parts) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (var part : parts) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static byte[] withNotesAndRuns(int runs) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            Worksheet notes = workbook.newWorksheet("Notes");
            notes.value(0, 0, "Water");
            notes.value(1, 0, 17.5);
            for (int run = 1; run <= runs; run++) {
                Worksheet sheet = workbook.newWorksheet("Пробег " + run);
                sheet.value(0, 0, "Model 7");
                sheet.value(2, 1, "t");
                sheet.value(2, 2, "Y");
                sheet.value(3, 2, "кгс");
                for (int i = 0; i < 3; i++) {
                    sheet.value(
                            4 + i, 1, LocalDateTime.of(2024, 3, 1, 23, 59, 59).plusSeconds(i));
                    sheet.style(4 + i, 1).format("dd.mm.yyyy hh:mm:ss").set();
                    sheet.value(4 + i, 2, run + i / 8.0);
                    sheet.style(4 + i, 2).format("[Red]0.0\" mm\"").set();
                }
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void findsTheTableAmongSheetsAndTitles() throws IOException {
        Table table = samples.read(withNotesAndRuns(1), KNOWING);

        assertThat(shown(table)).isEqualTo("t[s]=[0.0, 1.0, 2.0] Y[кгс]=[1.0, 1.125, 1.25]");
        assertThat(table.notes()).singleElement().asString().contains("\"Пробег 1\" was read");
    }

    @Test
    void refusesToChooseBetweenRuns() throws IOException {
        byte[] workbook = withNotesAndRuns(2);

        assertThatThrownBy(() -> samples.read(workbook, KNOWING))
                .hasMessageContaining("\"Пробег 1\", \"Пробег 2\". Say which with \"sheet\"");
        assertThatThrownBy(() -> samples.read(workbook, Samples.stating(null, null, null, "x")))
                .hasMessageContaining("one of \"Notes\"");
        assertThat(shown(samples.read(workbook, Samples.stating(null, null, null, "пробег 2"))))
                .endsWith("[2.0, 2.125, 2.25]");
    }

    @Test
    void readsRichTextFormulasAndNumbersStoredAsText() {
        Table table = samples.read(withSheet(SHEET), KNOWING);

        assertThat(shown(table)).isEqualTo("t[]=[1.017, 2.5] Y[kN]=[2.034, NaN]");
        assertThat(table.notes()).singleElement().asString().contains("1 hidden");
    }

    @Test
    void faultsAFormulaThatWasNeverCalculated() {
        assertThat(samples.read(withSheet(SHEET.replace("<x:v>2.034</x:v>", "")), KNOWING)
                        .columns()
                        .get(1)
                        .fault())
                .contains("sheet \"S\", row 3, column \"Y\": \"=A3*2\" is a formula without a stored value");
    }

    @Test
    void faultsTheZerosThatStandInForFormulas() {
        byte[] file = zip(List.of(
                Map.entry("xl/workbook.xml", WORKBOOK.replace("</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>")),
                Map.entry("xl/_rels/workbook.xml.rels", relationship("worksheet", "s.xml")),
                Map.entry("xl/s.xml", SHEET.replace("2.034", "0"))));

        assertThat(samples.read(file, KNOWING).columns().get(1).fault())
                .contains("\"=A3*2\" is a formula without a stored value");
    }

    @Test
    void findsPartsWithBackslashesAndOutsideTheUsualFolder() {
        byte[] file = zip(List.of(
                Map.entry("_rels\\.rels", relationship("officeDocument", "book/main.xml")),
                Map.entry("book\\main.xml", WORKBOOK),
                Map.entry("book\\_rels\\main.xml.rels", relationship("worksheet", "..\\Sheets\\one.xml")),
                Map.entry("sheets\\One.xml", SHEET)));

        assertThat(shown(samples.read(file, KNOWING))).isEqualTo("t[]=[1.017, 2.5] Y[kN]=[2.034, NaN]");
    }

    @Test
    void refusesWhatWouldNotFitInMemory() {
        assertThatThrownBy(() -> samples.read(withSheet("<!DOCTYPE a [<!ENTITY e 'x'>]>" + SHEET), KNOWING))
                .hasMessageContaining("document type");
        assertThatThrownBy(() -> samples.read(withSheet("<a b='" + "x".repeat(3 << 20) + "'/>"), KNOWING))
                .hasMessageContaining("limit of 1 MB");
        assertThatThrownBy(() -> samples.read(declaring(Integer.MAX_VALUE), KNOWING))
                .hasMessageContaining("the limit is 1024 MB");
        assertThatThrownBy(() -> samples.read(declaring(10), KNOWING)).hasMessageContaining("more than it declares");
    }

    /** Changes the last part's unpacked size in the archive's directory. */
    private static byte[] declaring(int size) {
        byte[] zip = withSheet(SHEET);
        int record = new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(record + 24, size);
        return zip;
    }
}
