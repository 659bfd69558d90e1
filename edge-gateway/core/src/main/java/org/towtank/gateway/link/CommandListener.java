package org.towtank.gateway.link;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndTimestamp;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.towtank.eventlog.EventReader;
import org.towtank.eventlog.TankTopics;
import org.towtank.events.GatewayCommand;
import org.towtank.schemas.TankId;
import org.towtank.schemas.Topic;

/** Follows the tank's command topic, from the time at which the gateway started. */
final class CommandListener extends Session {
    private static final System.Logger LOG = System.getLogger(CommandListener.class.getName());
    private static final Duration POLL = Duration.ofMillis(100);
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final Map<String, Object> settings = new HashMap<>();
    private final TopicPartition partition;
    private final long sinceEpochMillis;
    private final Consumer<GatewayCommand> handler;
    private long next = -1;

    CommandListener(
            Map<String, Object> connection, TankId tank, long sinceEpochMillis, Consumer<GatewayCommand> handler) {
        super("commands");
        settings.put("enable.auto.commit", false);
        settings.put("allow.auto.create.topics", false);
        settings.put("auto.offset.reset", "earliest");
        settings.putAll(connection);
        partition = TankTopics.partition(tank, Topic.COMMANDS);
        this.sinceEpochMillis = sinceEpochMillis;
        this.handler = handler;
    }

    @Override
    void work() {
        var consumer = new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer());
        try {
            consumer.assign(List.of(partition));
            if (next < 0) {
                long end = consumer.endOffsets(List.of(partition), PATIENCE).getOrDefault(partition, 0L);
                OffsetAndTimestamp first = consumer.offsetsForTimes(Map.of(partition, sinceEpochMillis), PATIENCE)
                        .get(partition);
                next = first == null ? end : first.offset();
            }
            consumer.seek(partition, next);
            while (isWanted()) {
                for (var record : consumer.poll(POLL)) {
                    next = record.offset() + 1;
                    if (EventReader.decoded(record).orElse(null) instanceof GatewayCommand command) {
                        handler.accept(command);
                    }
                }
            }
        } finally {
            consumer.close(CloseOptions.timeout(Duration.ZERO));
        }
    }

    @Override
    void failed(String reason) {
        LOG.log(System.Logger.Level.DEBUG, "Cannot read commands: " + reason);
    }
}
