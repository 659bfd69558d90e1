package org.towtank.system.speed;

import static org.towtank.system.speed.Bench.percentile;
import static org.towtank.system.speed.Bench.report;
import static org.towtank.system.speed.Bench.secondsSince;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.towtank.eventlog.TankTopics;
import org.towtank.events.ReplayRequested;
import org.towtank.events.SampleBlock;
import org.towtank.events.SampleEncoding;
import org.towtank.schemas.EventCodec;
import org.towtank.schemas.TankId;
import org.towtank.schemas.Topic;

/** Ingest, replay and the log's size, each beside a bare Kafka client on the same broker. Medians after warming up. */
public final class ThroughputBenchmark {
    /** On two cores, compiling takes half of the machine for the first minute. */
    private static final int WARM_UPS = 20;

    private static final int ROUNDS = 5;

    private ThroughputBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        try (var bench = new Bench()) {
            ingest(bench);
            logSize(bench);
            replay(bench, "replay-cards", SampleEncoding.INT16, 200);
            replay(bench, "replay-files", SampleEncoding.FLOAT64, 50);
        }
    }

    private static void ingest(Bench bench) {
        int runsPerRound = 3;
        var runs = new SwayRuns(32, 10_000, SampleEncoding.INT16, 1);
        List<byte[]> encoded = runs.run("c", 0).stream()
                .filter(SampleBlock.class::isInstance)
                .map(EventCodec::encode)
                .toList();
        double megabytes = runsPerRound * runs.bytesPerRun() / 1e6;
        Map<String, Object> tuned = new HashMap<>(bench.system.kafka());
        tuned.putAll(Map.of("acks", "all", "batch.size", 1_000_000, "linger.ms", 5));
        bench.topics.create(new TankId("ingest"));
        List<Double> bare = new ArrayList<>();
        List<Double> spooled = new ArrayList<>();
        try (var producer = new KafkaProducer<>(tuned, new ByteArraySerializer(), new ByteArraySerializer());
                var gateway = new SpoolingGateway(bench.system.kafka(), "ingest", bench.folder.resolve("spool"))) {
            for (int round = 0; round < WARM_UPS + ROUNDS; round++) {
                long start = System.nanoTime();
                for (int run = 0; run < runsPerRound; run++) {
                    for (byte[] block : encoded) {
                        var unused = producer.send(new ProducerRecord<>(Topic.SAMPLES.of("ingest"), block));
                    }
                }
                producer.flush();
                bare.add(megabytes / secondsSince(start));

                start = System.nanoTime();
                for (int run = 0; run < runsPerRound; run++) {
                    runs.run("c" + round, run).forEach(gateway::append);
                }
                gateway.awaitAcknowledged();
                spooled.add(megabytes / secondsSince(start));
            }
        }
        report(
                "ingest through the spool: %.0f MB/s; bare producer %.0f MB/s; ratio %.2f (target 0.6)",
                warm(spooled), warm(bare), warm(spooled) / warm(bare));
    }

    /** Block by block, as in real time, so that each has a batch's overhead to itself. */
    private static void logSize(Bench bench) throws IOException {
        var runs = new SwayRuns(32, 1000, SampleEncoding.INT16, 1);
        bench.topics.create(new TankId("size"));
        for (SpecificRecord event : runs.run("a-campaign-with-a-long-id", 0)) {
            bench.writer.publish(new TankId("size"), List.of(event));
        }
        long stored = 0;
        for (Topic topic : List.of(Topic.SAMPLES, Topic.JOURNAL)) {
            try (var segments = Files.newDirectoryStream(
                    bench.system.data().resolve("kafka/" + topic.of("size") + "-0"), "*.log")) {
                for (Path segment : segments) {
                    stored += Files.size(segment);
                }
            }
        }
        report(
                "bytes in the log, 32 channels at 1 kHz: %d; the samples' own %d; ratio %.3f (target 1.05)",
                stored, runs.bytesPerRun(), (double) stored / runs.bytesPerRun());
    }

    private static void replay(Bench bench, String tank, SampleEncoding encoding, int count) {
        var runs = new SwayRuns(7, 1000, encoding, 5);
        bench.topics.create(new TankId(tank));
        for (int run = 0; run < count; run++) {
            bench.writer.publish(new TankId(tank), runs.run("c", run));
        }
        bench.await(tank, "c", bench.writer.publish(new TankId(tank), List.of(SwayRuns.definition("c"))));
        double megabytes = count * runs.bytesPerRun() / 1e6;
        var partition = TankTopics.partition(new TankId(tank), Topic.SAMPLES);
        long end = bench.topics.endOffset(new TankId(tank), Topic.SAMPLES);
        List<Double> bare = new ArrayList<>();
        List<Double> replayed = new ArrayList<>();
        Map<String, Object> settings = new HashMap<>(bench.system.kafka());
        settings.put("fetch.max.wait.ms", 10);
        try (var consumer = new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            consumer.assign(List.of(partition));
            for (int round = 0; round < WARM_UPS + ROUNDS; round++) {
                long start = System.nanoTime();
                consumer.seek(partition, 0);
                while (consumer.position(partition) < end) {
                    consumer.poll(Duration.ofMillis(100));
                }
                bare.add(megabytes / secondsSince(start));

                // Any change of options makes every kept reduction useless.
                var request = new ReplayRequested("c", "{\"maxDrift\":" + (30 + round) + "}", "", 0L);
                start = System.nanoTime();
                bench.await(tank, "c", bench.writer.append(new TankId(tank), Topic.JOURNAL, request));
                replayed.add(megabytes / secondsSince(start));
            }
        }
        report(
                "replay of %d PMM runs as %s: %.0f MB/s, %.1f ms a run; bare consumer %.0f MB/s; ratio %.2f (target 0.5)",
                count,
                encoding,
                warm(replayed),
                1e3 * megabytes / warm(replayed) / count,
                warm(bare),
                warm(replayed) / warm(bare));
    }

    private static double warm(List<Double> rounds) {
        return percentile(rounds.subList(WARM_UPS, rounds.size()), 50);
    }
}
