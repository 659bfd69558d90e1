package org.towtank.system.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.ClusterAuthorizationException;
import org.apache.kafka.common.errors.SaslAuthenticationException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.serialization.StringSerializer;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.eventlog.EventReader;
import org.towtank.eventlog.TankTopics;
import org.towtank.schemas.TankId;
import org.towtank.schemas.Topic;
import org.towtank.system.Command;
import org.towtank.system.Eventually;

class GatewayAccountIT {
    private final SecuredSystem system = SecuredSystem.shared();

    @Test
    void aGatewayPublishesOverTlsWithTheConfigThatTankAddWrites(@TempDir Path folder) throws IOException {
        Path config = folder.resolve("gateway.yaml");
        Command.Outcome added = system.runAsAdmin("tank", "add", "towing", "-o", config);
        assertThat(added.status()).as(added.err()).isZero();
        assertThat(Files.getPosixFilePermissions(config)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThat(config).content().contains("SASL_SSL", "localhost:");

        Files.copy(Command.CHECKOUT.resolve("docs/examples/gateway/programme.yaml"), folder.resolve("programme.yaml"));
        Files.writeString(
                config,
                Files.readString(config)
                        .replace("# programme", "rate: 50\nkeepFreeMegabytes: 20\nprogramme")
                        .replace("rig: pmm", "rig: pmm, pace: 500"));
        Command.Outcome run = Command.run("gateway", config, "--run");

        assertThat(run.status()).as(run.err()).isZero();
        Eventually.until(
                () -> system.admin().api().get("/campaigns?tank=towing"),
                listed -> listed.at("/items/0/runs").asInt() > 1);
    }

    @Test
    void itsCredentialsReachOnlyWhatItNeedsOfItsOwnTank() throws Exception {
        Map<String, Object> own = account("{'tank':'own'}");
        account("{'tank':'own-2'}");

        try (Admin admin = Admin.create(own);
                var reader = new EventReader(own)) {
            assertThat(admin.listTopics().names().get())
                    .isEqualTo(Set.of(
                            "towtank.own.samples",
                            "towtank.own.journal",
                            "towtank.own.status",
                            "towtank.own.commands"));
            write(own, "towtank.own.samples");
            for (Topic topic : Topic.values()) {
                assertForbidden(() -> write(own, topic.of("own-2")));
                assertForbidden(() -> reader.read(new TankId("own-2"), topic, 0, 1, (event, offset) -> {}));
            }
            for (String topic : List.of("towtank.access", "towtank.own.results", "towtank.own.commands")) {
                assertForbidden(() -> write(own, topic));
            }
            assertForbidden(() -> reader.read(new TankId("own"), Topic.SAMPLES, 0, 1, (event, offset) -> {}));
            assertForbidden(() ->
                    admin.deleteTopics(List.of("towtank.own.samples")).all().get());
            assertForbidden(() -> admin.createTopics(List.of(new NewTopic("towtank.new.journal", 1, (short) 1)))
                    .all()
                    .get());
            assertThatThrownBy(() -> admin.describeUserScramCredentials().all().get())
                    .hasRootCauseInstanceOf(ClusterAuthorizationException.class);
        }
    }

    @Test
    void aPasswordIsReplacedOnlyWhenThatIsAskedFor() {
        Map<String, Object> first = account("{'tank':'twice'}");
        assertThat(system.admin()
                        .api()
                        .send("POST", "/tanks", "{'tank':'twice'}")
                        .body())
                .contains("--new-password");
        assertThat(tanks(first)).containsExactly("twice");

        account("{'tank':'twice','newPassword':true}");

        assertThatThrownBy(() -> tanks(first)).hasRootCauseInstanceOf(SaslAuthenticationException.class);
    }

    /** Returns once the broker has heard of the account from its controller. */
    private Map<String, Object> account(String request) {
        Map<String, Object> settings = new HashMap<>();
        system.admin()
                .api()
                .post("/tanks", request)
                .path("kafka")
                .properties()
                .forEach(setting ->
                        settings.put(setting.getKey(), setting.getValue().asText()));
        Eventually.until(() -> catchThrowable(() -> tanks(settings)), Objects::isNull);
        return settings;
    }

    private static List<String> tanks(Map<String, Object> connection) {
        try (var topics = new TankTopics(connection)) {
            return topics.tanks().stream().map(TankId::value).toList();
        }
    }

    private static void write(Map<String, Object> connection, String topic) throws Exception {
        try (var producer = new KafkaProducer<>(connection, new StringSerializer(), new StringSerializer())) {
            producer.send(new ProducerRecord<>(topic, "not an event")).get();
        }
    }

    private static void assertForbidden(ThrowingCallable attempt) {
        assertThatThrownBy(attempt).hasRootCauseInstanceOf(TopicAuthorizationException.class);
    }
}
