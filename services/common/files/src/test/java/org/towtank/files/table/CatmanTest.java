package org.towtank.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.towtank.files.table.Samples.KNOWING;
import static org.towtank.files.table.Samples.shown;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CatmanTest {
    static final String TEXT = """
            HBM_CATMAN_DATAFILE_40

            04.03.2026
            10:00
            CHANNELS: 4
            SEPARATOR: 59
            MAXLINES: 4

            Time 1 - default sample rate;Y;Time 2 - slow sample rate;speed
            s;kN;s;m/s
            dt =250 ms;dt =250 ms;dt =500 ms;dt =500 ms
            0;0;0;0

            0,00;1,5;0,0;2,5;
            0,25;-1000000;0,5;2,75;
            0,50;3,5;;;
            0,75;4,5;;;
            """;

    private Samples samples;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        samples = new Samples(folder);
    }

    static byte[] twoRates(int sampleBytes) {
        return new CatmanWriter(sampleBytes)
                .channel("Time 1 - default sample rate", "s", 250, 0, 0.25, 0.5, 0.75)
                .channel("Time 2 - slow sample rate", "s", 500, 2, 2.5)
                .channel("Y", "kN", 250, -1, 2, 0.5, 1)
                .channel("Water", "°C", 500, 17, 18)
                .bytes();
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 4, 2})
    void givesEachChannelTheTimeChannelOfItsRate(int sampleBytes) {
        List<Column> columns = samples.read(twoRates(sampleBytes), KNOWING).columns();

        assertThat(columns.get(2).values())
                .containsExactly(new double[] {-1, 2, 0.5, 1}, within(sampleBytes == 2 ? 5e-5 : 0));
        assertThat(columns.subList(2, 4))
                .extracting(Column::name, Column::unit, Column::timing)
                .containsExactly(
                        tuple("Y", "kN", new Timing.Steady(4, 0)), tuple("Water", "°C", new Timing.Steady(2, 2)));
    }

    @Test
    void keepsAPauseInStoring() {
        byte[] file = new CatmanWriter(8)
                .channel("Time 1", "s", 500, 0, 0.5, 9)
                .channel("Y", "N", 500, 1, 2, 3)
                .bytes();

        assertThat(samples.read(file, KNOWING).columns().get(1).timing().secondsAt(2))
                .isEqualTo(9);
    }

    @Test
    void leavesOutSamplesWithoutSignal() {
        Table table = samples.read(
                new CatmanWriter(4).channel("Y", "N", 10, 1, -1e6, 3).bytes(), KNOWING);

        assertThat(shown(table)).isEqualTo("Y[N]=[1.0, NaN, 3.0]");
        assertThat(table.notes()).singleElement().asString().contains("no signal (-1000000) in 1 of its 3");
    }

    @Test
    void faultsTwoByteSamplesThatAMarkerMadeCoarse() {
        Table table = samples.read(
                new CatmanWriter(2).channel("Y", "N", 10, 1, -1e6, 3).bytes(), KNOWING);

        assertThat(table.columns().get(0).fault()).contains("too coarse");
    }

    @Test
    void refusesAFileThatWasCutOff() {
        byte[] whole = twoRates(8);

        assertThatThrownBy(() -> samples.read(Arrays.copyOf(whole, whole.length - 1), KNOWING))
                .hasMessageContaining("ends before its last channel");
    }

    @Test
    void pointsFromTheSettingsToTheRecording() {
        assertThatThrownBy(() -> samples.read("CATMAN TEST FILE\r\nDefault sample rate=300 Hz\r\n"))
                .hasMessageContaining("Name its .bin");
    }

    @Test
    void readsTheTextExportBelowItsSettings() {
        Table table = samples.read(TEXT);

        assertThat(shown(table)).contains("Y[kN]=[1.5, NaN, 3.5, 4.5]", "speed[m/s]=[2.5, 2.75]");
        assertThat(table.columns().get(3).timing()).isEqualTo(new Timing.Steady(2, 0));
    }
}
