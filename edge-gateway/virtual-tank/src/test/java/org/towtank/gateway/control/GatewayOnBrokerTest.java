package org.towtank.gateway.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.embedded.EmbeddedBroker;
import org.towtank.embedded.Loopback;
import org.towtank.eventlog.EventReader;
import org.towtank.eventlog.EventWriter;
import org.towtank.events.AxisMoved;
import org.towtank.events.CommandAnswered;
import org.towtank.events.GatewayAction;
import org.towtank.events.GatewayCommand;
import org.towtank.events.GatewayHeartbeat;
import org.towtank.events.GatewayState;
import org.towtank.events.MotionKind;
import org.towtank.events.SampleBlock;
import org.towtank.schemas.TankId;
import org.towtank.schemas.Topic;

class GatewayOnBrokerTest {
    @TempDir
    Path folder;

    @Test
    void recordsWithoutABrokerThenPublishesAndObeysEachFreshCommandOnce() {
        int port = Loopback.freePort();
        String config = Trial.RUDDER_AND_PROPELLER + "kafka: {bootstrap.servers: \"127.0.0.1:" + port
                + "\", client.id: carriage}\n";
        try (var trial = new Trial(folder, config, "conditions: [{name: a, start: auto, seconds: 3}]")) {
            trial.gateway.runProgramme();
            assertThat(trial.gateway.status().getBacklogBytes()).isPositive();

            try (var broker = EmbeddedBroker.start(folder.resolve("kafka"), port);
                    var writer = new EventWriter(broker.connection());
                    var reader = new EventReader(broker.connection())) {
                assertThat(trial.gateway.awaitPublished(Duration.ofSeconds(60))).isTrue();

                long now = System.currentTimeMillis();
                GatewayCommand first = move("first", 5, now, now + 60_000);
                writer.append(TankId.MAIN, Topic.COMMANDS, first);
                trial.awaitAxis("rudder", 5);
                writer.append(TankId.MAIN, Topic.COMMANDS, move("second", 1, now, now + 60_000));
                trial.awaitAxis("rudder", 1);
                writer.append(TankId.MAIN, Topic.COMMANDS, first);
                writer.append(TankId.MAIN, Topic.COMMANDS, move("stale", 9, now - 2, now - 1));
                writer.append(TankId.MAIN, Topic.COMMANDS, move("far", 90, now, now + 60_000));
                Await.until(
                        "answers",
                        () -> logged(reader, Topic.STATUS, CommandAnswered.class)
                                        .size()
                                >= 5);

                assertThat(trial.spooled(SampleBlock.class))
                        .isNotEmpty()
                        .isEqualTo(logged(reader, Topic.SAMPLES, SampleBlock.class));
                assertThat(logged(reader, Topic.STATUS, CommandAnswered.class))
                        .extracting(answer -> answer.getCommand() + " " + answer.getAccepted())
                        .containsExactly("first true", "second true", "first false", "stale false", "far false");
                assertThat(logged(reader, Topic.JOURNAL, AxisMoved.class))
                        .filteredOn(moved -> moved.getKind() == MotionKind.COMMANDED)
                        .extracting(AxisMoved::getValue)
                        .containsExactly(5.0, 1.0);
                assertThat(logged(reader, Topic.STATUS, GatewayHeartbeat.class))
                        .last()
                        .satisfies(beat -> {
                            assertThat(beat.getState()).isEqualTo(GatewayState.STOPPED);
                            assertThat(beat.getBacklogBytes()).isZero();
                            assertThat(beat.getDiskFreeBytes()).isPositive();
                            assertThat(beat.getProgramme().getDone()).isEqualTo(1);
                            assertThat(beat.getAxes().get(0).getValue()).isEqualTo(1);
                        });
            }
        }
    }

    private static GatewayCommand move(String id, double angle, long issued, long expires) {
        return new GatewayCommand(id, GatewayAction.MOVE, "rudder", angle, null, "portal", issued, expires);
    }

    private static <E> List<E> logged(EventReader reader, Topic topic, Class<E> type) {
        List<SpecificRecord> events = new ArrayList<>();
        reader.read(TankId.MAIN, topic, 0, Long.MAX_VALUE, (event, offset) -> events.add(event));
        return events.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
