package org.towtank.runtime;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.towtank.engine.Catalogue;
import org.towtank.eventlog.EventReader;
import org.towtank.eventlog.EventWriter;
import org.towtank.eventlog.TankTopics;
import org.towtank.schemas.TankId;
import org.towtank.schemas.Topic;

/**
 * Follows the journals of the tanks that the consumer group gives this replica. It only folds, which is quick; the jobs
 * go to the {@link Workers}.
 */
@Singleton
@Identifier("journals")
class JournalFollower implements KafkaConsumerRebalanceListener {
    private final Map<TankId, FollowedTank> tanks = new ConcurrentHashMap<>();
    private final Function<TankId, FollowedTank> newTank;

    JournalFollower(
            Catalogue catalogue,
            TankTopics topics,
            EventReader reader,
            EventWriter writer,
            Workers workers,
            Takeovers takeovers,
            MeterRegistry metrics) {
        newTank = id -> new FollowedTank(
                catalogue,
                new KafkaArchive(id, reader, writer),
                new PublishedResults(id, topics, reader, writer),
                workers::add,
                takeovers::begin);
        Gauge.builder("towtank.tanks.owned", () -> count(FollowedTank::isOwned)).register(metrics);
    }

    @Incoming("journals")
    @Blocking
    void follow(ConsumerRecords<byte[], byte[]> records) {
        for (ConsumerRecord<byte[], byte[]> record : records) {
            tankOf(record.topic()).ifPresent(tank -> tank.read(record));
        }
    }

    /** The fold lives in memory, so reading goes on from where this process is, not from the group's offset. */
    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        for (TopicPartition partition : partitions) {
            tankOf(partition.topic()).ifPresent(tank -> consumer.seek(partition, tank.own()));
        }
    }

    @Override
    public void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        partitions.forEach(partition -> tankOf(partition.topic()).ifPresent(FollowedTank::disown));
    }

    Collection<FollowedTank> tanks() {
        return tanks.values();
    }

    long count(Predicate<FollowedTank> state) {
        return tanks.values().stream().filter(state).count();
    }

    private Optional<FollowedTank> tankOf(String topic) {
        return Topic.JOURNAL.ownerOf(topic).map(id -> tanks.computeIfAbsent(id, newTank));
    }
}
