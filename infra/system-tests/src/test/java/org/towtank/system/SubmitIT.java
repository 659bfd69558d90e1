package org.towtank.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.campaign.result.Result;
import org.towtank.eventlog.TankTopics;
import org.towtank.events.CampaignDefined;
import org.towtank.schemas.EventCodec;
import org.towtank.schemas.TankId;
import org.towtank.schemas.Topic;

class SubmitIT {
    private final RunningSystem system = RunningSystem.shared();

    @TempDir
    private Path folder;

    @Test
    void everyExampleGivesTheSameThroughKafkaAsInProcess() throws IOException {
        try (var folders = Files.list(Command.CHECKOUT.resolve("docs/examples"))) {
            List<Path> examples = folders.map(each -> each.resolve("campaign.yaml"))
                    .filter(Files::exists)
                    .sorted()
                    .toList();
            List<Object> analyze = new ArrayList<>(List.of("analyze", "--json"));
            analyze.addAll(examples);
            List<Result> local = Command.run(analyze.toArray()).results();
            analyze.set(0, "submit");

            assertThat(local).hasSizeGreaterThanOrEqualTo(examples.size()).isNotEmpty();
            assertThat(system.run(analyze.toArray()).results()).isEqualTo(local);
        }
    }

    @Test
    void submittingTwiceAddsNothing() {
        Path file = DriftCampaign.write(folder, "Twice", "");
        Result first = system.run("submit", "--json", "--tank", "twice", file).result();
        List<Long> ends = ends("twice");

        Command.Outcome again = system.run("submit", "--json", "--tank", "twice", file);

        assertThat(first.values().get("Yv").value()).isCloseTo(DriftCampaign.YV, within(1e-8));
        assertThat(again.result()).isEqualTo(first);
        assertThat(again.err()).contains("nothing was added");
        assertThat(ends("twice")).isEqualTo(ends).allMatch(end -> end > 0);
    }

    @Test
    void aReplayGivesASecondResultAndKeepsTheFirst() {
        Result first = system.run(
                        "submit", "--json", "--tank", "replay", DriftCampaign.write(folder, "Дрейф", "id: дрейф-1"))
                .result();

        Result second = system.run("replay", "--json", "дрейф-1", "--set", "algorithm=fourier")
                .result();
        Command.Outcome misspelt = system.run("replay", "дрейф-1", "--set", "algorithm=furier");

        assertThat(second.algorithm().name()).isEqualTo("fourier");
        assertThat(system.run("results", "--json", "Дрейф").result()).isEqualTo(second);
        assertThat(system.api().get("/tanks/replay/campaigns/дрейф-1/results").findValuesAsText("id"))
                .containsExactly(second.id(), first.id());
        assertThat(misspelt.status()).isEqualTo(2);
        assertThat(misspelt.err()).contains("furier", "fourier");
    }

    @Test
    void aMalformedFileIsNotStoredButAnUndeterminedCampaignIs() throws IOException {
        Path file = DriftCampaign.write(folder, "Refused", "id: refused");
        Files.writeString(folder.resolve("drift.csv"), "drift,Y,N\n5,1.7,2.7\n5,1.8x,2.6\n");
        Command.Outcome malformed = system.run("submit", "--tank", "refused", file);

        assertThat(malformed.status()).isEqualTo(2);
        assertThat(malformed.err()).contains("drift.csv", "line 3", "1.8x").doesNotContain("\tat ");
        assertThat(system.api().get("/tanks").findValuesAsText("tank")).doesNotContain("refused");

        Files.writeString(folder.resolve("drift.csv"), "drift,Y,N\n5,1.7,2.7\n5,1.8,2.6\n");
        assertThat(system.run("submit", "--tank", "refused", file).status()).isEqualTo(2);
        assertThat(system.api()
                        .get("/tanks/refused/campaigns/refused/result")
                        .path("failure")
                        .asText())
                .contains("drift");
    }

    @Test
    void unreadableRecordsHoldUpNothing() {
        try (var topics = new TankTopics(system.kafka());
                var producer = new KafkaProducer<>(
                        new HashMap<>(system.kafka()), new ByteArraySerializer(), new ByteArraySerializer())) {
            topics.create(new TankId("corrupt"));
            for (Topic topic : Topic.values()) {
                var unused =
                        producer.send(new ProducerRecord<>(topic.of("corrupt"), new byte[] {1}, new byte[] {1, 2, 3}));
            }
            Map.of("not-json", "{", "nul\0", "{}").forEach((id, definition) -> {
                byte[] event = EventCodec.encode(new CampaignDefined(id, "pmm", "", definition, "", 0L, null));
                var unused = producer.send(new ProducerRecord<>(Topic.JOURNAL.of("corrupt"), event));
            });
        }

        Result result = system.run("submit", "--json", "--tank", "corrupt", DriftCampaign.write(folder, "After", ""))
                .result();

        assertThat(result.values().get("Nv").value()).isCloseTo(DriftCampaign.NV, within(1e-8));
    }

    @Test
    void aFolderOrPortInUseGetsAPlainMessage() {
        Command.Outcome sameFolder = Command.run("up", "--port", 0, "--data", system.data());
        Command.Outcome samePort =
                Command.run("up", "--port", system.address().replaceFirst(".*:", ""), "--data", folder);

        assertThat(List.of(sameFolder.status(), samePort.status())).containsOnly(1);
        assertThat(sameFolder.err()).contains("Another Towtank is running");
        assertThat(samePort.err()).contains("is in use", "--port");
    }

    private List<Long> ends(String tank) {
        try (var topics = new TankTopics(system.kafka())) {
            return List.of(
                    topics.endOffset(new TankId(tank), Topic.SAMPLES),
                    topics.endOffset(new TankId(tank), Topic.JOURNAL),
                    topics.endOffset(new TankId(tank), Topic.RESULTS));
        }
    }
}
