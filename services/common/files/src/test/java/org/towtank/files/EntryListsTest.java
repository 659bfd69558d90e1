package org.towtank.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.towtank.files.EchoCampaign.codes;
import static org.towtank.files.EchoCampaign.column;
import static org.towtank.files.EchoCampaign.names;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towtank.campaign.result.Result;

class EntryListsTest {
    private EchoCampaign campaign;

    @BeforeEach
    void open(@TempDir Path folder) {
        campaign = new EchoCampaign(folder);
    }

    @Test
    void aPatternTakesEveryMatchInNaturalOrder() {
        runs(
                "day-10/run1.csv",
                "day-2/run10.csv",
                "day-2/RUN9.CSV",
                "day-2/zero.csv",
                "day-2/~$run9.csv",
                "old/run1.csv");

        Result result = campaign.analyse("runs: [{files: 'day-*/*run*.csv', speed: 1.5}]");

        assertThat(names(result)).containsExactly("RUN9", "run10", "run1");
        assertThat(column(result, "F")).containsExactly(3, 2, 1);
        assertThat(column(result, "speed")).containsOnly(1.5);
    }

    @Test
    void runsOfOneNameAreToldApartByTheirFolders() {
        runs("week/mon/run1.csv", "week/tue/late/run1.csv", "week/tue/run2.csv");

        assertThat(names(campaign.analyse("runs: [{files: 'week\\**\\*.csv'}]")))
                .containsExactly("mon-run1", "tue-late-run1", "tue-run2");
    }

    @Test
    void aFileWithItsOwnEntryIsNotTakenTwice() {
        runs("v0.2.csv", "v0.15.csv", "v0.3.csv");

        Result result = campaign.analyse("runs: [{files: '*'}, {file: v0.3.csv, leftOut: true}]");

        assertThat(names(result)).containsExactly("v0.15", "v0.2");
    }

    @Test
    void aPatternStaysWithinAnUpload() {
        runs("outside.csv");
        campaign.write("upload/campaign.yaml", "kind: echo\nruns: [{files: '../*.csv'}]");
        Path upload = campaign.folder().resolve("upload");

        assertThatThrownBy(() -> new CampaignLoader(EchoCampaign.CATALOGUE, upload, note -> {})
                        .load(upload.resolve("campaign.yaml")))
                .hasMessageContaining("outside the upload")
                .hasMessageNotContaining("outside.csv");
    }

    @Test
    void aWorkbookLogGivesEachRunItsKeys() throws IOException {
        campaign.record("data/r1.csv", 0, 10, "F", t -> t < 5 ? 7 : 30);
        campaign.record("data/r2.csv", 0, 10, "F", t -> 12);
        campaign.record("data/rest.csv", 0, 10, "F", t -> 2);
        try (var out = Files.newOutputStream(campaign.folder().resolve("data/runs.xlsx"));
                var workbook = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Log");
            sheet.value(0, 0, "Model 7, week 12");
            List<String> headers = List.of("No", "File", "Speed [mm/s]", "zero", "window", "Remark");
            IntStream.range(0, headers.size()).forEach(i -> sheet.value(2, i, headers.get(i)));
            for (int run = 1; run <= 2; run++) {
                sheet.value(2 + run, 0, run);
                sheet.value(2 + run, 1, run == 1 ? "r1.csv" : "r2");
                sheet.value(2 + run, 2, 500 * run);
            }
            sheet.value(3, 4, "[1, 4]");
            sheet.value(4, 3, "rest.csv");
            sheet.value(4, 5, "some waves");
        }

        Result result = campaign.analyse("runs: {log: data/runs.xlsx}");

        assertThat(names(result)).containsExactly("r1", "r2");
        assertThat(column(result, "speed")).containsExactly(0.5, 1);
        assertThat(column(result, "F")).containsExactly(7, 10);
        assertThat(codes(result)).isEmpty();
    }

    @Test
    void whatALogLeavesOutIsInTheResult() {
        runs("001.csv", "002.csv", "003.csv");
        campaign.write("log.csv", "file;speed;left out;windw\n001;1,5;;\n002;2,5;x;\n;3,5;;\n003;;;1\n");

        Result result = campaign.analyse("runs: [{log: log.csv, speed: 9}]");

        assertThat(names(result)).containsExactly("001", "003");
        assertThat(column(result, "speed")).containsExactly(1.5, 9);
        assertThat(result.warnings().toString()).contains("data row 3 is left out", "Did you mean \"window\"");
    }

    @Test
    void aLogMayHoldNothingButNames() {
        runs("a.csv", "b.csv");
        campaign.write("log.csv", "file,name\nb.csv,first\na.csv,second\n");

        assertThat(names(campaign.analyse("runs: {log: log.csv}"))).containsExactly("first", "second");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {files: 'x*.csv'}           | file,speed/a.csv,1           | no file matches x*.csv
        {files: '*.csv', name: one} | file,speed/a.csv,1           | cannot stand beside
        {log: log.csv}              | file,speed/a.csv,1/c.csv,2   | data row 2
        {log: log.csv}              | file,speed/a.csv,fast        | fast
        {log: log.csv}              | file,speed [kg]/a.csv,1      | does not fit speed
        {log: log.csv}              | run,speed/1,1                | needs a column "file"
        """)
    void aFaultyListIsRefusedWithItsPlace(String runs, String log, String reason) {
        runs("a.csv");
        campaign.write("log.csv", log.replace('/', '\n') + "\n");

        assertThatThrownBy(() -> campaign.analyse("runs: " + runs)).hasMessageContaining(reason);
    }

    /** The load of each is its place in this list, from 1. */
    private void runs(String... names) {
        for (int i = 0; i < names.length; i++) {
            double load = i + 1;
            campaign.record(names[i], 0, 3, "F", t -> load);
        }
    }
}
