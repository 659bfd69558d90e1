package org.towtank.drills;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.towtank.eventlog.Futures;
import org.towtank.events.ReplayRequested;
import org.towtank.schemas.EventCodec;
import org.towtank.schemas.Topic;

/** The faults, each brought about while the tanks measure. Each fails the drill if it had no effect. */
record Faults(Cluster cluster) {
    /** Returns once the fault is in place; what it returns mends it. */
    interface Fault {
        Repair strike() throws IOException, InterruptedException;
    }

    interface Repair {
        void run() throws IOException, InterruptedException;
    }

    /** It stays dead until the round has its results, which the other two must bring about. */
    Repair killLeaderOf(String topic) {
        Jvm leader = cluster.brokers().leaderOf(topic);
        leader.kill();
        return leader::restart;
    }

    /** Likewise, the other replica must take its tanks over. */
    Repair killReplicaInMidAnalysis(int replica) throws InterruptedException {
        Service victim = cluster.pmm().get(replica);
        Wait.until(
                "a job in hand",
                Duration.ofMillis(5),
                () -> victim.metric("towtank_jobs_waiting").orElse(0) > 0);
        victim.jvm().kill();
        return victim.jvm()::restart;
    }

    Repair killPortal() {
        cluster.portal().jvm().kill();
        return cluster.portal().jvm()::restart;
    }

    /** The portal lives through this, and must recover by itself. */
    Repair killDatabase() {
        cluster.database().kill();
        return () -> {
            DrillFailure.unless(!cluster.portal().isReady(), "the portal says that it is ready without its database");
            DrillFailure.unless(cluster.portal().isLive(), "the portal asks to be restarted for the database's fault");
            cluster.database().restart();
        };
    }

    /** Into each topic that a service reads: noise, nothing at all, and half an event. */
    Repair corrupt(String tank) {
        byte[] event = EventCodec.encode(new ReplayRequested("a campaign", "{}", "drill", 0L));
        List<byte[]> values =
                Arrays.asList("no event".getBytes(StandardCharsets.UTF_8), null, Arrays.copyOf(event, 14));
        try (var producer = new KafkaProducer<>(
                cluster.brokers().connection(), new ByteArraySerializer(), new ByteArraySerializer())) {
            for (Topic topic : List.of(Topic.SAMPLES, Topic.JOURNAL, Topic.RESULTS, Topic.REDUCTIONS)) {
                values.forEach(value -> Futures.await(
                        producer.send(new ProducerRecord<>(topic.of(tank), new byte[] {-1}, value)),
                        "add a corrupt record"));
            }
        }
        return () -> Wait.until(
                "the portal to count the records that it set aside",
                () -> cluster.portal().metric("towtank_records_set_aside_total").orElse(0) >= 2 * values.size());
    }
}
