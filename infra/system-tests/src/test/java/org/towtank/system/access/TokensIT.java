package org.towtank.system.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.system.Api;
import org.towtank.system.Command;

class TokensIT {
    private static final String TANKS = "/api/v1/tanks";

    private final SecuredSystem system = SecuredSystem.shared();

    @Test
    void tokensAndRevocationsSurviveARebuildOfTheDatabase() throws IOException {
        String kept = system.runAsAdmin("token", "create", "--tank=kept", "--role=viewer", "--name=office", "--days=2")
                .out()
                .strip();
        JsonNode revoked = system.issue("kept", "operator");
        assertThat(system.runAsAdmin("token", "revoke", revoked.path("id").asText())
                        .status())
                .isZero();
        Path data = system.running().data();

        system.restartAfter(() -> {
            assertThat(data.resolve("postgres")
                            .toFile()
                            .renameTo(data.resolveSibling("deleted").toFile()))
                    .isTrue();
            Command.Outcome open = Command.run("up", "--port", 0, "--data", data);
            assertThat(open.status()).isEqualTo(2);
            assertThat(open.err()).contains("has been run with --secure");
        });

        assertThat(system.stranger().bearing(kept).get(TANKS).body()).isEqualTo("[{\"tank\":\"kept\"}]");
        assertThat(system.stranger().bearing(revoked.path("token").asText()).status("GET", TANKS))
                .isEqualTo(401);
        assertThat(system.runAsAdmin("token", "list").out())
                .containsPattern("office +kept:viewer")
                .containsOnlyOnce("*:admin")
                .doesNotContain("kept:operator", kept);
        assertThat(data.resolve("kafka/towtank.access-0/00000000000000000000.log"))
                .content(StandardCharsets.ISO_8859_1)
                .contains("office")
                .doesNotContain(kept.substring(4), system.read("admin.token").substring(4));
        assertThat(Files.getPosixFilePermissions(data.resolve("admin.token")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void aRevocationEndsItsSessionsAndOpenStreams() throws IOException, InterruptedException {
        JsonNode token = system.issue("streamed", "viewer");
        Visitor program = system.stranger().bearing(token.path("token").asText());
        Visitor browser = system.stranger().loggedInWith(token.path("token").asText());
        CompletableFuture<?> stream = opened(program, TANKS + "/streamed/result-stream");
        assertThat(browser.status("GET", TANKS)).isEqualTo(200);
        assertThat(stream).isNotDone();

        assertThat(system.admin()
                        .status("DELETE", "/api/v1/tokens/" + token.path("id").asText()))
                .isEqualTo(204);

        assertThat(program.status("GET", TANKS)).isEqualTo(401);
        assertThat(browser.status("GET", TANKS)).isEqualTo(401);
        assertThat(stream)
                .failsWithin(Duration.ofMinutes(1))
                .withThrowableThat()
                .withCauseInstanceOf(IOException.class);
    }

    @Test
    void aBrowserLogsInAndOut() {
        String token = system.token("browsed", "viewer");
        Visitor stranger = system.stranger().with("Accept", "text/html");
        String login = Visitor.location(stranger.get("/tanks/browsed?q=1"));
        assertThat(stranger.get(login).body()).contains("name=\"next\" value=\"/tanks/browsed?q=1\"");
        assertThat(stranger.logIn("wrong", "/").statusCode()).isEqualTo(401);

        HttpResponse<String> entered = stranger.logIn(token, "/tanks/browsed?q=1");

        assertThat(Visitor.location(entered)).isEqualTo("/tanks/browsed?q=1");
        assertThat(Visitor.setCookie("towtank-session", entered))
                .containsIgnoringCase("HttpOnly")
                .contains("SameSite=Lax")
                .doesNotContain(token);
        Visitor browser = system.stranger().keeping("towtank-session", entered);
        assertThat(browser.get(TANKS).body()).contains("browsed");
        assertThat(browser.with("Accept", "text/html").get("/tanks/main").body())
                .contains("<html", "the role viewer in tank main");
        assertThat(browser.status("POST", "/logout")).isEqualTo(303);
        assertThat(browser.status("GET", TANKS)).isEqualTo(401);
        assertThat(system.stranger().bearing(token).status("GET", TANKS)).isEqualTo(200);
    }

    @Test
    void withACertificateOtherMachinesMustUseHttps() throws IOException, InterruptedException {
        var https = new Visitor(system.running().up().err().replaceFirst("(?s).*(https://\\S+).*", "$1"));
        HttpRequest login = https.with("Content-Type", "application/x-www-form-urlencoded")
                .request("/login")
                .POST(HttpRequest.BodyPublishers.ofString("token=" + system.read("admin.token")))
                .build();
        HttpClient client = HttpClient.newBuilder()
                .sslContext(system.certificate().trusting())
                .build();

        HttpResponse<String> entered = client.send(login, HttpResponse.BodyHandlers.ofString());

        assertThat(Visitor.setCookie("towtank-session", entered)).contains("Secure");
        HttpRequest list =
                https.keeping("towtank-session", entered).request(TANKS).build();
        assertThat(client.send(list, HttpResponse.BodyHandlers.ofString()).body())
                .contains("main");
        assertThat(RawHttp.askFrom("127.0.0.2", system.running().address(), "GET /login", "Host: localhost"))
                .startsWith("403")
                .contains("https://");
    }

    @Test
    void aKeyThatIsNotTheCertificatesIsRefused(@TempDir Path folder) throws Exception {
        Command.Outcome up = Command.run(
                "up",
                "--secure",
                "--data=" + folder.resolve("data"),
                "--port=0",
                "--https-port=0",
                "--gateway-port=0",
                "--tls-cert=" + system.certificate().file(),
                "--tls-key=" + Certificate.makeIn(folder).key());

        assertThat(up.status()).isEqualTo(2);
        assertThat(up.err()).contains("key.pem is not the RSA or EC key");
    }

    /** Returns once the stream has begun; the future ends with it. */
    private static CompletableFuture<?> opened(Visitor visitor, String path) {
        var begun = new CompletableFuture<Integer>();
        var stream = Api.CLIENT.sendAsync(visitor.request(path).build(), head -> {
            begun.complete(head.statusCode());
            return HttpResponse.BodySubscribers.discarding();
        });
        assertThat(begun).succeedsWithin(Duration.ofMinutes(1)).isEqualTo(200);
        return stream;
    }
}
