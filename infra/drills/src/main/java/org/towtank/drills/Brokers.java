package org.towtank.drills;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.TopicPartitionInfo;
import org.apache.kafka.common.Uuid;
import org.towtank.eventlog.Futures;
import org.towtank.eventlog.LogUnavailableException;
import org.towtank.eventlog.TankTopics;

/** Three brokers on loopback, each a process. */
final class Brokers implements AutoCloseable {
    private static final int COUNT = 3;

    private final List<Jvm> nodes = new ArrayList<>();
    private final String addresses;
    private final Admin admin;

    Brokers(Path folder, Ports ports) throws IOException {
        List<String> clients = Stream.generate(ports::address).limit(COUNT).toList();
        List<String> controllers = Stream.generate(ports::address).limit(COUNT).toList();
        String voters = IntStream.range(0, COUNT)
                .mapToObj(id -> id + "@" + controllers.get(id))
                .collect(Collectors.joining(","));
        Uuid cluster = Uuid.randomUuid();
        for (int id = 0; id < COUNT; id++) {
            String name = "broker-" + id;
            String listeners = "CLIENT://" + clients.get(id) + ",CONTROLLER://" + controllers.get(id);
            nodes.add(new Jvm(
                    name,
                    folder,
                    Map.of(),
                    Jvm.main(BrokerNode.class, folder.resolve(name), cluster, id, listeners, voters)));
        }
        addresses = String.join(",", clients);
        admin = TankTopics.admin(connection());
    }

    String addresses() {
        return addresses;
    }

    Map<String, Object> connection() {
        return Map.of("bootstrap.servers", addresses);
    }

    Jvm leaderOf(String topic) {
        return nodes.get(partitions(List.of(topic)).get(0).leader().id());
    }

    /** Whether all three are up, and each holds all of every topic. */
    boolean areInStep() {
        nodes.forEach(Jvm::requireAlive);
        try {
            return Futures.await(admin.describeCluster().nodes(), "list the brokers")
                                    .size()
                            == COUNT
                    && partitions(Futures.await(admin.listTopics().names(), "list the topics")).stream()
                            .allMatch(partition -> partition.isr().size() == COUNT);
        } catch (LogUnavailableException notYet) {
            return false;
        }
    }

    @Override
    public void close() {
        admin.close(Duration.ZERO);
        nodes.forEach(Jvm::kill);
    }

    private List<TopicPartitionInfo> partitions(Collection<String> topics) {
        return Futures.await(admin.describeTopics(topics).allTopicNames(), "describe the topics").values().stream()
                .flatMap(topic -> topic.partitions().stream())
                .toList();
    }
}
