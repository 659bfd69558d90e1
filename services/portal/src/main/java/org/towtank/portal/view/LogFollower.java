package org.towtank.portal.view;

import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.towtank.wiring.Retry;

/** Feeds every tank's journal and results to the {@link Projection}, from wherever the database has got to. */
@Singleton
@Identifier("view")
class LogFollower implements KafkaConsumerRebalanceListener {
    private final Projection projection;
    private final ViewProgress progress;
    private volatile boolean running = true;

    LogFollower(Projection projection, ViewProgress progress) {
        this.projection = projection;
        this.progress = progress;
    }

    @Incoming("view")
    @Blocking
    void follow(ConsumerRecords<byte[], byte[]> records) {
        for (TopicPartition partition : records.partitions()) {
            var unused = outlastingOutages(() -> projection.apply(partition.topic(), records.records(partition)));
        }
    }

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        for (TopicPartition partition : partitions) {
            consumer.seek(
                    partition,
                    outlastingOutages(() -> progress.nextOffset(partition.topic()))
                            .orElse(0L));
        }
    }

    void stop(@Observes @Priority(1) ShutdownEvent event) {
        running = false;
    }

    private <T> Optional<T> outlastingOutages(Supplier<T> work) {
        return Retry.whileWanted("update the view", () -> running, Database.Unavailable.class::isInstance, work);
    }
}
