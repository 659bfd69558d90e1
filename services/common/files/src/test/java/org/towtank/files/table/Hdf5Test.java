package org.towtank.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.towtank.files.table.Samples.KNOWING;
import static org.towtank.files.table.Samples.shown;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableGroup;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towtank.files.Tables;

/** Samples are written by jHDF, or by the script beside the stored ones. */
class Hdf5Test {
    private Samples samples;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        samples = new Samples(folder);
    }

    static byte[] stored(String name) throws IOException {
        try (InputStream in = Hdf5Test.class.getResourceAsStream("/hdf5/" + name)) {
            return in.readAllBytes();
        }
    }

    @Test
    void unpacksChunksOfWhichTheLastIsShort() throws IOException {
        List<Column> columns = samples.read(stored("packed.h5"), KNOWING).columns();

        assertThat(columns).extracting(Column::name, Column::unit).containsExactly(tuple("Y", "kN"), tuple("t", ""));
        assertThat(columns.get(0).values())
                .isEqualTo(IntStream.range(0, 100).mapToDouble(i -> 3 - i / 8.0).toArray());
        assertThat(columns.get(1).values())
                .isEqualTo(IntStream.range(0, 100).mapToDouble(i -> i / 8.0).toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            records.h5     | t[]=[0.0, 0.125, 0.25] Y[]=[3.0, 2.875, 2.75] speed[]=[0.0, 1.0, 65535.0]
            matrix-7.3.mat | t[ms]=[0.0, 0.125, 0.25] Y[кгс]=[3.0, 2.875, 2.75]
            cycle.h5       | Y[]=[3.0, 2.875]
            """)
    void readsTheNumbersWritten(String name, String expected) throws IOException {
        assertThat(shown(samples.read(stored(name), KNOWING))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            external-link.h5   | links to another file
            external-values.h5 | links to another file
            virtual.h5         | links to another file
            unfilled.h5        | lacks its values from index [50]
            overflowing.h5     | unpacks to more than it declares
            long.h5            | unpacks to more than the limit of 1024 MB
            endless.h5         | values in a dataset, the limit
            """)
    void refusesWhatIsNotInTheFileOrWouldNotFitInMemory(String name, String reason) throws IOException {
        byte[] file = stored(name);

        assertThatThrownBy(() -> samples.read(file, KNOWING)).hasMessageContaining(reason);
    }

    @Test
    void joinsGroupsThatHaveTheirOwnClocks() {
        Table table = read(file -> {
            WritableGroup loads = file.putGroup("loads");
            loads.putAttribute("sample_rate", 100);
            loads.putAttribute("start_time", "2024-03-01T10:00:00.25");
            loads.putDataset("Y", new double[] {1, 2, 3});
            WritableGroup motion = file.putGroup("motion");
            motion.putAttribute("sample_interval", 0.1);
            motion.putAttribute("start_time", "2024-03-01T10:00:00");
            motion.putDataset("speed", new double[] {4, 5});
        });

        assertThat(table.columns())
                .extracting(Column::timing)
                .containsExactly(new Timing.Steady(100, 0), new Timing.Steady(10, -0.25));
    }

    @Test
    void appliesTheScaleAndFillValueOfTheCfConventions() {
        Table table = read(file -> {
            var counts = file.putDataset("Y", new int[] {2, -99, 6});
            counts.putAttribute("scale_factor", 0.5);
            counts.putAttribute("add_offset", 10);
            counts.putAttribute("_FillValue", -99);
        });

        assertThat(shown(table)).isEqualTo("Y[]=[11.0, NaN, 13.0]");
    }

    @Test
    void partsAMatrixByTheNamesInItsAttributes() {
        Table table = read(file -> file.putDataset("data", new double[][] {{0, 4}, {1, 5}, {2, 6}})
                .putAttribute("columns", new String[] {"t", "Y [kN]"}));

        assertThat(shown(table)).isEqualTo("t[]=[0.0, 1.0, 2.0] Y[kN]=[4.0, 5.0, 6.0]");
    }

    @Test
    void refusesDeepNesting() {
        assertThatThrownBy(() -> read(file -> {
                    WritableGroup group = file;
                    for (int i = 0; i < 20; i++) {
                        group = group.putGroup("inner");
                    }
                }))
                .hasMessageContaining("limit of 16 levels");
    }

    private Table read(Consumer<WritableGroup> content) {
        Path path = samples.folder().resolve("sample");
        try (WritableHdfFile file = HdfFile.write(path)) {
            content.accept(file);
        }
        return Tables.read(path, KNOWING);
    }
}
