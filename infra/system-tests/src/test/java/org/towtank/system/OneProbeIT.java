package org.towtank.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.ResultTable;
import org.towtank.files.LocalAnalysis;

/** Corrects one probe of a rake whose rows hold two, through the API and the pages, and exports the corrections. */
class OneProbeIT {
    private static final String CAMPAIGN = "/tanks/one-probe/campaigns/rake";

    private final RunningSystem system = RunningSystem.shared();
    private final Api api = system.api();

    @TempDir
    private Path folder;

    @Test
    void theOtherProbeStaysAsItWas() throws IOException {
        Result sound = LocalAnalysis.of(writeRake(false)).get(0);
        Result spoilt = system.run("submit", "--json", "--tank", "one-probe", writeRake(true))
                .result();
        assertThat(pointsOf(spoilt, "B")).isNotEqualTo(pointsOf(sound, "B"));

        var unsaid = api.send("POST", CAMPAIGN + "/edits", edit("p1"));
        assertThat(unsaid.statusCode()).isBetween(400, 422);
        assertThat(unsaid.body()).contains("would change nothing", "B.p1");

        Result corrected = api.await(api.post(CAMPAIGN + "/edits", edit("B.p1")));
        assertThat(corrected.rows("points")).isEqualTo(sound.rows("points"));

        try (Browser browser = Browser.open(system.address(), folder)) {
            browser.go(CAMPAIGN);
            browser.awaitAny("tr[data-target='rake#41']");
            browser.driver().executeScript("document.querySelectorAll('details').forEach(each => each.open = true)");
            browser.click("tr[data-target='rake#41'] [data-dialog*='edit?'][data-dialog$='probe=A']");
            browser.await("dialog [name=key] :checked", "A.p1");
            browser.press("Cancel");
            browser.click("tr[data-target='rake#41'] [data-dialog*=leave-out][data-dialog$='probe=A']");
            browser.await("dialog [name=key] :checked", "probe A alone");
            browser.sign("air in its tubes", "operator");
            browser.go(CAMPAIGN + "/journal");
            browser.await("#journal", "Left out probe A of rake#41");
            browser.go(CAMPAIGN + "/runs");
            browser.awaitAny("[data-dialog*=leave-out]");
            assertThat(browser.consoleErrors()).isEmpty();
        }
        Result edited = Eventually.until(
                () -> Result.fromJson(api.get(CAMPAIGN + "/result").toString()),
                result -> !result.id().equals(corrected.id()));
        assertThat(pointsOf(edited, "A"))
                .extracting(row -> row.text("point"))
                .contains("rake#40")
                .doesNotContain("rake#41");
        assertThat(pointsOf(edited, "B")).extracting(row -> row.text("point")).contains("rake#41");

        system.run("export", "rake", "--tank", "one-probe", "--format", "raw", "-o", folder.resolve("raw"));
        assertThat(LocalAnalysis.of(folder.resolve("raw/campaign.yaml")).get(0).rows("points"))
                .isEqualTo(edited.rows("points"));
    }

    /** Two probes that both read as the example's first. The spoilt one has a wrong p1 of B in row 41. */
    private Path writeRake(boolean isSpoilt) throws IOException {
        var table = new StringBuilder("beta1,beta2,speed,A.p1,A.p2,A.p3,A.p4,A.p5,B.p1,B.p2,B.p3,B.p4,B.p5\n");
        List<List<String>> rows = exampleRows();
        for (int row = 1; row <= rows.size(); row++) {
            List<String> cells = rows.get(row - 1);
            table.append(String.join(",", cells.subList(1, 9)))
                    .append(',')
                    .append(isSpoilt && row == 41 ? "1500" : cells.get(4))
                    .append(',')
                    .append(String.join(",", cells.subList(5, 9)))
                    .append('\n');
        }
        Files.writeString(folder.resolve("rake.csv"), table);
        return Files.writeString(folder.resolve("rake.yaml"), """
                id: rake
                kind: probe-calibration
                water: {temperature: 15}
                probes: [{id: A}, {id: B}]
                points: rake.csv
                """);
    }

    private static List<List<String>> exampleRows() throws IOException {
        return Files.readAllLines(Command.example("probe-calibration").resolveSibling("points.csv")).stream()
                .filter(line -> line.startsWith("A1,"))
                .map(line -> List.of(line.split(",", -1)))
                .toList();
    }

    private static String edit(String key) throws IOException {
        return "{'target':'rake#41','key':'%s','value':%s,'reason':'misread','author':'operator'}"
                .formatted(key, exampleRows().get(40).get(4));
    }

    private static List<ResultTable.Row> pointsOf(Result result, String probe) {
        return result.rows("points").stream()
                .filter(row -> row.text("probe").equals(probe))
                .toList();
    }
}
