package org.towtank.embedded;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.UUID;

/** A real PostgreSQL server as a child process, keeping its data in a folder and demanding a password. */
public final class EmbeddedDatabase implements AutoCloseable {
    public static final String USER = "postgres";

    private static final String PASSWORD_FILE = "towtank.password";

    private final EmbeddedPostgres server;
    private final String password;

    private EmbeddedDatabase(EmbeddedPostgres server, String password) {
        this.server = server;
        this.password = password;
    }

    /** The caller must be the folder's only user: a server found running on it is stopped. */
    public static EmbeddedDatabase start(Path folder, Path logFile) throws IOException {
        stopOrphan(folder);
        Path passwordFile = folder.resolve(PASSWORD_FILE);
        boolean known = Files.exists(passwordFile);
        String password =
                known ? Files.readString(passwordFile) : UUID.randomUUID().toString();
        EmbeddedPostgres server = EmbeddedPostgres.builder()
                .setDataDirectory(folder.toAbsolutePath())
                .setCleanDataDirectory(false)
                .setRegisterShutdownHook(false)
                .setOverrideWorkingDirectory(binariesFolder(folder).toFile())
                .setPGStartupWait(Duration.ofMinutes(2))
                .setOutputRedirector(Redirect.appendTo(logFile.toFile()))
                .setErrorRedirector(Redirect.appendTo(logFile.toFile()))
                .setLocaleConfig("locale", "C")
                .setConnectConfig("password", password)
                .setServerConfig("listen_addresses", Loopback.HOST)
                .setServerConfig("unix_socket_directories", "")
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setServerConfig("shared_buffers", "32MB")
                .setServerConfig("max_connections", "40")
                .start();
        var database = new EmbeddedDatabase(server, password);
        if (!known) {
            try {
                database.demandPassword(folder);
            } catch (SQLException e) {
                database.close();
                throw new IOException("Cannot set the database's password: " + e.getMessage(), e);
            }
        }
        return database;
    }

    /** Without {@code jdbc:}, as the reactive client takes it. */
    public String url() {
        return "postgresql://" + Loopback.HOST + ":" + server.getPort() + "/postgres";
    }

    public String password() {
        return password;
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    /** A new server trusts every local user. The folder itself is readable by its owner alone. */
    private void demandPassword(Path folder) throws SQLException, IOException {
        try (Connection connection = server.getPostgresDatabase().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("ALTER ROLE " + USER + " PASSWORD '" + password + "'");
            Files.writeString(folder.resolve(PASSWORD_FILE), password);
            Files.writeString(folder.resolve("pg_hba.conf"), "host all all 127.0.0.1/32 scram-sha-256\n");
            statement.execute("SELECT pg_reload_conf()");
        }
    }

    /** Unpacking the server takes seconds, so all of a user's installations share one copy. */
    private static Path binariesFolder(Path folder) throws IOException {
        Path home = Path.of(System.getProperty("user.home"));
        Path parent = Files.isWritable(home)
                ? home.resolve(".cache/towtank")
                : folder.toAbsolutePath().resolveSibling("cache");
        return Files.createDirectories(parent.resolve("postgresql"));
    }

    /** A killed JVM leaves its server running. */
    private static void stopOrphan(Path folder) throws IOException {
        Path pidFile = folder.resolve("postmaster.pid");
        if (!Files.exists(pidFile)) {
            return;
        }
        List<String> lines = Files.readAllLines(pidFile);
        if (lines.size() >= 3 && lines.get(0).matches("\\d+") && lines.get(2).matches("\\d+")) {
            long startedEpochSeconds = Long.parseLong(lines.get(2));
            ProcessHandle.of(Long.parseLong(lines.get(0)))
                    .filter(process -> isServerOf(process, folder, startedEpochSeconds))
                    .ifPresent(Processes::stop);
        }
        Files.deleteIfExists(pidFile);
    }

    /** After a reboot the id may be another program's. */
    private static boolean isServerOf(ProcessHandle process, Path folder, long startedEpochSeconds) {
        ProcessHandle.Info info = process.info();
        boolean startedThen = info.startInstant()
                .filter(start -> Math.abs(start.getEpochSecond() - startedEpochSeconds) <= 5)
                .isPresent();
        boolean servesFolder =
                info.commandLine().orElse("").contains(folder.toAbsolutePath().toString());
        return info.command().orElse("").contains("postgres") && (startedThen || servesFolder);
    }
}
