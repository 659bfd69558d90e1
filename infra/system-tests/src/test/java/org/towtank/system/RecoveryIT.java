package org.towtank.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.campaign.result.Result;
import org.towtank.embedded.Processes;

class RecoveryIT {
    private static final String CAMPAIGN = "/tanks/main/campaigns/kept";

    @Test
    void survivesSigkillAndRebuildsItsViewFromKafka(@TempDir Path folder) throws IOException {
        Path data = folder.resolve("data with space");
        JsonNode acknowledged;
        RunningSystem killed = RunningSystem.start(data);
        List<ProcessHandle> children = killed.up().process().descendants().toList();
        try {
            killed.run("submit", "--json", DriftCampaign.write(folder, "Kept", "id: kept"))
                    .result();
            acknowledged = killed.api().post(CAMPAIGN + "/replays", "{'options':{'terms':'cubic'}}");
        } finally {
            killed.kill();
        }

        List<JsonNode> view;
        try (RunningSystem restarted = RunningSystem.start(data)) {
            assertThat(children).isNotEmpty().noneMatch(Processes::isRunning);
            Result replayed = restarted.api().await(acknowledged);
            assertThat(replayed.values()).containsKey("Yvvv");
            view = view(restarted);
            assertThat(view.get(1).path("total").asInt()).isEqualTo(2);
            children = restarted.up().process().descendants().toList();
        }
        assertThat(children).noneMatch(Processes::isRunning);

        Files.move(data.resolve("postgres"), folder.resolve("deleted"));
        try (RunningSystem rebuilt = RunningSystem.start(data)) {
            assertThat(view(rebuilt)).isEqualTo(view);
        }
    }

    private static List<JsonNode> view(RunningSystem system) {
        return List.of("/campaigns", CAMPAIGN + "/results", CAMPAIGN + "/result", CAMPAIGN + "/journal").stream()
                .map(system.api()::get)
                .toList();
    }
}
