package org.towtank.drills;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.towtank.embedded.EmbeddedDatabase;
import org.towtank.embedded.Processes;

/** PostgreSQL, which can be killed and started again on the same port. */
final class KillableDatabase implements AutoCloseable {
    private final Path pidFile;
    private final Path log;
    private final EmbeddedDatabase database;
    private final List<String> command = new ArrayList<>();
    private ProcessHandle server;

    KillableDatabase(Path folder) throws IOException {
        Path data = folder.resolve("postgres");
        pidFile = data.resolve("postmaster.pid");
        log = folder.resolve("database.log");
        database = EmbeddedDatabase.start(data, log);
        server = ProcessHandle.of(Long.parseLong(Files.readAllLines(pidFile).get(0)))
                .orElseThrow();
        if (System.getProperty("user.name").equals("root")) {
            // PostgreSQL will not run as root. This is how it was first started, too.
            command.addAll(List.of("unshare", "-U"));
        }
        command.add(server.info().command().orElseThrow());
        command.addAll(List.of(server.info().arguments().orElseThrow()));
        // Its first parent has gone, so it is not among the descendants that every drill ends with.
        Runtime.getRuntime().addShutdownHook(new Thread(this::kill));
    }

    Map<String, String> environment() {
        return Map.of(
                "TOWTANK_DATABASE_URL", database.url(),
                "TOWTANK_DATABASE_USER", EmbeddedDatabase.USER,
                "TOWTANK_DATABASE_PASSWORD", database.password());
    }

    /** SIGKILL, to the server and to every session's process. */
    void kill() {
        List<ProcessHandle> all =
                Stream.concat(Stream.of(server), server.descendants()).toList();
        all.forEach(ProcessHandle::destroyForcibly);
        all.forEach(Processes::stop);
    }

    void restart() throws IOException {
        Files.deleteIfExists(pidFile);
        server = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start()
                .toHandle();
    }

    @Override
    public void close() {
        Processes.stop(server);
    }
}
