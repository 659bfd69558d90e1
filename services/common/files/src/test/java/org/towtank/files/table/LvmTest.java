package org.towtank.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.towtank.files.table.Samples.shown;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LvmTest {
    static final String FILE_HEADER = """
            LabVIEW Measurement,
            Separator,Comma
            Time,09:00:00
            ***Start_Special***
            1,2,3
            ***End_Special***
            ***End_of_Header***,
            ,
            """;

    private Samples samples;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        samples = new Samples(folder);
    }

    static String segment(String clock, double start, String rows) {
        return """
                Notes,X values guaranteed valid only for Y
                Channels,2,,
                Samples,100,0,
                Time,%s,%s,
                Y_Unit_Label,Newtons,Volts,
                X0,%s,%s,
                Delta_X,0.5,0.5,
                ***End_of_Header***,,,
                X_Value,Y,a\\2Cb (x),Comment
                """.formatted(clock, clock, start, start) + rows + ",\n";
    }

    @Test
    void joinsSegmentsThatFollowEachOther() {
        Table table = samples.read(FILE_HEADER
                + segment("10:00:00", 0, "0,1,,first\n0.5,2,\n")
                + segment("10:00:01", 1, "1,3,\n")
                + segment("10:00:01.5", 0, "0,4,\n"));

        assertThat(shown(table))
                .isEqualTo(
                        "X_Value[s]=[0.0, 0.5, 1.0, 1.5] Y[Newtons]=[1.0, 2.0, 3.0, 4.0] a,b (x)[Volts]=[NaN, NaN, NaN, NaN]");
    }

    @Test
    void takesTheRateWhereThereIsNoXColumn() {
        String text = FILE_HEADER + segment("10:00:00", 0, ",1.250,7\n,2.5,8\n");

        Table table = samples.read(text.replace(',', '\t').replace('.', ',').replace("\n", "\r\n"));

        assertThat(shown(table)).startsWith("Y[Newtons]=[1.25, 2.5]");
        assertThat(table.sampleRateHz()).isEqualTo(2);
    }

    @Test
    void keepsAPauseBetweenSegments() {
        assertThat(shown(samples.read(
                        FILE_HEADER + segment("10:00:00", 0, ",1,1\n") + segment("10:00:09", 9, ",2,2\n"))))
                .startsWith("X_Value[s]=[0.0, 9.0]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            X0,0.0,0.0               | X0,0.0,0.25                 | 0.25 | 0.75
            Time,10:00:00,10:00:00   | Time,10:00:00,10:00:00.25   | 0.25 | 0.75
            Delta_X,0.5,0.5          | Delta_X,0.5,2               | 0    | 2
            """)
    void givesAChannelItsOwnStartAndStep(String shared, String own, double first, double second) {
        Table table = samples.read(
                FILE_HEADER + segment("10:00:00", 0, ",1,3\n,2,4\n").replace(shared, own));

        Timing main = table.columns().get(0).timing();
        Timing other = table.columns().get(1).timing();
        assertThat(other.secondsAt(0) - main.secondsAt(0)).isEqualTo(first);
        assertThat(other.secondsAt(1) - main.secondsAt(0)).isEqualTo(second);
    }

    @Test
    void keepsSeparateRunsApart() {
        String text = FILE_HEADER + segment("10:00:00", 0, "0,1,1\n") + segment("10:20:00", 0, "0,2,2\n");

        assertThatThrownBy(() -> samples.read(text)).hasMessageContaining("Say which with \"sheet\"");
        assertThat(shown(samples.read(text, Samples.stating(null, null, null, "2"))))
                .contains("Y[Newtons]=[2.0]");
    }
}
