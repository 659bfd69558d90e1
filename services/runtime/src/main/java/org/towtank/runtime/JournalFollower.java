package org.towtank.runtime;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.towtank.campaign.analysis.Catalogue;
import org.towtank.eventlog.EventReader;
import org.towtank.eventlog.EventWriter;
import org.towtank.schemas.Topic;

/**
 * Follows the journals of the tanks that the consumer group gives this replica. It only folds, which is quick; the jobs
 * go to the {@link Workers}.
 */
@Singleton
@Identifier("journals")
class JournalFollower implements KafkaConsumerRebalanceListener {
    private final Map<String, FollowedTank> tanks = new ConcurrentHashMap<>();
    private final Catalogue catalogue;
    private final EventReader reader;
    private final EventWriter writer;
    private final Workers workers;

    JournalFollower(Catalogue catalogue, EventReader reader, EventWriter writer, Workers workers) {
        this.catalogue = catalogue;
        this.reader = reader;
        this.writer = writer;
        this.workers = workers;
    }

    @Incoming("journals")
    @Blocking
    void follow(ConsumerRecords<byte[], byte[]> records) {
        for (ConsumerRecord<byte[], byte[]> record : records) {
            Topic.JOURNAL.tankOf(record.topic()).map(this::tank).ifPresent(tank -> tank.read(record));
        }
    }

    /** The fold lives in memory, so reading goes on from where this process is, not from the group's offset. */
    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        consumer.endOffsets(partitions)
                .forEach((partition, end) -> Topic.JOURNAL
                        .tankOf(partition.topic())
                        .ifPresent(tank -> consumer.seek(partition, tank(tank).own(end))));
    }

    @Override
    public void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        partitions.forEach(partition ->
                Topic.JOURNAL.tankOf(partition.topic()).map(this::tank).ifPresent(FollowedTank::disown));
    }

    private FollowedTank tank(String id) {
        return tanks.computeIfAbsent(
                id, tank -> new FollowedTank(catalogue, new KafkaArchive(tank, reader, writer), workers::add));
    }
}
