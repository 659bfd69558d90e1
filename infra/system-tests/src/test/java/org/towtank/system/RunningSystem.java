package org.towtank.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** {@code towtank up} on a free port of the loopback address. */
public record RunningSystem(Command up, Path data, String address) implements AutoCloseable {
    private static RunningSystem shared;

    /** One for all tests that need no restart. Each uses tanks of its own. */
    public static synchronized RunningSystem shared() {
        if (shared == null) {
            try {
                Path data = Files.createTempDirectory(Path.of("target"), "data-");
                shared = Boolean.getBoolean("towtank.containers") ? OutsideServers.inContainers(data) : start(data);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            Runtime.getRuntime().addShutdownHook(new Thread(shared::close));
        }
        return shared;
    }

    public static RunningSystem start(Path data, String... flags) {
        Command up = Command.start(Stream.concat(Stream.of("up", "--port", 0, "--data", data), Stream.of(flags))
                .toArray());
        try {
            String out = Eventually.until(
                    up::out, printed -> printed.endsWith("\n") || !up.process().isAlive());
            assertThat(out).as(up.err()).startsWith("ready at http://127.0.0.1:");
            return new RunningSystem(up, data, out.strip().substring("ready at ".length()));
        } catch (AssertionError notReady) {
            up.process().destroy();
            throw notReady;
        }
    }

    /** Runs a client command against this system. */
    public Command.Outcome run(Object... arguments) {
        return Command.run(Stream.concat(Stream.of(arguments), Stream.of("--server", address))
                .toArray());
    }

    public Api api() {
        return new Api(address, Map.of());
    }

    public Map<String, Object> kafka() {
        Matcher broker = Pattern.compile("127\\.0\\.0\\.1:\\d+").matcher(up.err());
        assertThat(broker.find()).isTrue();
        return Map.of("bootstrap.servers", broker.group());
    }

    /** SIGKILL, to the command's own process alone. */
    public void kill() {
        up.process().destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        up.process().destroy();
        up.await();
    }
}
