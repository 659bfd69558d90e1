package org.towtank.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.towtank.files.table.Samples.KNOWING;
import static org.towtank.files.table.Samples.shown;
import static org.towtank.files.table.TdmsWriter.FIRST;
import static org.towtank.files.table.TdmsWriter.INTERLEAVED;
import static org.towtank.files.table.TdmsWriter.METADATA;
import static org.towtank.files.table.TdmsWriter.RAW;

import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TdmsTest {
    private Samples samples;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        samples = new Samples(folder);
    }

    static byte[] incremental(ByteOrder order) {
        return twoChannels(order)
                .segment(FIRST, 1, 2, 10, 20, 3, 4, 30, 40)
                .segment(RAW | INTERLEAVED, 5, 50, 6, 60)
                .object("/'run'/'Y [kN]'", TdmsWriter.NO_DATA, Map.of())
                .segment(METADATA | RAW, 70, 80)
                .object("/'run'/'Y [kN]'", TdmsWriter.SAME, Map.of())
                .object("/'run'/'T''s'", TdmsWriter.NO_DATA, Map.of())
                .segment(METADATA | RAW, 7, 8)
                .bytes();
    }

    static byte[] daqmx(String scaleType) {
        return new TdmsWriter(ByteOrder.LITTLE_ENDIAN)
                .object(
                        "/'g'/'Y'",
                        new int[] {0x1269, -1, 1, 2, 1, 3, 0, 2, 0, 0, 2, 4, 4},
                        Map.of(
                                "NI_Number_Of_Scales",
                                3,
                                "NI_Scale[1]_Scale_Type",
                                "Polynomial",
                                "NI_Scale[1]_Polynomial_Coefficients_Size",
                                2,
                                "NI_Scale[1]_Polynomial_Coefficients[0]",
                                1.0,
                                "NI_Scale[1]_Polynomial_Coefficients[1]",
                                0.5,
                                "NI_Scale[1]_Polynomial_Input_Source",
                                0,
                                "NI_Scale[2]_Scale_Type",
                                scaleType,
                                "NI_Scale[2]_Linear_Slope",
                                10.0,
                                "NI_Scale[2]_Linear_Y_Intercept",
                                0.25,
                                "NI_Scale[2]_Linear_Input_Source",
                                1))
                .object("/'g'/'count'", new int[] {0x1269, -1, 1, 2, 1, 5, 1, 0, 0, 0, 2, 4, 4}, Map.of())
                .segment(
                        FIRST | 128,
                        raw -> raw.putShort((short) 9)
                                .putShort((short) -4)
                                .putShort((short) 9)
                                .putShort((short) 6)
                                .putInt(7)
                                .putInt(8))
                .bytes();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void followsMetadataFromSegmentToSegment(boolean isBigEndian) {
        Table table = samples.read(incremental(isBigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN), KNOWING);

        assertThat(shown(table))
                .isEqualTo(
                        "Y[kN]=[1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0] T's[°C]=[10.0, 20.0, 30.0, 40.0, 50.0, 60.0, 70.0, 80.0]");
        assertThat(table.sampleRateHz()).isEqualTo(50_000);
    }

    @Test
    void keepsTheWholeSamplesOfARecordingThatWasCutOff() {
        byte[] blocks = twoChannels(ByteOrder.LITTLE_ENDIAN)
                .segment(FIRST, 1, 2, 10, 20)
                .bytes();
        byte[] interleaved = twoChannels(ByteOrder.LITTLE_ENDIAN)
                .segment(FIRST | INTERLEAVED, 1, 10, 2, 20)
                .bytes();
        Arrays.fill(interleaved, 12, 20, (byte) -1);

        Table cut = samples.read(Arrays.copyOf(blocks, blocks.length - 3), KNOWING);

        assertThat(shown(cut)).isEqualTo("Y[kN]=[1.0, 2.0] T's[°C]=[10.0]");
        assertThat(cut.isCutOff()).isTrue();
        assertThat(cut.notes()).singleElement().asString().contains("cut off");
        assertThat(shown(samples.read(Arrays.copyOf(interleaved, interleaved.length - 3), KNOWING)))
                .isEqualTo("Y[kN]=[1.0] T's[°C]=[10.0]");
    }

    @Test
    void scalesDaqmxDataOrSaysThatItCannot() {
        assertThat(shown(samples.read(daqmx("Linear"), KNOWING))).isEqualTo("Y[]=[-9.75, 40.25] count[]=[7.0, 8.0]");
        assertThat(samples.read(daqmx("Thermocouple"), KNOWING).columns().get(0).fault())
                .contains("\"Thermocouple\"");
    }

    @Test
    void readsTextsTimestampsAndExtendedFloats() {
        byte[] file = new TdmsWriter(ByteOrder.LITTLE_ENDIAN)
                .object("/'g'/'probe'", new int[] {28, 0x20, 1, 2, 11}, Map.of())
                .channel("/'g'/'t'", 0x44, 2, Map.of())
                .channel("/'g'/'Y'", 11, 1, Map.of())
                .channel("/'g'/'big'", 7, 1, Map.of())
                .segment(
                        FIRST,
                        raw -> raw.putInt(2)
                                .putInt(3)
                                .put("A1B".getBytes(StandardCharsets.UTF_8))
                                .putLong(3L << 62)
                                .putLong(3_800_000_000L)
                                .putLong(0)
                                .putLong(3_800_000_001L)
                                .putLong(0xA000000000000000L)
                                .putShort((short) 0xC000)
                                .putInt(-1))
                .bytes();

        Table table = samples.read(file, KNOWING);

        assertThat(shown(table)).isEqualTo("probe[]=[0.0, 1.0] t[s]=[0.0, 0.25] Y[]=[-2.5] big[]=[4.294967295E9]");
        assertThat(table.columns().get(0).labels()).containsExactly("A1", "B");
    }

    @Test
    void refusesToChooseBetweenGroupsAndKeepsEachRate() {
        byte[] file = new TdmsWriter(ByteOrder.LITTLE_ENDIAN)
                .channel("/'a'/'Y'", 10, 1, Map.of("wf_increment", 1.0))
                .channel("/'a'/'speed'", 10, 0, Map.of())
                .channel("/'b'/'Y'", 10, 1, Map.of("wf_increment", 0.01))
                .channel("/'b'/'speed'", 10, 1, Map.of("wf_increment", 0.1))
                .segment(FIRST, 1, 2, 3)
                .bytes();

        assertThatThrownBy(() -> samples.read(file, KNOWING))
                .hasMessageContaining("\"a\", \"b\". Say which with \"sheet\"");
        assertThat(samples.read(file, Samples.stating(null, null, null, "a")).sampleRateHz())
                .isNull();
        assertThat(samples.read(file, Samples.stating(null, null, null, "2")).columns())
                .extracting(Column::timing)
                .containsExactly(new Timing.Steady(100, 0), new Timing.Steady(10, 0));
    }

    @Test
    void readsAShortLastChunk() {
        byte[] file = new TdmsWriter(ByteOrder.LITTLE_ENDIAN)
                .channel("/'run'/'Y\r\n[kN]'", 10, 2, Map.of())
                .channel("/'run'/'speed'", 10, 2, Map.of())
                .segment(FIRST, 1, 2, 11, 12, 3, 13)
                .bytes();

        assertThat(shown(samples.read(file, KNOWING))).isEqualTo("Y[kN]=[1.0, 2.0, 3.0] speed[]=[11.0, 12.0, 13.0]");
    }

    private static TdmsWriter twoChannels(ByteOrder order) {
        return new TdmsWriter(order)
                .object("/", TdmsWriter.NO_DATA, Map.of("name", "test"))
                .channel("/'run'/'Y [kN]'", 10, 2, Map.of("wf_increment", 1.9999999999999998e-05))
                .channel("/'run'/'T''s'", 10, 2, Map.of("unit_string", "°C"));
    }
}
