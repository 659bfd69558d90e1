package org.towtank.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.admin.RaftVoterEndpoint;
import org.apache.kafka.common.errors.SaslAuthenticationException;
import org.apache.kafka.common.errors.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.eventlog.TankTopics;
import org.towtank.schemas.TankId;

class SecuredBrokerTest {
    private static final BrokerSecurity RIGHT = new BrokerSecurity("right", Optional.empty());
    private static final BrokerSecurity WRONG = new BrokerSecurity("wrong", Optional.empty());

    @Test
    void anOpenLogIsSecuredWithItsDataAndStaysSo(@TempDir Path folder) throws Exception {
        try (var broker = EmbeddedBroker.start(folder, Loopback.freePort());
                var topics = new TankTopics(broker.connection())) {
            topics.create(new TankId("earlier"));
        }

        try (var broker = EmbeddedBroker.start(folder, Loopback.freePort(), RIGHT);
                var topics = new TankTopics(broker.connection());
                Admin admin = Admin.create(broker.connection())) {
            assertThat(topics.tanks()).containsExactly(new TankId("earlier"));
            RaftVoterEndpoint controller = admin.describeMetadataQuorum()
                    .quorumInfo()
                    .get()
                    .nodes()
                    .get(1)
                    .endpoints()
                    .get(0);
            demandsThePassword("bootstrap.servers", broker.address());
            demandsThePassword("bootstrap.controllers", controller.host() + ":" + controller.port());
        }

        assertThatThrownBy(() -> EmbeddedBroker.start(folder, Loopback.freePort()))
                .hasMessageContaining("will not start open");
    }

    private static void demandsThePassword(String key, String address) throws Exception {
        assertThat(clusterId(key, address, RIGHT.credentials(), 30_000)).isNotEmpty();
        assertThatThrownBy(() -> clusterId(key, address, WRONG.credentials(), 30_000))
                .hasCauseInstanceOf(SaslAuthenticationException.class);
        assertThatThrownBy(() -> clusterId(key, address, Map.of(), 1500)).hasCauseInstanceOf(TimeoutException.class);
    }

    private static String clusterId(String key, String address, Map<String, String> credentials, int millis)
            throws ExecutionException, InterruptedException {
        Map<String, Object> settings = new HashMap<>(credentials);
        settings.put(key, address);
        try (Admin admin = Admin.create(settings)) {
            return admin.describeCluster(new DescribeClusterOptions().timeoutMs(millis))
                    .clusterId()
                    .get();
        }
    }
}
