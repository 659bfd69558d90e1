package org.towtank.drills;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.jspecify.annotations.Nullable;
import org.towtank.cli.Towtank;
import org.towtank.embedded.Loopback;
import org.towtank.eventlog.TankTopics;
import org.towtank.schemas.TankId;
import org.towtank.schemas.Topic;

/** Backs a running cluster up with the real command, restores it into a new {@code towtank up}, and compares the two. */
record RestoreCheck(Path folder, Ports ports) {

    /** Returns how many records are the same. It stops the cluster, to make room. */
    int run(Cluster cluster, List<TankLog> logs) throws IOException, InterruptedException {
        Path backup = folder.resolve("backup");
        DrillFailure.unless(towtank("backup", backup, cluster.portal()) == 0, "the backup failed; see backup.log");
        List<String> before = fingerprints(cluster.brokers().connection());
        cluster.close();

        Service restored = up();
        try {
            Wait.until("an empty installation", restored::isReady);
            DrillFailure.unless(towtank("restore", backup, restored) == 0, "the restore failed; see restore.log");
            Wait.until(
                    "the restored portal to show the same results",
                    () -> logs.stream().allMatch(log -> log.isShownBy(restored)));
            Wait.until(
                    "the restored services to have read the journals",
                    () -> restored.isReady()
                            && restored.metric("towtank_tanks_owned").orElse(0) >= logs.size()
                            && restored.metric("towtank_jobs_waiting").orElse(1) == 0);
            DrillFailure.unless(
                    before.equals(fingerprints(restoredBroker())), "the restored log differs from the cluster's");
            return before.size();
        } finally {
            restored.jvm().stop();
        }
    }

    private Service up() throws IOException {
        int port = ports.port();
        List<String> arguments = new ArrayList<>(List.of("-Dtowtank.application=" + Jvm.application("infra/server")));
        arguments.addAll(Jvm.main(Towtank.class, "up", "--data", folder.resolve("restored"), "--port", port));
        Map<String, String> quick = Map.of("TOWTANK_SERVER_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1");
        return new Service(new Jvm("up", folder, quick, arguments), port);
    }

    private Map<String, Object> restoredBroker() throws IOException {
        var settings = new Properties();
        settings.load(new StringReader(Files.readString(folder.resolve("restored/towtank.properties"))));
        return Map.of("bootstrap.servers", Loopback.HOST + ":" + settings.getProperty("brokerPort"));
    }

    private int towtank(String command, Path backup, Service portal) throws IOException, InterruptedException {
        return new Jvm(
                        command,
                        folder,
                        Map.of(),
                        Jvm.main(Towtank.class, command, backup, "--server", portal.address()))
                .awaitStatus();
    }

    /** One line per record, read without the backup's own code. */
    private static List<String> fingerprints(Map<String, Object> kafka) {
        List<TopicPartition> partitions = VirtualTanks.IDS.stream()
                .flatMap(tank -> Stream.of(Topic.JOURNAL, Topic.RESULTS, Topic.SAMPLES)
                        .map(topic -> TankTopics.partition(new TankId(tank), topic)))
                .toList();
        List<String> lines = new ArrayList<>();
        try (var consumer = new KafkaConsumer<>(kafka, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            long count = consumer.endOffsets(partitions).values().stream()
                    .mapToLong(Long::longValue)
                    .sum();
            while (lines.size() < count) {
                consumer.poll(Duration.ofSeconds(1))
                        .forEach(record -> lines.add(String.join(
                                " ",
                                record.topic(),
                                record.offset() + "@" + record.timestamp(),
                                digest(record.key()),
                                digest(record.value()))));
            }
        }
        return lines.stream().sorted().toList();
    }

    private static String digest(byte @Nullable [] bytes) {
        return bytes == null ? "null" : UUID.nameUUIDFromBytes(bytes).toString();
    }
}
