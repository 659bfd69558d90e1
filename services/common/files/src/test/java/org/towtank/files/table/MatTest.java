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
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Struct;

/** MAT 5 files, and the ways in which people arrange channels in any file of named arrays. */
class MatTest {
    private static final double[] TIMES = {0, 0.5, 1};
    private static final double[] FORCES = {4, 5, 6};

    private Samples samples;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        samples = new Samples(folder);
    }

    static Matrix matrix(double[]... columns) {
        Matrix matrix = Mat5.newMatrix(columns[0].length, columns.length);
        for (int i = 0; i < matrix.getNumElements(); i++) {
            matrix.setDouble(i, columns[i / columns[0].length][i % columns[0].length]);
        }
        return matrix;
    }

    /** Unpacked files are big-endian, so that both orders are tried. */
    static byte[] file(int packing, Map<String, Array> variables) {
        MatFile file = Mat5.newMatFile();
        new TreeMap<>(variables).forEach(file::addArray);
        ByteBuffer bytes = ByteBuffer.allocate(1024 + 2 * (int) file.getUncompressedSerializedSize())
                .order(packing == Deflater.NO_COMPRESSION ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        try (Sink sink = Sinks.wrap(bytes)) {
            Mat5.newWriter(sink).setDeflateLevel(packing).writeMat(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // The header's text has the time of writing.
        Arrays.fill(bytes.array(), 20, 116, (byte) ' ');
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    static Map<String, Array> matrixWithNames() {
        return Map.of("data", matrix(TIMES, FORCES), "chanNames", texts("t", "Y"), "units", texts("ms", "kN"));
    }

    static Stream<Map<String, Array>> arrangements() {
        Struct channels = Mat5.newStruct(1, 2)
                .set("name", 0, Mat5.newString("t"))
                .set("unit", 0, Mat5.newString("ms"))
                .set("data", 0, matrix(TIMES))
                .set("name", 1, Mat5.newString("Y"))
                .set("unit", 1, Mat5.newString("kN"))
                .set("data", 1, matrix(FORCES));
        Struct units = Mat5.newStruct().set("t", Mat5.newString("ms")).set("Y", Mat5.newString("kN"));
        return Stream.of(
                matrixWithNames(),
                Map.of("t_ms", matrix(TIMES), "Y", matrix(FORCES), "Y_unit", Mat5.newString("kN")),
                Map.of(
                        "run",
                        Mat5.newStruct()
                                .set("t", matrix(TIMES))
                                .set("Y", matrix(FORCES))
                                .set("units", units)),
                Map.of("channels", channels),
                Map.of(
                        "rows",
                        matrix(new double[] {0, 4}, new double[] {0.5, 5}, new double[] {1, 6}),
                        "header",
                        Mat5.newString("t [ms], Y [kN]")),
                Map.of(
                        "data",
                        Mat5.newCell(1, 2).set(0, matrix(TIMES)).set(1, matrix(FORCES)),
                        "names",
                        texts("t [ms]", "Y [kN]")),
                Map.of(
                        "Channel_1_Data",
                        matrix(TIMES),
                        "Channel_1_Header",
                        header("t", "ms"),
                        "Channel_2_Data",
                        matrix(FORCES),
                        "Channel_2_Header",
                        header("Y", "kN")));
    }

    @ParameterizedTest
    @MethodSource("arrangements")
    void findsTheChannelsWithTheirUnits(Map<String, Array> variables) {
        Table table = read(variables);

        assertThat(shown(table).split(" (?=\\w+\\[)"))
                .containsExactlyInAnyOrder("t[ms]=[0.0, 0.5, 1.0]", "Y[kN]=[4.0, 5.0, 6.0]");
        assertThat(table.notes()).isEmpty();
    }

    @Test
    void numbersTheColumnsOfAMatrixWithoutNames() {
        Table table = read(Map.of("data", matrix(TIMES, FORCES), "what", texts("s", "kN")));

        assertThat(shown(table)).isEqualTo("column 1[]=[0.0, 0.5, 1.0] column 2[]=[4.0, 5.0, 6.0]");
        assertThat(table.notes()).singleElement().asString().contains("\"what\" is left out");
    }

    @Test
    void givesEachChannelItsStatedRateAndStart() {
        Table table = read(Map.of(
                "Y",
                        Mat5.newStruct()
                                .set("data", matrix(FORCES))
                                .set("fs", Mat5.newScalar(100))
                                .set("t0", Mat5.newScalar(0.25)),
                "speed", Mat5.newStruct().set("data", matrix(TIMES)).set("sample_rate", Mat5.newScalar(10))));

        assertThat(table.columns())
                .extracting(Column::timing)
                .containsExactly(new Timing.Steady(100, 0.25), new Timing.Steady(10, 0));
        assertThat(table.notes()).singleElement().asString().contains("\"fs\" is taken for the rate");
    }

    @Test
    void refusesToChooseBetweenRuns() {
        Struct run = Mat5.newStruct().set("t", matrix(TIMES)).set("Y", matrix(FORCES));

        assertThatThrownBy(() -> read(Map.of("run1", run, "run2", run)))
                .hasMessageContaining("\"run1\", \"run2\". Say which with \"sheet\"");
    }

    @Test
    void neverTakesTheRealPartForAComplexValue() {
        Table table = read(Map.of("t", matrix(TIMES), "Y", Mat5.newComplexScalar(1, 2)));

        assertThat(table.columns().get(1).fault()).contains("\"Y\" holds complex numbers");
    }

    @Test
    void refusesDeepNesting() {
        Array nested = matrix(FORCES);
        for (int i = 0; i < 40; i++) {
            nested = Mat5.newStruct().set("inner", nested);
        }
        Map<String, Array> variables = Map.of("outer", nested);

        assertThatThrownBy(() -> read(variables)).hasMessageContaining("limit of 16 levels");
    }

    @Test
    void refusesAVariablePastTheLimitBeforeUnpackingIt() throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new DeflaterOutputStream(packed)) {
            out.write(tag(14, Integer.MAX_VALUE));
        }
        var file = new ByteArrayOutputStream();
        file.write(file(Deflater.NO_COMPRESSION, Map.of()));
        file.write(tag(15, packed.size()));
        packed.writeTo(file);

        assertThatThrownBy(() -> samples.read(file.toByteArray(), KNOWING)).hasMessageContaining("bytes when unpacked");
    }

    private Table read(Map<String, Array> variables) {
        return samples.read(file(Deflater.BEST_SPEED, variables), KNOWING);
    }

    private static byte[] tag(int type, int size) {
        return ByteBuffer.allocate(8).putInt(type).putInt(size).array();
    }

    private static Cell texts(String first, String second) {
        return Mat5.newCell(1, 2).set(0, Mat5.newString(first)).set(1, Mat5.newString(second));
    }

    private static Struct header(String name, String unit) {
        return Mat5.newStruct().set("SignalName", Mat5.newString(name)).set("Unit", Mat5.newString(unit));
    }
}
