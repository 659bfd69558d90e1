package org.towtank.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.towtank.files.table.Samples.shown;
import static org.towtank.files.table.Samples.stating;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towtank.numerics.Refusal;

class TextTablesTest {
    private static final String CLEAN = "t[s]=[0.0, 0.5, 1.0] Y[kN]=[-1.25, 0.0015, 1200.5]";

    private Samples samples;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        samples = new Samples(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t [s],Y [kN]\n0,-1.25,\n0.5,0.0015\n1,1200.5",
                "\ufefft (s);Y (kN)\r\n0;-1,25\r\n0,5;1,5E-03\r\n1;1200,5\r\n\32",
                "t, s\tY, kN\r0\t−1,25\r0,5\t1.5D-03\r1\t1\u00a0200,5\r",
                "t/s|Y/kN\n0|-1.25\n.5|+.0015\n1.|１２００.５\n",
                "  t [s]    Y [kN]\n  0   -1.25\n 0.5  0.0015\n 1  1200.5\n",
                "t, s Y, kN\n0 -1,25\n0,5 0,0015\n1 1200,5\n",
                "# t_sec Y_kN\n0 -1.25\n0.5 0.0015\n1 1200.5\n",
                "t [s]\t\tY [kN]\n0\t-1.25\n0.5\t0.0015\n1\t1200.5\n",
                "\"t, s\",\"Y,\nkN\"\n\"0\",\"-1,25\"\n\"0,5\",\"0,0015\"\n\"1\",\"1.200,5\"\n",
                "t [s], Y [kN]\n0, -1.25\n0.5, 0.0015\n1, \"1,200.5\"\n",
                "sep=;\nt;Y\ns;kN\n0;-1.25\n0.5;0.0015\n1;1200.5\n",
                "\"Model 5, run 3\n\nspeed,1.5\nGain,2,2\n# remark\nt,Y,\n[s],[kN],\n\n0,-1.25,\n,,\n0.5,0.0015,\n  \n1,1200.5,\n,,\n",
                "Clock,Balance\nt [s],Y [kN]\n-----,-----\n0,-1.25\n0.5,0.0015\n1,1200.5\n",
                ",\"Forces, kN\"\nt [s],Y\n0,-1.25\n0.5,0.0015\n1,1200.5\n",
                "t,Y\ns,kN\n0,-1.25\nt,Y\ns,kN\n0.5,0.0015\n#0.7,9\n1,1200.5\nMean,399.75\nEnd of data\n",
                "```csv\nt [s],Y [kN],note\n0,-1.25,\"\n0.5,0.0015,\"\n1,1200.5,\"a, \"\"b\"\"\nc\"\n```\n",
                "note;t [s];Y [kN]\nrun 12345 of 2024;0;-1,25\n;0,5;0,0015\n5\" pipe;1;1200,5\ntotal;1,5;1199\n",
            })
    void readsEveryWayOfSavingOneTable(String text) {
        for (ReadOptions options : List.of(Samples.KNOWING, ReadOptions.DETECT)) {
            assertThat(shown(samples.read(text, options)).replace("[sec]", "[s]"))
                    .isEqualTo(CLEAN);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UTF-8          | Время, с;Сила, кгс   | Сила    | кгс
            UTF-16         | Время, с;Сила, кгс   | Сила    | кгс
            x-UTF-16LE-BOM | 时间/s;侧向力（牛）  | 侧向力  | 牛
            UTF-16LE       | t;Y, N               | Y       | N
            windows-1251   | Время, с;Сила, кгс   | Сила    | кгс
            windows-1251   | ВРЕМЯ;СИЛА           | СИЛА    | ''
            windows-1251   | t, с;Y, кН           | Y       | кН
            windows-1251   | t;Y, Н               | Y       | Н
            windows-1251   | t;N, Н·м             | N       | Н·м
            IBM866         | Время, с;Сила, кгс   | Сила    | кгс
            IBM866         | t, с;Y, Н            | Y       | Н
            windows-1252   | Zeit;Längskraft [N]  | Längskraft | N
            windows-1252   | t;dérive [°]         | dérive  | °
            windows-1252   | t;T [°C]             | T       | °C
            windows-1252   | t;N [N·m]            | N       | N·m
            GB18030        | 时间/s;侧向力（牛）  | 侧向力  | 牛
            GB18030        | 速度;阻力            | 阻力    | ''
            GB18030        | t;Y [牛]             | Y       | 牛
            GB18030        | t;drift [°]          | drift   | °
            windows-31j    | 時間 [s];抵抗 [N]    | 抵抗    | N
            windows-31j    | t;トリム（°）        | トリム  | °
            x-windows-949  | 시간 [s];저항 [N]    | 저항    | N
            x-windows-949  | t;속도               | 속도    | ''
            """)
    void findsTheEncodingFromAHeaderAlone(String encoding, String header, String name, String unit) {
        byte[] bytes = (header + "\r\n0,5;1,5\r\n1;2,5\r\n").getBytes(Charset.forName(encoding));

        assertThat(shown(samples.read(bytes, ReadOptions.DETECT))).endsWith(" " + name + "[" + unit + "]=[1.5, 2.5]");
    }

    @Test
    void obeysWhatIsStated() {
        byte[] koi = "t:Сила\n1:1,250\n2:3.5\n".getBytes(Charset.forName("KOI8-R"));

        assertThat(shown(samples.read(koi, stating("koi8-r", ":", "point", null))))
                .endsWith("Сила[]=[1250.0, 3.5]");
        assertThat(shown(samples.read("t\tY\n1\t1,250\n", stating(null, "tab", ",", null))))
                .endsWith("[1.25]");
        assertThatThrownBy(() -> samples.read("t\n1\n", stating("klingon", null, null, null)))
                .hasMessageContaining("\"encoding\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            't,Y\\n0,1\\n1,1.7x\\n'              | line 3, column "Y": "1.7x" is not a number
            't,Y\\n0,1\\n1,#DIV/0!\\n'           | "#DIV/0!" is not a number
            't,Y\\n0,1\\n1,1e999\\n'             | "1e999" is not a number
            't,Y\\n0,1\\n1,10³\\n'               | "10³" is not a number
            't,Y\\n0,1\\n1,(3.5)\\n'             | write a minus sign
            't\\tY\\n0\\t950\\n1\\t1,250\\n'     | "1,250" has a comma that could mark decimals or thousands. Set "decimal"
            't;Y\\n0,5;950\\n1;1.250\\n'         | "1.250" has a point that could
            't,Y\\n0.5,"1,250"\\n'               | Set "decimal"
            't,Y\\n0,12:30\\n1,12:31\\n'         | "12:30" is not a clear time
            't,Y\\n0,5\\n1,12:30:00\\n'          | is a date or time among numbers
            """)
    void faultsAColumnRatherThanGuess(String text, String fault) {
        Table table = samples.read(text.translateEscapes());

        assertThat(table.columns().get(0).fault()).isNull();
        assertThat(table.columns().get(1).fault()).startsWith("sample, line").contains(fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            't,Y\\n0,1\\n0,5,1,5\\n1,2\\n'                  | line 3: the row that begins with "0" has 4 cells
            't,Y,\\n0,1,\\n1,1,5,\\n2,2,\\n'                | decimal commas
            't Y X\\n0 1 2\\n1 2\\n2 3 4\\n'                | it is unknown which is missing
            't,Y\\n0,1\\nsecond day\\n1,2\\n'               | line 3: the text "second day" stands between rows
            't,Y [N]\\n0,1\\nt,Y [kN]\\n1,2\\n2,3\\n'       | stands between rows
            't,Y\\n0,1\\n1,2\\n\\nt,Y,speed\\n0,1,2\\n'     | line 1: a table begins here, and another at 5
            't,Y\\n'                                        | has no rows of numbers
            ''                                              | is empty
            '\\1\\2\\3\\4\\5\\6\\7 1'                       | is not a text table
            """)
    void refusesATableThatCouldBeMisread(String text, String message) {
        assertThatThrownBy(() -> samples.read(text.translateEscapes()))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    @Test
    void neverReadsAMissingValueAsZero() {
        assertThat(shown(samples.read("t;Y\n0;\n1;NaN\n2;n/a\n3;#N/A\n4\n5;7\n")))
                .endsWith("Y[]=[NaN, NaN, NaN, NaN, NaN, 7.0]");
    }

    @Test
    void neverDropsAUnit() {
        assertThat(shown(samples.read("t,Y\nticktock,poundal\n0,1\n"))).endsWith("Y[poundal]=[1.0]");
        assertThat(shown(samples.read("t,Y [N]\ns,kN\n0,1\n"))).endsWith("Y[N or kN]=[1.0]");
        assertThat(shown(samples.read("t,Y [kN] filtered\n0,1\n"))).endsWith("[kN]=[1.0]");
        assertThat(shown(samples.read("t,Y,Fr\ns,kN,1\n0,1,2\n"))).isEqualTo("t[s]=[0.0] Y[kN]=[1.0] Fr[1]=[2.0]");
    }

    @Test
    void leavesOutALastLineThatWasCutOff() {
        Table table = samples.read("t,Y,X\n0,1.25,2\n1,1.2");

        assertThat(shown(table)).isEqualTo("t[]=[0.0] Y[]=[1.25] X[]=[2.0]");
        assertThat(table.notes()).containsExactly("line 3 is left out: cut off.");
    }

    @Test
    void readsOneColumnAndColumnsWithoutNames() {
        assertThat(shown(samples.read("Сила, Н\n1,5\n2,25\n"))).isEqualTo("Сила[Н]=[1.5, 2.25]");
        assertThat(shown(samples.read("0;1,5\n1;2,5\n"))).isEqualTo("column 1[]=[0.0, 1.0] column 2[]=[1.5, 2.5]");
        assertThat(shown(samples.read("t,1,2\n0,5,6\n"))).isEqualTo("t[]=[0.0] 1[]=[5.0] 2[]=[6.0]");
    }

    @Test
    void keepsLabelsAsText() {
        Column probe =
                samples.read("probe,Y\n#1,5\n#2,6\n#1,7\n007,8\n").columns().get(0);

        assertThat(probe.labels()).containsExactly("#1", "#2", "007");
        assertThat(probe.values()).containsExactly(0, 1, 0, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            23:59:59.75                 | 00:00:00.25
            59:59,75                    | 00:00,25
            11:59:59.75 AM              | 12:00:00.25 PM
            2024-02-29T23:59:59.75Z     | 2024-03-01T03:00:00.25+03:00
            01.02.2024 23:59:59,750     | 02.02.2024 00:00:00,250
            1/2/2024 11:59:59.75 PM     | 1/3/2024 12:00:00.25 AM
            2024年3月1日 10:00:00.5     | 2024年3月1日 10:00:01
            """)
    void countsSecondsFromTheFirstStamp(String first, String second) {
        assertThat(shown(samples.read("t [hh:mm:ss];Y\n" + first + ";1\n" + second + ";2\n")))
                .startsWith("t[s]=[0.0, 0.5]");
    }

    @Test
    void countsLinesAcrossBuffersAndQuotedLineBreaks() {
        String rows = "1,\"2\",\"a\r\nb\"\r\n".repeat(30_001);

        Column y = samples.read("t,Y,note\r\n" + rows + "1,x,\r\n").columns().get(1);

        assertThat(y.values()).hasSize(30_002);
        assertThat(y.fault()).contains("line 60004,");
    }

    @Test
    void refusesWhatIsPastALimit() {
        assertThatThrownBy(() -> samples.read("t\n" + "1".repeat(Limits.LINE_BYTES + 1)))
                .hasMessageContaining("line 2: the line is longer");
        assertThatThrownBy(() -> samples.read("c,".repeat(2000) + "\n" + "1,".repeat(2000)))
                .hasMessageContaining("1024 columns");
    }
}
