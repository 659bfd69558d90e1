package org.towtank.cli.installation;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.logging.FileHandler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import org.jspecify.annotations.Nullable;
import org.towtank.embedded.EmbeddedBroker;
import org.towtank.embedded.EmbeddedDatabase;
import org.towtank.embedded.Loopback;
import org.towtank.eventlog.TankTopics;

/** The whole system on this machine: the broker in this JVM, the database and the application as its children. */
public final class Installation implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Installation.class.getName());
    private static final int LOG_FILE_BYTES = 10 << 20;

    private final Deque<AutoCloseable> started = new ArrayDeque<>();
    private final URI address;
    private final DataFolder folder;
    private @Nullable EmbeddedBroker broker;
    private @Nullable Application application;
    private volatile boolean stopping;

    private Installation(DataFolder folder, int port) {
        this.folder = folder;
        address = URI.create("http://" + Loopback.HOST + ":" + port);
        started.push(folder);
    }

    /**
     * Returns once the portal answers with a complete view. All of it stops when this JVM is told to.
     *
     * @param port 0 for any free one
     */
    public static Installation start(Path data, int port, Consumer<String> progress)
            throws IOException, InterruptedException {
        var installation = new Installation(new DataFolder(data), port == 0 ? Loopback.freePort() : port);
        Runtime.getRuntime().addShutdownHook(new Thread(installation::close, "stop"));
        boolean ready = false;
        try {
            requireFree(installation.address.getPort());
            progress.accept("Starting Kafka, PostgreSQL and the services on " + installation.folder.root());
            installation.startParts().awaitReady(installation.address, progress);
            ready = true;
            return installation;
        } finally {
            if (!ready) {
                installation.close();
            }
        }
    }

    public URI address() {
        return address;
    }

    public Path folder() {
        return folder.root();
    }

    /** Kafka client settings that reach the broker. */
    public Map<String, Object> connection() {
        return Objects.requireNonNull(broker).connection();
    }

    /** Returns when the system is told to stop, and throws if it stops by itself. */
    public void awaitStop() throws IOException, InterruptedException {
        IOException ended = Objects.requireNonNull(application).awaitEnd();
        if (!stopping) {
            throw ended;
        }
    }

    @Override
    public void close() {
        stopping = true;
        synchronized (this) {
            while (!started.isEmpty()) {
                try {
                    started.pop().close();
                } catch (Exception e) {
                    LOG.log(Level.WARNING, "A part did not stop cleanly", e);
                }
            }
        }
    }

    /** Synchronized, so that a stop during the start finds every part that there is. */
    private synchronized Application startParts() throws IOException, InterruptedException {
        logTo(folder.log("broker"));
        int brokerPort = folder.brokerPort();
        var startingBroker = new FutureTask<>(() -> EmbeddedBroker.start(folder.kafka(), brokerPort));
        new Thread(startingBroker, "start-broker").start();
        try {
            EmbeddedDatabase database = startDatabase();
            started.push(database);
            application = new Application(
                    Map.of(
                            "KAFKA_BOOTSTRAP_SERVERS",
                            Loopback.HOST + ":" + brokerPort,
                            "TOWTANK_DATABASE_URL",
                            database.url(),
                            "TOWTANK_DATABASE_USER",
                            EmbeddedDatabase.USER,
                            "TOWTANK_DATABASE_PASSWORD",
                            database.password(),
                            "QUARKUS_HTTP_HOST",
                            Loopback.HOST,
                            "QUARKUS_HTTP_PORT",
                            Integer.toString(address.getPort())),
                    folder.log("services"));
            started.push(application);
        } finally {
            broker = await(startingBroker);
            // Last but for the folder's lock, so that the application can still reach it while it stops.
            AutoCloseable lock = started.removeLast();
            started.addLast(broker);
            started.addLast(lock);
        }
        try (var topics = new TankTopics(broker.connection())) {
            topics.create("main");
            topics.tanks().forEach(topics::requireKeptForGood);
        }
        return application;
    }

    private EmbeddedDatabase startDatabase() throws IOException {
        try {
            return EmbeddedDatabase.start(folder.database(), folder.log("database"));
        } catch (IOException | IllegalStateException e) {
            throw new IOException(
                    "PostgreSQL did not start; see " + folder.log("database") + ". If " + folder.database()
                            + " is damaged, delete it: it is rebuilt from the event log. (" + e.getMessage() + ")",
                    e);
        }
    }

    private EmbeddedBroker await(FutureTask<EmbeddedBroker> starting) throws IOException, InterruptedException {
        try {
            return starting.get();
        } catch (ExecutionException e) {
            throw new IOException("Kafka did not start (" + e.getCause() + "). See " + folder.log("broker"), e);
        }
    }

    /** The application of a process that was just killed needs a moment to let go of the port. */
    private static void requireFree(int port) throws IOException, InterruptedException {
        for (int attempt = 0; !Loopback.isFree(port); attempt++) {
            if (attempt == 20) {
                throw new IOException(
                        "Port " + port + " is in use. Stop the program that has it, or choose another with --port.");
            }
            Thread.sleep(100);
        }
    }

    private static void logTo(Path file) throws IOException {
        LogManager.getLogManager().reset();
        var handler = new FileHandler(file.toString().replace("%", "%%"), LOG_FILE_BYTES, 1, true);
        handler.setFormatter(new SimpleFormatter());
        Logger root = Logger.getLogger("");
        root.setLevel(Level.WARNING);
        root.addHandler(handler);
    }
}
