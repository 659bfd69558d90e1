package org.towtank.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.record.TimestampType;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.campaign.keys.Json;
import org.towtank.embedded.EmbeddedBroker;
import org.towtank.embedded.Loopback;
import org.towtank.engine.Catalogue;
import org.towtank.engine.jobs.Job;
import org.towtank.eventlog.EventReader;
import org.towtank.eventlog.EventWriter;
import org.towtank.eventlog.Futures;
import org.towtank.eventlog.TankTopics;
import org.towtank.events.CampaignDefined;
import org.towtank.events.ResultComputed;
import org.towtank.events.ResultSelected;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.EventCodec;
import org.towtank.schemas.TankId;
import org.towtank.schemas.Topic;

/** What replicas, crashes and restores do to a tank, on a real broker. {@code infra/drill cluster} does it to processes. */
@Timeout(120)
class ReplicasTest {
    private static final Catalogue CATALOGUE = Catalogue.installed();
    private static EmbeddedBroker broker;
    private static TankTopics topics;
    private static EventReader reader;
    private static EventWriter writer;

    private final List<Task> tasks = new CopyOnWriteArrayList<>();
    private final List<FollowedTank.Takeover> takeovers = new ArrayList<>();

    @BeforeAll
    static void start(@TempDir Path folder) {
        broker = EmbeddedBroker.start(folder, Loopback.freePort());
        topics = new TankTopics(broker.connection());
        reader = new EventReader(broker.connection());
        writer = new EventWriter(broker.connection());
    }

    @AfterAll
    static void stop() {
        writer.close();
        reader.close();
        topics.close();
        broker.close();
    }

    @Test
    void aResultThatADeadReplicaWroteIsFoundHoweverManyOtherServicesHaveWrittenSince() {
        topics.create(new TankId("orphan"));
        long orphan = results("orphan").publishOnce(result("mine"), Optional::empty);
        PublishedResults successor = results("orphan");
        for (int i = 0; i < 30; i++) {
            long offset = writer.append(new TankId("orphan"), Topic.RESULTS, result("other-" + i));
            successor.noteSelected(new ResultSelected("other", 0L, "other-" + i, offset, false, 0L));
        }

        assertThat(successor.publishOnce(result("mine"), Optional::empty)).isEqualTo(orphan);
        assertThat(topics.endOffset(new TankId("orphan"), Topic.RESULTS)).isEqualTo(31);
    }

    @Test
    void aReplicaThatLostTheTankDuringAnAnalysisWritesNothing() {
        topics.create(new TankId("lost"));
        FollowedTank tank = inCharge("lost");
        var runner = new JobRunner(CATALOGUE, writer, Clock.systemUTC(), new SimpleMeterRegistry());
        Job job = tank.job(new CampaignId("a")).orElseThrow();
        tank.disown();
        runner.answer(tasks.get(0), job);
        assertThat(topics.endOffset(new TankId("lost"), Topic.RESULTS)).isZero();

        tank.own();
        takeovers.get(1).complete(1);
        runner.answer(tasks.get(1), job);
        assertThat(topics.endOffset(new TankId("lost"), Topic.RESULTS)).isOne();
    }

    @Test
    void aJobThatIsAnsweredFurtherOnIsNotHandedOutAndTheRestKeepTheirAge() {
        FollowedTank tank = tank("behind", takeovers::add);
        tank.own();
        tank.read(record(0, 100, defined("a")));
        tank.read(record(1, 200, defined("b")));
        takeovers.get(0).complete(3);
        assertThat(tank.isCatchingUp()).isTrue();
        tank.read(record(2, 300, new ResultSelected("a", 0L, "id", 0L, false, 0L)));

        assertThat(tasks).extracting(Task::line).containsExactly("behind/b");
        assertThat(tasks.get(0).due().sinceEpochMillis()).isEqualTo(200);
    }

    @Test
    void theEndThatAnEarlierTakeoverFoundDoesNotCount() {
        FollowedTank tank = tank("stale", takeovers::add);
        tank.own();
        tank.read(record(0, 0, defined("a")));
        tank.disown();
        tank.own();
        takeovers.get(0).complete(1);

        assertThat(tasks).isEmpty();
    }

    @Test
    void nothingIsAnsweredUntilARestoreHasFinished() throws InterruptedException {
        var mark = List.of("towtank.restoring-0123456789abcdef");
        topics.create(new TankId("restored"));
        try (var admin = TankTopics.admin(broker.connection())) {
            var real = new Takeovers(topics);
            FollowedTank tank = tank("restored", real::begin);
            tank.own();
            Futures.await(
                    admin.createTopics(List.of(new NewTopic(mark.get(0), 1, (short) 1)))
                            .all(),
                    "mark");
            while (!topics.namesSoon().containsAll(mark)) {
                Thread.sleep(10);
            }
            for (SpecificRecord event : List.<SpecificRecord>of(
                    defined("a"), defined("b"), new ResultSelected("a", 0L, "id", 0L, false, 0L))) {
                tank.read(record(writer.append(new TankId("restored"), Topic.JOURNAL, event), 0, event));
                Thread.sleep(300);
            }
            assertThat(tasks).isEmpty();

            Futures.await(admin.deleteTopics(mark).all(), "finish");
            while (tank.isCatchingUp()) {
                Thread.sleep(10);
            }
            real.close();
        }
        assertThat(tasks).extracting(Task::line).containsExactly("restored/b");
    }

    @Test
    void aWorkerThatDiesFailsTheLivenessCheck() throws InterruptedException {
        var metrics = new SimpleMeterRegistry();
        var fatal = new JobRunner(CATALOGUE, writer, Clock.systemUTC(), metrics) {
            @Override
            void answer(Task task, Job job) {
                throw new InternalError("as a broken JVM might");
            }
        };
        var workers = new Workers(fatal, Clock.fixed(Instant.ofEpochSecond(7), ZoneOffset.UTC), metrics);
        HealthCheck check = new ServiceHealth().workers(workers);
        workers.start(null);
        assertThat(check.call().getStatus()).isEqualTo(HealthCheckResponse.Status.UP);

        inCharge("fatal");
        workers.add(tasks.get(0));
        while (workers.dead().isEmpty()) {
            Thread.sleep(10);
        }

        assertThat(check.call().getStatus()).isEqualTo(HealthCheckResponse.Status.DOWN);
        assertThat(metrics.get("towtank.lag").tag("lane", "live").timeGauge().value(TimeUnit.SECONDS))
                .isEqualTo(7);
        workers.stop(null);
    }

    @Test
    void anAnswerThatKafkaWillNeverTakeBecomesAFailure() {
        topics.create(new TankId("small"));

        Map<String, Object> strict = new HashMap<>(broker.connection());
        strict.put("max.request.size", 20_000);

        try (var limited = new EventWriter(strict)) {
            FollowedTank cramped = new FollowedTank(
                    CATALOGUE,
                    new KafkaArchive(new TankId("small"), reader, writer),
                    new PublishedResults(new TankId("small"), topics, reader, limited),
                    tasks::add,
                    takeovers::add);
            cramped.own();
            cramped.read(record(0, 0, sensorNamed("x".repeat(1500), 40)));
            takeovers.get(0).complete(1);
            new JobRunner(CATALOGUE, limited, Clock.systemUTC(), new SimpleMeterRegistry())
                    .answer(tasks.get(0), cramped.job(new CampaignId("a")).orElseThrow());
        }

        assertThat(failureIn("small")).contains("could not store", "RecordTooLarge");
    }

    @Test
    void aResultsSizeIsCountedInBytes() {
        topics.create(new TankId("wide"));
        FollowedTank tank = tank("wide", takeovers::add);
        tank.own();
        // Each name stands twice in the result: 10 million characters, but 30 MB.
        tank.read(record(0, 0, sensorNamed("水".repeat(1900), 2700)));
        takeovers.get(0).complete(1);

        new JobRunner(CATALOGUE, writer, Clock.systemUTC(), new SimpleMeterRegistry())
                .answer(tasks.get(0), tank.job(new CampaignId("a")).orElseThrow());

        assertThat(failureIn("wide")).contains("over 24 MB");
    }

    private static CampaignDefined sensorNamed(String stem, int points) {
        ObjectNode keys = Json.object();
        for (int i = 0; i < points; i++) {
            keys.withArrayProperty("points")
                    .addObject()
                    .put("name", stem + i)
                    .put("load", i)
                    .put("reading", 2 * i + i % 2 * 0.01);
        }
        return new CampaignDefined("a", "sensor", "a", keys.toString(), "", 0L, null);
    }

    private static String failureIn(String tank) {
        return reader.at(new TankId(tank), Topic.RESULTS, 0, ResultComputed.class)
                .orElseThrow()
                .getFailure();
    }

    private FollowedTank inCharge(String id) {
        FollowedTank tank = tank(id, takeovers::add);
        tank.own();
        tank.read(record(0, 0, defined("a")));
        takeovers.get(0).complete(1);
        return tank;
    }

    private FollowedTank tank(String id, Consumer<FollowedTank.Takeover> onTakeover) {
        return new FollowedTank(
                CATALOGUE, new KafkaArchive(new TankId(id), reader, writer), results(id), tasks::add, onTakeover);
    }

    private static PublishedResults results(String tank) {
        return new PublishedResults(new TankId(tank), topics, reader, writer);
    }

    private static ResultComputed result(String id) {
        return new ResultComputed("a", id, "sensor", "none", 1, null, Map.of(), "{}", 0L);
    }

    private static CampaignDefined defined(String campaign) {
        return new CampaignDefined(campaign, "sensor", campaign, "{}", "", 0L, null);
    }

    private static ConsumerRecord<byte[], byte[]> record(long offset, long timestamp, SpecificRecord event) {
        return new ConsumerRecord<>(
                "journal",
                0,
                offset,
                timestamp,
                TimestampType.CREATE_TIME,
                0,
                0,
                null,
                EventCodec.encode(event),
                new RecordHeaders(),
                Optional.empty());
    }
}
