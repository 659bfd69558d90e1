package org.towtank.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.strimzi.api.kafka.model.kafka.Kafka;
import io.strimzi.api.kafka.model.nodepool.KafkaNodePool;
import io.strimzi.api.kafka.model.user.KafkaUser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KubernetesTest {
    private static String rendered;
    private static Manifests manifests;

    @BeforeAll
    static void render() throws IOException, InterruptedException {
        rendered = Manifests.render();
        manifests = Manifests.parse(rendered);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "readinessProbe",
                "runAsUser",
                "networkPolicyPeers",
                "patternType",
                "kraftMetadata",
                "policyTypes"
            })
    void aMisspeltFieldWouldBeNoticed(String field) {
        assertThatThrownBy(() -> Manifests.parse(rendered.replace(field + ":", field + "x:")))
                .hasMessageContaining(field + "x");
    }

    @Test
    void everyApplicationThatIsBuiltIsDeployed() throws IOException {
        assertThat(manifests.all(Deployment.class))
                .extracting(deployment ->
                        container(deployment.getSpec().getTemplate()).getImage())
                .containsExactlyInAnyOrderElementsOf(Images.built());
    }

    @Test
    void applicationsAreGivenOnlySettingsThatTheyHaveAndAllThatTheyNeed() throws IOException {
        for (Deployment deployment : manifests.all(Deployment.class)) {
            boolean isPortal = deployment.getMetadata().getName().equals("portal");
            assertThat(environment(deployment).keySet())
                    .isSubsetOf(isPortal ? Settings.ofPortal() : Settings.ofAnalysisServices())
                    .containsAll(isPortal ? Settings.requiredByPortal() : Set.of("KAFKA_BOOTSTRAP_SERVERS"))
                    .contains("KAFKA_SASL_JAAS_CONFIG", "KAFKA_SSL_TRUSTSTORE_CERTIFICATES");
        }
        assertThat(environment(manifests.named(Deployment.class, "portal")))
                .containsEntry("TOWTANK_ACCESS_SECURE", "true");
    }

    @Test
    void anAcknowledgedRecordIsOnTwoOfThreeBrokersThatDemandCredentials() {
        Kafka cluster = manifests.named(Kafka.class, "towtank");
        var kafka = cluster.getSpec().getKafka();

        assertThat(manifests.named(KafkaNodePool.class, "nodes").getSpec().getReplicas())
                .isEqualTo(3);
        assertThat(kafka.getConfig())
                .containsEntry("default.replication.factor", 3)
                .containsEntry("min.insync.replicas", 2)
                .containsEntry("unclean.leader.election.enable", false);
        assertThat(kafka.getConfig().keySet()).isSubsetOf(Settings.ofBrokers());
        assertThat(kafka.getAuthorization().getType()).isEqualTo("simple");
        assertThat(kafka.getListeners())
                .allMatch(listener ->
                        listener.isTls() && listener.getAuth().getType().equals("scram-sha-512"));
        assertThat(environment(manifests.named(Deployment.class, "pmm")))
                .containsEntry(
                        "KAFKA_BOOTSTRAP_SERVERS",
                        "towtank-kafka-bootstrap:" + kafka.getListeners().get(0).getPort());
    }

    @Test
    void everyPodHasProbesAndLimitsAndNoPrivileges() {
        assertThat(pods()).isNotEmpty().allSatisfy(pod -> {
            Container container = container(pod);
            assertThat(pod.getSpec().getSecurityContext().getRunAsNonRoot()).isTrue();
            assertThat(container.getSecurityContext().getAllowPrivilegeEscalation())
                    .isFalse();
            assertThat(container.getSecurityContext().getReadOnlyRootFilesystem())
                    .isTrue();
            assertThat(container.getResources().getLimits()).containsKeys("cpu", "memory");
            assertThat(container.getLivenessProbe()).isNotNull();
            assertThat(container.getReadinessProbe()).isNotNull();
        });
    }

    @Test
    void secretsComeFromStrimziOrFromTheOneThatTheManualHasYouMake() throws IOException {
        Set<String> secrets = new HashSet<>(Set.of("towtank", "towtank-cluster-ca-cert"));
        manifests
                .all(KafkaUser.class)
                .forEach(user -> secrets.add(user.getMetadata().getName()));
        String manual = Files.readString(Settings.CHECKOUT.resolve("docs/operations.md"));

        List<EnvVar> sensitive = pods().stream()
                .flatMap(pod -> container(pod).getEnv().stream())
                .filter(variable -> variable.getName().matches(".*(PASSWORD|TOKEN|SECRET|JAAS|CERTIFICATE).*"))
                .toList();
        assertThat(sensitive).isNotEmpty().allSatisfy(variable -> {
            var source = variable.getValueFrom().getSecretKeyRef();
            assertThat(source.getName()).isIn(secrets);
            if (source.getName().equals("towtank")) {
                assertThat(manual).contains("--from-literal=" + source.getKey() + "=");
            }
        });
    }

    @Test
    void nothingComesInUnlessAllowedAndEverySelectorFindsAPod() {
        var closed = manifests.named(NetworkPolicy.class, "nothing-in").getSpec();
        assertThat(closed.getPodSelector().getMatchLabels()).isEmpty();
        assertThat(closed.getIngress()).isEmpty();
        assertThat(closed.getPolicyTypes()).contains("Ingress");

        Stream.concat(
                        manifests.all(Service.class).stream()
                                .map(service -> service.getSpec().getSelector()),
                        manifests.all(NetworkPolicy.class).stream()
                                .map(policy -> policy.getSpec().getPodSelector().getMatchLabels()))
                .forEach(selector -> assertThat(pods())
                        .anyMatch(
                                pod -> pod.getMetadata().getLabels().entrySet().containsAll(selector.entrySet())));
    }

    private static List<PodTemplateSpec> pods() {
        return Stream.concat(
                        manifests.all(Deployment.class).stream()
                                .map(each -> each.getSpec().getTemplate()),
                        manifests.all(StatefulSet.class).stream()
                                .map(each -> each.getSpec().getTemplate()))
                .toList();
    }

    private static Container container(PodTemplateSpec pod) {
        assertThat(pod.getSpec().getContainers()).hasSize(1);
        return pod.getSpec().getContainers().get(0);
    }

    private static Map<String, String> environment(Deployment deployment) {
        Container container = container(deployment.getSpec().getTemplate());
        Map<String, String> variables = new HashMap<>();
        container
                .getEnvFrom()
                .forEach(source -> variables.putAll(manifests
                        .named(ConfigMap.class, source.getConfigMapRef().getName())
                        .getData()));
        container.getEnv().forEach(variable -> variables.put(variable.getName(), variable.getValue()));
        return variables;
    }
}
