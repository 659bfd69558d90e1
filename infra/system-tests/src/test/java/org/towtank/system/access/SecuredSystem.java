package org.towtank.system.access;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.stream.Stream;
import org.towtank.system.Command;
import org.towtank.system.RunningSystem;

/** One {@code up --secure}, with TLS, for all the tests of access. Each uses tanks of its own. */
final class SecuredSystem {
    private static SecuredSystem shared;

    private final Path folder = Files.createTempDirectory(Path.of("target"), "secured-");
    private final Certificate certificate = Certificate.makeIn(folder);
    private RunningSystem running = start();

    private SecuredSystem() throws IOException, GeneralSecurityException {}

    static synchronized SecuredSystem shared() {
        if (shared == null) {
            try {
                shared = new SecuredSystem();
            } catch (IOException | GeneralSecurityException e) {
                throw new IllegalStateException(e);
            }
            Runtime.getRuntime().addShutdownHook(new Thread(() -> shared.running.close()));
        }
        return shared;
    }

    RunningSystem running() {
        return running;
    }

    Certificate certificate() {
        return certificate;
    }

    /** A file of the data folder. */
    String read(String name) {
        try {
            return Files.readString(running.data().resolve(name)).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Visitor stranger() {
        return new Visitor(running.address());
    }

    Visitor admin() {
        return stranger().bearing(read("admin.token"));
    }

    /** Has the token and its id. It is named TANK-ROLE. */
    JsonNode issue(String tank, String role) {
        return admin().api().post("/tokens", "{'tank':'%1$s','role':'%2$s','name':'%1$s-%2$s'}".formatted(tank, role));
    }

    String token(String tank, String role) {
        return issue(tank, role).path("token").asText();
    }

    Command.Outcome runAsAdmin(Object... arguments) {
        return running.run(Stream.concat(Stream.of(arguments), Stream.of("--token", read("admin.token")))
                .toArray());
    }

    void restartAfter(Runnable whileStopped) {
        running.close();
        try {
            whileStopped.run();
        } finally {
            running = start();
        }
    }

    private RunningSystem start() {
        return RunningSystem.start(
                folder.resolve("data"),
                "--secure",
                "--name=localhost",
                "--tls-cert=" + certificate.file(),
                "--tls-key=" + certificate.key(),
                "--https-port=0",
                "--gateway-port=0");
    }
}
