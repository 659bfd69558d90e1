package org.towtank.files.table;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.Deflater;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towtank.files.Fuzzer;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TableFuzzTest {
    private Samples samples;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        samples = new Samples(folder);
    }

    @Test
    void text() {
        String russian =
                "Опыт 5\r\n\r\nprobe;t;\"Сила, кгс\"\r\n;с;\r\nA;01.02.2024 10:00:00,5;1,5\r\nB;01.02.2024 10:00:01;-2e3\r\n";
        Fuzzer.run(russian.getBytes(Charset.forName("windows-1251")), this::read);
        Fuzzer.run("# t [s]  Y (kN)\n0 1.5\n1 2.5\n".getBytes(StandardCharsets.UTF_8), this::read);
        Fuzzer.run("t,Y/牛\n0,\"1,5\"\n1,2\n".getBytes(StandardCharsets.UTF_16), this::read);
    }

    @Test
    void lvm() {
        String text = LvmTest.FILE_HEADER
                + LvmTest.segment("10:00:00", 0, "0,1,2\n")
                + LvmTest.segment("10:00:00.5", 0, "0,3,4\n");
        Fuzzer.run(text.getBytes(StandardCharsets.UTF_8), this::read);
    }

    @Test
    void tdms() {
        Fuzzer.run(TdmsTest.incremental(ByteOrder.BIG_ENDIAN), this::read);
        Fuzzer.run(TdmsTest.daqmx("Linear"), this::read);
    }

    @Test
    void workbook() throws IOException {
        Fuzzer.run(WorkbookTest.withNotesAndRuns(1), this::read);
        Fuzzer.run(
                WorkbookTest.SHEET.getBytes(StandardCharsets.UTF_8),
                xml -> read(WorkbookTest.withSheet(new String(xml, StandardCharsets.UTF_8))));
    }

    @Test
    void binaryWorkbook() throws IOException {
        Fuzzer.run(
                HandMadeSheetTest.xls(HandMadeSheetTest.oneTable().findFirst().orElseThrow()), this::read);
    }

    @Test
    void catman() {
        Fuzzer.run(CatmanTest.twoRates(2), this::read);
        Fuzzer.run(CatmanTest.TEXT.getBytes(StandardCharsets.UTF_8), this::read);
    }

    @Test
    void mat() {
        Fuzzer.run(MatTest.file(Deflater.NO_COMPRESSION, MatTest.matrixWithNames()), this::read);
        Fuzzer.run(MatTest.file(Deflater.BEST_SPEED, MatTest.matrixWithNames()), this::read);
    }

    @ParameterizedTest
    @ValueSource(strings = {"packed.h5", "records.h5", "matrix-7.3.mat"})
    void hdf5(String name) throws IOException {
        Fuzzer.run(Hdf5Test.stored(name), this::read);
    }

    private void read(byte[] content) {
        samples.read(content, Samples.KNOWING);
    }
}
