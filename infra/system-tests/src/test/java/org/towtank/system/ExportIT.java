package org.towtank.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.campaign.result.Result;
import org.towtank.eventlog.TankTopics;
import org.towtank.files.LocalAnalysis;
import org.towtank.gateway.virtual.Demonstration;
import org.towtank.schemas.TankId;

class ExportIT {
    private static final String SIGNED = "'reason':'a test','author':'operator'";

    private final RunningSystem system = RunningSystem.shared();
    private final Api api = system.api();

    @TempDir
    private Path folder;

    @Test
    void everyFormatIsWrittenByTheCommand() throws IOException {
        Result result = system.run(
                        "submit", "--json", "--tank", "formats", DriftCampaign.write(folder, "Formats", "id: форматы"))
                .result();
        Map<String, String> beginnings = Map.of(
                "xlsx",
                "PK",
                "csv",
                "\uFEFFname,",
                "json",
                result.toJson(),
                "pdf",
                "%PDF",
                "coefficients",
                "# Towtank");

        for (var format : beginnings.entrySet()) {
            Path file = folder.resolve("new/" + format.getKey());
            assertThat(system.run("export", "форматы", "--format", format.getKey(), "-o", file)
                            .err())
                    .startsWith("Wrote");
            assertThat(Files.readAllBytes(file)).startsWith(format.getValue().getBytes(StandardCharsets.UTF_8));
        }
        assertThat(system.run("export", "форматы", "--format", "xls", "-o", folder.resolve("x"))
                        .err())
                .contains("Did you mean \"xlsx\"");
    }

    @Test
    void aGatewaysCampaignWithEditsGivesTheSameNumbersElsewhere() {
        Demonstration pmm = Demonstration.all().stream()
                .filter(each -> each.kind().equals("pmm"))
                .findFirst()
                .orElseThrow();
        try (var topics = new TankTopics(system.kafka())) {
            topics.create(new TankId("raw-source"));
        }
        pmm.run(system.kafka(), "raw-source", folder, Demonstration.FLAT_OUT, note -> {});
        String campaign = "/tanks/raw-source/campaigns/" + pmm.campaign();
        Eventually.until(() -> api.send(api.request(campaign)).statusCode(), status -> status == 200);
        api.post(campaign + "/edits", "{'key':'model.xG','value':0.01," + SIGNED + "}");
        String firstRun = api.get(campaign + "/runs").at("/items/0/name").asText();
        api.post(campaign + "/edits", "{'target':'" + firstRun + "','key':'leftOut','value':true," + SIGNED + "}");
        Result original = api.await(api.post(campaign + "/replays", "{'options':{'algorithm':'fourier'}}"));

        system.run("export", pmm.campaign(), "--tank", "raw-source", "--format", "raw", "-o", folder.resolve("raw"));
        Result copy = system.run("submit", "--json", "--tank", "raw-copy", folder.resolve("raw/campaign.yaml"))
                .result();

        assertThat(copy.values()).isEqualTo(original.values()).isNotEmpty();
    }

    @Test
    void aRawExportBringsItsCalibrationAndPointEditsAlong() {
        Result first = system.run("submit", "--json", "--tank", "raw-survey", Command.example("wake-survey"))
                .result();
        String edits = "/tanks/raw-survey/campaigns/" + first.campaign() + "/edits";
        api.post(
                edits,
                "{'target':'" + first.rows("points").get(1).text("point") + "','key':'leftOut','value':true," + SIGNED
                        + "}");
        Result edited = api.await(api.post(
                edits,
                "{'target':'" + first.rows("points").get(2).text("point") + "','key':'theta','value':25," + SIGNED
                        + "}"));

        assertThat(edited.values()).isNotEqualTo(first.values());
        for (Result result : new Result[] {first, edited}) {
            Path raw = folder.resolve(result.id());
            system.run(
                    "export",
                    first.campaign(),
                    "--tank",
                    "raw-survey",
                    "--format",
                    "raw",
                    "--result",
                    result.id(),
                    "-o",
                    raw);
            assertThat(LocalAnalysis.of(raw.resolve("campaign.yaml")).get(0).values())
                    .isEqualTo(result.values());
        }
    }
}
