package org.towtank.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.towtank.files.EchoCampaign.column;
import static org.towtank.files.EchoCampaign.names;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.campaign.result.Result;
import org.towtank.files.table.TdmsWaveforms;

/** Each draft is analysed as it was written. */
class CampaignDraftTest {
    private final List<String> notes = new ArrayList<>();
    private EchoCampaign campaign;

    @BeforeEach
    void open(@TempDir Path folder) {
        campaign = new EchoCampaign(folder);
    }

    @Test
    void listsAWeeksRunsItsTablesAndItsZero() {
        for (String run : List.of("day-1/run1", "day-1/run2", "day-2/run1", "day-2/run10")) {
            campaign.record(run + ".csv", 0, 3, "Speed [m/s],F [N],Gauge [kPa]", t -> 1, t -> 12, t -> 4);
        }
        campaign.record("zero.csv", 0, 3, "F [N]", t -> 2);
        campaign.write("it's #1.csv", "time,F [N]\n10:00:00,5\n10:07:00,6\n");
        campaign.write("weather.csv", "day,humidity\n1,60\n");
        campaign.write("readme.txt", "Nothing but words.\n");
        campaign.write("model.jpg", "a picture");

        String draft = draft();
        Result result = campaign.analyse();

        assertThat(draft)
                .contains(
                        "- files: 'day-*/run*.csv'",
                        "speed: 'Speed'",
                        "# ?: 'Gauge'  # kPa, in 4 files; its unit would suit p1 or p2");
        assertThat(names(result))
                .containsExactly("it's #1#1", "it's #1#2", "day-1-run1", "day-1-run2", "day-2-run1", "day-2-run10");
        assertThat(column(result, "F")).containsExactly(3, 4, 10, 10, 10, 10);
        assertThat(notes).extracting(note -> note.split(" ", -1)[0]).containsExactly("readme.txt", "weather.csv");
    }

    @Test
    void anUnknownHeaderNeedsOnlyOurNameForIt() {
        campaign.record("run.csv", 0, 3, "Cell 1 [kN]", t -> 2);

        campaign.write("campaign.yaml", draft().replace("# ?:", "F:"));

        assertThat(column(campaign.analyse(), "F")).containsExactly(2000);
    }

    @Test
    void aLogTakesThePlaceOfItsFiles() {
        campaign.record("data/a.csv", 0, 3, "F", t -> 1);
        campaign.record("data/trial.csv", 0, 3, "F", t -> 2);
        campaign.write("data/log.csv", "file,speed\na.csv,1.5\n");

        assertThat(draft()).contains("- log: 'data/log.csv'", "F: 'F'");
        assertThat(column(campaign.analyse(), "speed")).containsExactly(1.5);
        assertThat(notes).containsExactly("data/trial.csv is left out: not in the log.");
    }

    @Test
    void zerosThatCouldBelongToAnyRunAreLeftToTheUser() {
        for (String name : List.of("a/run", "b/run", "a/zero", "b/run_zero")) {
            campaign.record(name + ".csv", 0, 3, "F", t -> 1);
        }

        draft();

        assertThat(names(campaign.analyse())).containsExactly("a-run", "b-run");
        assertThat(notes).hasSize(2).allMatch(note -> note.contains("a zero, by its name"));
    }

    @Test
    void readsRecordingsWithSeveralClocksAndForeignTimes() throws IOException {
        new TdmsWaveforms()
                .add("motion", "speed", 0, 10, 50, t -> 2)
                .add("loads", "F", 0.25, 50, 200, t -> 7)
                .write(campaign.folder().resolve("a.tdms"));
        campaign.write("b.csv", "Tiempo [s],F\n0,8\n1,8\n2,8\n3,8\n");

        assertThat(draft()).contains("t: 'Tiempo'");
        assertThat(column(campaign.analyse(), "F")).containsExactly(7, 8);
    }

    @Test
    void aFileOfSeveralRunsGivesAnEntryForEach() throws IOException {
        new TdmsWaveforms()
                .add("1", "F", 0, 50, 200, t -> 7)
                .add("Run two", "F", 60, 50, 200, t -> 8)
                .write(campaign.folder().resolve("day.tdms"));

        draft();
        Result result = campaign.analyse();

        assertThat(names(result)).containsExactly("day-1", "day-Run two");
        assertThat(column(result, "F")).containsExactly(7, 8);
    }

    @Test
    void saysWhatAReadingLacks() {
        campaign.record("run.csv", 0, 3, "F [V]", t -> 2);

        assertThat(draft()).containsPattern("# To do: .*Give its gain or calibration");
    }

    @Test
    void aFolderWithoutDataIsRefused() {
        assertThatThrownBy(this::draft).hasMessageContaining("has no table or recording");
    }

    private String draft() {
        String draft = CampaignDraft.of(EchoCampaign.CATALOGUE, "echo", campaign.folder(), Path.of(""), notes::add);
        campaign.write("campaign.yaml", draft);
        return draft;
    }
}
