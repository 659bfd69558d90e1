package org.towtank.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.backup.Restore;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.result.Result;
import org.towtank.cli.client.Http;
import org.towtank.cli.client.RemoteLog;
import org.towtank.embedded.EmbeddedBroker;
import org.towtank.embedded.EmbeddedDatabase;
import org.towtank.embedded.Loopback;

class BackupIT {
    private static final String CAMPAIGN = "/tanks/backed-up/campaigns/kept";

    @Test
    void anInterruptedRestoreShowsNothingAndAFinishedOneTheSame(@TempDir Path folder)
            throws IOException, InterruptedException {
        RunningSystem source = RunningSystem.shared();
        Path backup = folder.resolve("backup");
        source.run("submit", "--json", "--tank", "backed-up", DriftCampaign.write(folder, "Kept", "id: kept"))
                .result();
        Result replayed = source.api().await(source.api().post(CAMPAIGN + "/replays", "{'options':{'terms':'cubic'}}"));
        assertThat(source.run("backup", backup).out())
                .startsWith("Wrote backup")
                .contains("backed-up");
        assertThat(Command.run("restore", "--check", backup).out()).startsWith("Found no damage");
        Command.Outcome overData = source.run("restore", backup);
        assertThat(overData.status()).isEqualTo(2);
        assertThat(overData.err()).contains("is not empty");

        try (var broker = EmbeddedBroker.start(folder.resolve("kafka"), Loopback.freePort());
                var database = EmbeddedDatabase.start(folder.resolve("postgres"), folder.resolve("database.log"));
                RunningSystem target = OutsideServers.serve(
                        folder, broker.address(), database.url(), EmbeddedDatabase.USER, database.password())) {
            // It stops with the journal in place, but none of the results and samples that the journal points to.
            var cutOff = new Restore(new RemoteLog(new Http(target.address(), null)), note -> {
                if (note.startsWith("towtank.backed-up.journal")) {
                    throw new IllegalStateException("cut off");
                }
            });
            assertThatThrownBy(() -> cutOff.from(backup)).hasMessage("cut off");
            assertThat(target.api().send(target.api().request(CAMPAIGN)).statusCode())
                    .isEqualTo(503);
            assertThat(target.api().send("POST", CAMPAIGN + "/replays", "{}").body())
                    .contains("being restored");

            Command.Outcome restored = target.run("restore", backup);
            assertThat(restored.status()).as(restored.err()).isZero();
            for (String path : List.of("/results", "/result", "/journal")) {
                JsonNode expected = source.api().get(CAMPAIGN + path);
                Eventually.until(
                        () -> target.api().send(target.api().request(CAMPAIGN + path)),
                        response -> response.statusCode() == 200
                                && Json.parse(response.body()).equals(expected));
            }
            // Analysed again from the restored samples, it is the same result, and is not stored again.
            assertThat(target.api().await(target.api().post(CAMPAIGN + "/replays", "{}")))
                    .isEqualTo(replayed);
            assertThat(target.api().get(CAMPAIGN + "/results").path("total").asInt())
                    .isEqualTo(2);
        }
    }
}
