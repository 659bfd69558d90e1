package org.towtank.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.towtank.files.EchoCampaign.codes;
import static org.towtank.files.EchoCampaign.column;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towtank.campaign.result.Result;
import org.towtank.numerics.Refusal;

class ProbeCorrectionsTest {
    private EchoCampaign campaign;

    @BeforeEach
    void writeTables(@TempDir Path folder) {
        campaign = new EchoCampaign(folder);
        campaign.write("rake.csv", "speed,A.p1,B.p1\n1,10,20\n2,11,21\n");
        campaign.write("rows.csv", "probe,p1\nA,10\nB,20\n");
        campaign.record("run.csv", 0, 5, "A.p1,B.p1", t -> 10, t -> 20);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            points: [rake.csv] | '{of: "rake#1", probe: B, p1: 5}'          | 5
            points: [rake.csv] | '{of: rake, probe: B, p1: 5}'              | 5
            points: [rake.csv] | '{of: "rake#1", probe: B, leftOut: true}'  | NaN
            points: [rake.csv] | '{of: rake, probe: B, leftOut: true}'      | NaN
            points: [rake.csv] | '{of: "rake#2", probe: B, p1: 5}'          | 20
            runs: [run.csv]    | '{of: run, probe: B, p1: 5}'               | 5
            runs: [run.csv]    | '{of: run, probe: B, leftOut: true}'       | NaN
            """)
    void changesThatProbeAlone(String data, String correction, Double expected) {
        Result result = campaign.analyse(data + "\ncorrections: [" + correction + "]");

        assertThat(column(result, "A.p1")[0]).isEqualTo(10);
        assertThat(Double.valueOf(column(result, "B.p1")[0])).isEqualTo(expected);
        assertThat(codes(result)).isEmpty();
    }

    @Test
    void aPointWithoutAnyProbeIsLeftOut() {
        Result result = campaign.analyse("""
                points: [rake.csv]
                corrections: [{of: "rake#1", probe: A, leftOut: true}, {of: "rake#1", probe: B, leftOut: true}]
                """);

        assertThat(column(result, "speed")).containsExactly(2);
    }

    @Test
    void inATableWithARowForEachProbeItPicksTheRowsOrCorrectsALabel() {
        Result picked = campaign.analyse("points: [rows.csv]\ncorrections: [{of: rows, probe: B, p1: 5}]");
        Result renamed = campaign.analyse("points: [rows.csv]\ncorrections: [{of: 'rows#1', probe: C}]");

        assertThat(column(picked, "p1")).containsExactly(10, 5);
        assertThat(renamed.rows("points")).extracting(row -> row.text("probe")).containsExactly("C", "B");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '{of: "rake#1", p1: 5}'              | Say which with "probe"
            '{of: "rake#1", probe: C, p1: 5}'    | has no probe "C"
            '{of: "rake#1", probe: B, p2: 5}'    | has no column B.p2
            '{of: "rake#1", probe: B, speed: 5}' | common to A, B
            '{of: "rake#1", probe: B}'           | give a value or "leftOut"
            '{of: "rake#1"}'                     | changes nothing
            '{of: "rows#1", probe: B, p1: 5}'    | of probe A, not of B
            """)
    void oneThatWouldChangeNothingIsRefused(String correction, String reason) {
        assertThatThrownBy(() -> campaign.analyse("points: [rake.csv, rows.csv]\ncorrections: [" + correction + "]"))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("line 3", reason);
    }
}
