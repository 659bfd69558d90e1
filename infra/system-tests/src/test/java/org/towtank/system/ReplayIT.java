package org.towtank.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.campaign.keys.Json;
import org.towtank.engine.changes.CampaignChange;
import org.towtank.engine.changes.ReplayReport;
import org.towtank.eventlog.TankTopics;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.TankId;
import org.towtank.schemas.Topic;

/** A tank that 0.1.0 wrote is replayed after the upgrade. */
class ReplayIT {
    @TempDir
    private Path folder;

    @Test
    void theListIsTheDryRunsAndWhatDidNotChangeIsNotTouched() throws IOException {
        try (RunningSystem system = RunningSystem.start(
                        Zips.unpack(Path.of("src/test/saved-release/0.1.0/data-folder.zip"), folder.resolve("data")));
                var topics = new TankTopics(system.kafka())) {
            Map<String, JsonNode> before = listed(system);
            assertThat(before.values())
                    .hasSize(4)
                    .allMatch(item -> item.path("outdated").asBoolean());
            assertThat(system.run("results").out()).contains("older version");
            List<Long> ends = ends(topics);

            ReplayReport dry = report(system, "replay", "--all", "--dry-run");
            assertThat(ends(topics)).isEqualTo(ends);
            ReplayReport real = report(system, "replay", "--all");

            assertThat(real).isEqualTo(dry);
            Map<String, JsonNode> after = listed(system);
            assertThat(after.values()).noneMatch(item -> item.path("outdated").asBoolean());
            assertThat(after.get("cell").path("newestResult"))
                    .isNotEqualTo(before.get("cell").path("newestResult"));
            assertThat(after.get("cell").path("changed"))
                    .isEqualTo(before.get("cell").path("changed"));
            assertThat(system.run("replay", "--all", "--json").results()).hasSize(4);
            assertThat(system.run("replay", "--all").out()).contains("no number moved");
            assertThat(listed(system)).isEqualTo(after);

            movesWithAnOption(system, after);
            inTheBrowser(system);
        }
    }

    private void movesWithAnOption(RunningSystem system, Map<String, JsonNode> before) throws IOException {
        ReplayReport report = report(system, "replay", "trawler", "--set", "allowance=0.002");

        CampaignChange ship = report.changes().get(0);
        assertThat(report.changes())
                .extracting(CampaignChange::campaign)
                .containsExactly(new CampaignId("trawler-resistance"));
        assertThat(ship.causes()).contains("options.allowance 4.0E-4 → 0.002");
        assertThat(ship.supersedesApproved()).isTrue();
        assertThat(ship.movements()).isNotEmpty().allMatch(moved -> moved.percent() > 10);
        assertThat(listed(system).get("trawler-resistance").path("changed"))
                .isNotEqualTo(before.get("trawler-resistance").path("changed"));
    }

    private void inTheBrowser(RunningSystem system) {
        try (Browser browser = Browser.open(system.address(), folder)) {
            browser.go("/tanks/main/replay?kind=pmm");
            browser.click("[name='terms'] option[value=linear], [name='options.terms'] option[value=linear]");
            browser.type("[name=author]", "operator");
            browser.press("Dry run");
            browser.await("#changes", "nothing was stored");
            List<String> dry = browser.texts("#changes td.number");
            browser.click("form .primary");
            browser.await("#changes", "1 changed");

            assertThat(browser.texts("#changes td.number")).isNotEmpty().isEqualTo(dry);
            assertThat(browser.await("#changes", "options.terms modulus → linear"))
                    .contains("approved result superseded");
            browser.press("Download as CSV");
            Eventually.until(() -> folder.resolve("replay-changes.csv"), Files::exists);
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }

    private ReplayReport report(RunningSystem system, String... arguments) throws IOException {
        Path file = folder.resolve("changes.json");
        Command.Outcome outcome = system.run(Stream.concat(Stream.of(arguments), Stream.of("--changes", file))
                .toArray());
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return Json.MAPPER.readValue(file.toFile(), ReplayReport.class);
    }

    private static List<Long> ends(TankTopics topics) {
        return Stream.of(Topic.JOURNAL, Topic.RESULTS, Topic.REDUCTIONS)
                .map(topic -> topics.endOffset(TankId.MAIN, topic))
                .toList();
    }

    private static Map<String, JsonNode> listed(RunningSystem system) {
        return system.api()
                .get("/campaigns")
                .path("items")
                .valueStream()
                .collect(Collectors.toMap(item -> item.path("campaign").asText(), item -> item));
    }
}
