package org.towtank.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.campaign.result.Result;
import org.towtank.embedded.Processes;
import org.towtank.eventlog.EventWriter;
import org.towtank.events.ReplayRequested;
import org.towtank.schemas.TankId;
import org.towtank.schemas.Topic;

class RecoveryIT {
    private static final String CAMPAIGN = "/tanks/main/campaigns/kept";

    @Test
    void survivesSigkillAndRebuildsItsViewFromKafka(@TempDir Path folder) throws IOException, SQLException {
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

            emptyWhileRunning(data.resolve("postgres"));
            try (var writer = new EventWriter(rebuilt.kafka())) {
                writer.append(TankId.MAIN, Topic.JOURNAL, new ReplayRequested("kept", "{\"maxDrift\":30}", "", 0L));
            }
            HttpRequest.Builder results = rebuilt.api().request(CAMPAIGN + "/results");
            JsonNode refilled = Api.ok(Eventually.until(
                    () -> rebuilt.api().send(results), listed -> listed.body().contains("maxDrift")));
            assertThat(refilled.path("items"))
                    .hasSize(3)
                    .containsAll(view.get(1).path("items"));
        }
    }

    /** As when a database fails over to a copy that is behind. */
    private static void emptyWhileRunning(Path database) throws IOException, SQLException {
        String port = Files.readAllLines(database.resolve("postmaster.pid")).get(3);
        String password = Files.readString(database.resolve("towtank.password"));
        try (var connection = DriverManager.getConnection(
                        "jdbc:postgresql://127.0.0.1:" + port + "/postgres", "postgres", password);
                var statement = connection.createStatement()) {
            statement.execute("truncate campaign, journal_entry, result, progress");
        }
    }

    private static List<JsonNode> view(RunningSystem system) {
        return List.of("/campaigns", CAMPAIGN + "/results", CAMPAIGN + "/result", CAMPAIGN + "/journal").stream()
                .map(system.api()::get)
                .toList();
    }
}
