package org.towtank.system.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.towtank.embedded.BrokerSecurity;
import org.towtank.embedded.Loopback;
import org.towtank.schemas.RunTally;
import org.towtank.system.Command;
import org.towtank.system.Eventually;

/** A second replica beside the installation's own, set up by environment variables as on a cluster, with OIDC. */
class StandalonePortalIT {
    private static final String TANKS = "/api/v1/tanks";
    private static final String FIRST_ADMIN = UUID.randomUUID().toString();

    private static SecuredSystem system;
    private static MockProvider provider;
    private static Process process;
    private static Visitor stranger;

    @BeforeAll
    static void startReplica() throws Exception {
        system = SecuredSystem.shared();
        provider = new MockProvider();
        int port = Loopback.freePort();
        var builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        Command.CHECKOUT
                                .resolve("infra/server/target/quarkus-app/quarkus-run.jar")
                                .toString())
                .redirectErrorStream(true)
                .redirectOutput(
                        system.running().data().resolveSibling("replica.log").toFile());
        Map<String, String> environment = builder.environment();
        connect(environment);
        environment.putAll(Map.of(
                "QUARKUS_HTTP_PORT", Integer.toString(port),
                "TOWTANK_ACCESS_SECURE", "true",
                "TOWTANK_ACCESS_HOSTS", "portal.example",
                "TOWTANK_ACCESS_FIRST_ADMIN_TOKEN", FIRST_ADMIN,
                "TOWTANK_ACCESS_OPEN_METRICS", "true",
                "TOWTANK_ACCESS_REQUESTS_PER_SECOND", "1",
                "TOWTANK_ACCESS_BURST", "100",
                "TOWTANK_ACCESS_OIDC_ISSUER", provider.issuer(),
                "TOWTANK_ACCESS_OIDC_CLIENT_SECRET", MockProvider.CLIENT_SECRET,
                "TOWTANK_ACCESS_OIDC_ROLES_CLAIM", "realm_access.roles"));
        process = builder.start();
        stranger = new Visitor("http://127.0.0.1:" + port);
        Eventually.until(
                () -> catchThrowable(() -> stranger.get("/login")), away -> away == null || !process.isAlive());
    }

    @AfterAll
    static void stopReplica() {
        process.destroy();
        process.onExit().join();
        provider.close();
    }

    @Test
    void itsFirstAdminComesFromTheEnvironmentAndCanBeRevoked() {
        Visitor first = stranger.bearing(FIRST_ADMIN);
        JsonNode tokens = first.api().get("/tokens");
        String id =
                HexFormat.of().formatHex(RunTally.sha256().digest(FIRST_ADMIN.getBytes(StandardCharsets.UTF_8)), 0, 6);
        assertThat(tokens.findValuesAsText("id")).contains(id);

        assertThat(first.status("DELETE", "/api/v1/tokens/" + id)).isEqualTo(204);

        assertThat(first.status("GET", TANKS)).isEqualTo(401);
    }

    @Test
    void whatOneReplicaIssuesOrRevokesHoldsAtOnceInTheOther() {
        for (int round = 0; round < 3; round++) {
            JsonNode token = system.issue("main", "viewer");
            Visitor holder = stranger.bearing(token.path("token").asText());
            assertThat(holder.status("GET", TANKS)).isEqualTo(200);
            system.admin().status("DELETE", "/api/v1/tokens/" + token.path("id").asText());
            assertThat(holder.status("GET", TANKS)).isEqualTo(401);
        }
    }

    @Test
    void aBrowserLogsInThroughTheProviderAndGetsItsRoles() throws GeneralSecurityException {
        assertThat(stranger.get("/login").body()).contains("/login/oidc");

        HttpResponse<String> entered = logIn(provider.claims("main:viewer", "offline_access"));

        assertThat(Visitor.location(entered)).isEqualTo("/tanks/main?q=a%20b");
        Visitor browser = stranger.keeping("towtank-session", entered);
        assertThat(browser.api().get("/tanks").findValuesAsText("tank")).containsExactly("main");
        assertThat(browser.send("POST", TANKS + "/main/replays", "").body()).contains("engineer does not have");
    }

    @Test
    void aLoginThatDoesNotAddUpIsRefused() throws GeneralSecurityException {
        assertThat(logIn(provider.claims("offline_access")).statusCode()).isEqualTo(403);
        assertThat(logIn(provider.claims("*:admin").put("nonce", "another")).statusCode())
                .isEqualTo(401);
        assertThat(logIn(provider.claims("*:admin").put("aud", "another")).statusCode())
                .isEqualTo(401);

        String callback = provider.authorize(Visitor.location(stranger.get("/login/oidc")), provider.claims("*:admin"));
        Visitor otherBrowser = stranger.keeping("towtank-login", stranger.get("/login/oidc"));
        assertThat(otherBrowser.get(callback).body()).contains("not begun in this browser");
    }

    @Test
    void theProvidersBearerTokensAreCheckedInFull() throws GeneralSecurityException {
        String viewer = provider.signed(provider.claims("main:viewer"));
        assertThat(stranger.bearing(viewer).api().get("/tanks").findValuesAsText("tank"))
                .containsExactly("main");

        String admin = "." + MockProvider.base64(provider.claims("*:admin").toString()) + ".";
        for (String invalid : List.of(
                viewer.replaceFirst("\\..*\\.", admin),
                MockProvider.base64("{\"alg\":\"none\"}") + admin,
                provider.signed(provider.claims("*:admin").put("exp", 1000)),
                provider.signed(provider.claims("*:admin").without("exp")),
                provider.signed(provider.claims("*:admin").put("aud", "another")),
                provider.signed(provider.claims("*:admin").put("iss", "https://other.example")),
                "no.such.token")) {
            assertThat(stranger.bearing(invalid).status("GET", TANKS))
                    .as(invalid)
                    .isEqualTo(401);
        }
    }

    @Test
    void answersToItsConfiguredNameAndToAScraper() {
        assertThat(RawHttp.ask(stranger.address(), "GET /login", "Host: portal.example"))
                .startsWith("200");
        assertThat(RawHttp.ask(stranger.address(), "GET /q/metrics", "Host: 192.0.2.7:8080"))
                .startsWith("200");
    }

    @Test
    void aHastyClientIsToldToWaitAndOthersAreNot() {
        Optional<String> refusal = Stream.generate(() ->
                        RawHttp.askFrom("127.0.0.2", stranger.address(), "GET /static/login.css", "Host: localhost"))
                .limit(500)
                .filter(answer -> answer.startsWith("429"))
                .findFirst();

        assertThat(refusal.orElse("")).containsIgnoringCase("Retry-After: 1").contains("problem+json");
        assertThat(stranger.status("GET", "/login")).isEqualTo(200);
    }

    private static HttpResponse<String> logIn(ObjectNode claims) throws GeneralSecurityException {
        HttpResponse<String> sent = stranger.get("/login/oidc?next=/tanks/main%3Fq%3Da%2520b");
        assertThat(Visitor.location(sent)).startsWith(provider.issuer() + "/authorize?");
        return stranger.keeping("towtank-login", sent).get(provider.authorize(Visitor.location(sent), claims));
    }

    private static void connect(Map<String, String> environment) {
        String brokerPort = system.read("towtank.properties").replaceFirst("(?s).*brokerPort=(\\d+).*", "$1");
        String databasePort =
                system.read("postgres/postmaster.pid").lines().toList().get(3);
        environment.put("KAFKA_BOOTSTRAP_SERVERS", "127.0.0.1:" + brokerPort);
        new BrokerSecurity(system.read("kafka.password"), Optional.empty())
                .credentials()
                .forEach((key, value) ->
                        environment.put("KAFKA_" + key.toUpperCase(Locale.ROOT).replace('.', '_'), value));
        environment.put("TOWTANK_DATABASE_URL", "postgresql://127.0.0.1:" + databasePort + "/postgres");
        environment.put("TOWTANK_DATABASE_USER", "postgres");
        environment.put("TOWTANK_DATABASE_PASSWORD", system.read("postgres/towtank.password"));
    }
}
