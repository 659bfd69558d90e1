package org.towtank.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.kafka.KafkaContainer;
import org.testcontainers.postgresql.PostgreSQLContainer;
import org.towtank.embedded.Loopback;
import org.towtank.eventlog.TankTopics;
import org.towtank.schemas.TankId;

/** The application on a Kafka and a PostgreSQL that it did not start, set up by environment variables as in a cluster. */
public final class OutsideServers {
    private OutsideServers() {}

    /** Looks for the engine's usual signs first, so that a machine without one is not searched. */
    public static boolean hasDocker() {
        return (System.getenv("DOCKER_HOST") != null || Files.exists(Path.of("/var/run/docker.sock")))
                && DockerClientFactory.instance().isDockerAvailable();
    }

    /** Testcontainers removes the two containers when this JVM ends. */
    public static RunningSystem inContainers(Path folder) {
        var kafka = new KafkaContainer("apache/kafka:4.1.1").withEnv("KAFKA_AUTO_CREATE_TOPICS_ENABLE", "false");
        var postgres = new PostgreSQLContainer("postgres:17");
        kafka.start();
        postgres.start();
        return serve(
                folder,
                kafka.getBootstrapServers().replace("localhost", Loopback.HOST),
                "postgresql://" + postgres.getHost() + ":" + postgres.getFirstMappedPort() + "/"
                        + postgres.getDatabaseName(),
                postgres.getUsername(),
                postgres.getPassword());
    }

    public static RunningSystem serve(Path folder, String brokers, String database, String user, String password) {
        int port = Loopback.freePort();
        Path out = folder.resolve("application.log");
        try (var topics = new TankTopics(Map.of("bootstrap.servers", brokers))) {
            topics.create(TankId.MAIN);
            var builder = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xmx1g",
                            "-XX:+UseSerialGC",
                            "-XX:TieredStopAtLevel=1",
                            "-Dfile.encoding=UTF-8",
                            "-jar",
                            Command.CHECKOUT
                                    .resolve("infra/server/target/quarkus-app/quarkus-run.jar")
                                    .toString())
                    .redirectErrorStream(true)
                    .redirectOutput(out.toFile());
            builder.environment().keySet().removeIf(name -> name.matches("(TOWTANK|KAFKA|QUARKUS)_.*"));
            builder.environment()
                    .putAll(Map.of(
                            "QUARKUS_HTTP_PORT", Integer.toString(port),
                            "KAFKA_BOOTSTRAP_SERVERS", brokers,
                            "TOWTANK_DATABASE_URL", database,
                            "TOWTANK_DATABASE_USER", user,
                            "TOWTANK_DATABASE_PASSWORD", password,
                            "TOWTANK_STOP_WITH_PARENT", "true"));
            // Where "towtank up" says it, and RunningSystem looks for it.
            Path err = Files.writeString(folder.resolve("brokers.txt"), brokers);
            var system = new RunningSystem(
                    new Command(builder.start(), out, err), folder, "http://" + Loopback.HOST + ":" + port);
            Eventually.until(
                    system.up()::out,
                    log -> isReady(system) || !system.up().process().isAlive());
            assertThat(system.up().process().isAlive()).as(system.up().out()).isTrue();
            return system;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isReady(RunningSystem system) {
        var probe = HttpRequest.newBuilder(URI.create(system.address() + "/q/health/ready"))
                .build();
        return Api.CLIENT
                .sendAsync(probe, HttpResponse.BodyHandlers.discarding())
                .handle((response, notListening) -> response != null && response.statusCode() == 200)
                .join();
    }
}
