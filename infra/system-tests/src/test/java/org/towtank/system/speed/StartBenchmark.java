package org.towtank.system.speed;

import static org.towtank.system.speed.Bench.report;
import static org.towtank.system.speed.Bench.secondsSince;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.avro.specific.SpecificRecord;
import org.towtank.embedded.EmbeddedBroker;
import org.towtank.embedded.Loopback;
import org.towtank.eventlog.EventWriter;
import org.towtank.eventlog.TankTopics;
import org.towtank.events.ResultSelected;
import org.towtank.events.RunClosed;
import org.towtank.events.SampleEncoding;
import org.towtank.schemas.TankId;
import org.towtank.schemas.Topic;
import org.towtank.system.Command;

/** The PMM service's start and live heap, limited to 512 MB, beside a journal of answered campaigns of 20 runs each. */
public final class StartBenchmark {
    private static final int RUNS = 20;
    private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin");

    private StartBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        for (int campaigns : List.of(1, 1000, 10_000)) {
            Path folder = Files.createTempDirectory(Path.of("target"), "bench-");
            try (var broker = EmbeddedBroker.start(folder.resolve("kafka"), Loopback.freePort());
                    var topics = new TankTopics(broker.connection());
                    var writer = new EventWriter(broker.connection())) {
                topics.create(TankId.MAIN);
                long events = fill(writer, campaigns);
                long start = System.nanoTime();
                Process service = service(broker.address(), folder);
                try {
                    // The journal ends with one question, which is answered once all before it has been read.
                    while (topics.endOffset(TankId.MAIN, Topic.JOURNAL) == events && service.isAlive()) {
                        Thread.sleep(100);
                    }
                    report(
                            "%d campaigns, %d events: first result after %.1f s; %.0f MB of live heap",
                            campaigns, events, secondsSince(start), liveMegabytes(service));
                } finally {
                    service.destroy();
                    service.waitFor();
                }
            }
            Bench.delete(folder);
        }
    }

    /** Returns how many events it wrote. */
    private static long fill(EventWriter writer, int campaigns) {
        var runs = new SwayRuns(7, 10, SampleEncoding.INT16, 1);
        var random = new Random(1);
        long position = 0;
        for (int i = 0; i < campaigns; i++) {
            String id = "campaign-" + i;
            List<SpecificRecord> events = new ArrayList<>(List.of(SwayRuns.definition(id)));
            for (int number = 0; number < RUNS; number++) {
                List<SpecificRecord> run = runs.run(id, number);
                events.add(run.get(0));
                events.add(RunClosed.newBuilder((RunClosed) run.get(run.size() - 1))
                        .setChecksum(hex(random, 32))
                        .build());
                events.add(new ResultSelected(
                        id, position + events.size() - 1, hex(random, 16), (long) i * RUNS + number, false, 0L));
            }
            for (SpecificRecord event : events) {
                var unused = writer.send(TankId.MAIN, Topic.JOURNAL, id, event);
            }
            position += events.size();
        }
        return writer.append(TankId.MAIN, Topic.JOURNAL, SwayRuns.definition("question")) + 1;
    }

    private static String hex(Random random, int bytes) {
        byte[] drawn = new byte[bytes];
        random.nextBytes(drawn);
        return HexFormat.of().formatHex(drawn);
    }

    private static Process service(String brokers, Path folder) throws IOException {
        var builder = new ProcessBuilder(
                        JAVA.resolve("java").toString(),
                        "-Xmx512m",
                        "-XX:+UseSerialGC",
                        "-jar",
                        Command.CHECKOUT
                                .resolve("services/pmm/app/target/quarkus-app/quarkus-run.jar")
                                .toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("service.log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "KAFKA_BOOTSTRAP_SERVERS",
                        brokers,
                        "QUARKUS_HTTP_PORT",
                        Integer.toString(Loopback.freePort())));
        return builder.start();
    }

    /** The histogram collects the garbage first, and ends with the total of instances and bytes. */
    private static double liveMegabytes(Process service) throws IOException {
        Process histogram = new ProcessBuilder(
                        JAVA.resolve("jcmd").toString(), Long.toString(service.pid()), "GC.class_histogram")
                .start();
        String text = new String(histogram.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        return Long.parseLong(text.substring(text.lastIndexOf(' ') + 1)) / 1e6;
    }
}
