package org.towtank.embedded;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;

/** One real Kafka broker with its controller, in this JVM, keeping its log in a folder. */
public final class EmbeddedBroker implements AutoCloseable {
    private static final int NODE = 1;

    private final KafkaRaftServer server;
    private final int port;

    private EmbeddedBroker(KafkaRaftServer server, int port) {
        this.server = server;
        this.port = port;
    }

    /** Returns once clients can connect. The folder is formatted if it is new. */
    public static EmbeddedBroker start(Path folder, int port) {
        String logDirectory = folder.toAbsolutePath().toString();
        if (!Files.exists(folder.resolve("meta.properties"))) {
            format(logDirectory);
        }
        var server = new KafkaRaftServer(KafkaConfig.fromProps(settings(logDirectory, port), false), Time.SYSTEM);
        server.startup();
        return new EmbeddedBroker(server, port);
    }

    public String address() {
        return Loopback.HOST + ":" + port;
    }

    /** Kafka client settings that reach this broker. */
    public Map<String, Object> connection() {
        return Map.of("bootstrap.servers", address());
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }

    private static void format(String logDirectory) {
        try {
            new Formatter()
                    .setPrintStream(new PrintStream(OutputStream.nullOutputStream()))
                    .setNodeId(NODE)
                    .setClusterId(Uuid.randomUuid().toString())
                    .setControllerListenerName("CONTROLLER")
                    .addDirectory(logDirectory)
                    .setMetadataLogDirectory(logDirectory)
                    .run();
        } catch (Exception e) {
            throw new IllegalStateException(
                    "Cannot prepare the event log in " + logDirectory + ": " + e.getMessage(), e);
        }
    }

    private static Properties settings(String logDirectory, int port) {
        String controller = Loopback.HOST + ":" + Loopback.freePort();
        var settings = new Properties();
        settings.put("process.roles", "broker,controller");
        settings.put("node.id", Integer.toString(NODE));
        settings.put("listeners", "CLIENT://" + Loopback.HOST + ":" + port + ",CONTROLLER://" + controller);
        settings.put("listener.security.protocol.map", "CLIENT:PLAINTEXT,CONTROLLER:PLAINTEXT");
        settings.put("inter.broker.listener.name", "CLIENT");
        settings.put("controller.listener.names", "CONTROLLER");
        settings.put("controller.quorum.voters", NODE + "@" + controller);
        settings.put("log.dirs", logDirectory);
        settings.put("auto.create.topics.enable", "false");
        settings.put("log.retention.ms", "-1");
        // There is no replica, so an acknowledgement must mean that the record is on the disk.
        settings.put("log.flush.interval.messages", "1");
        settings.put("offsets.topic.replication.factor", "1");
        settings.put("offsets.topic.num.partitions", "1");
        settings.put("transaction.state.log.replication.factor", "1");
        settings.put("transaction.state.log.min.isr", "1");
        // Short waits for a quick start, also after a crash.
        settings.put("group.initial.rebalance.delay.ms", "0");
        settings.put("broker.session.timeout.ms", "2000");
        settings.put("broker.heartbeat.interval.ms", "500");
        // Sized for a laptop.
        settings.put("log.cleaner.dedupe.buffer.size", Integer.toString(8 << 20));
        settings.put("log.segment.bytes", Integer.toString(256 << 20));
        settings.put("num.network.threads", "2");
        settings.put("num.io.threads", "4");
        settings.put("background.threads", "2");
        return settings;
    }
}
