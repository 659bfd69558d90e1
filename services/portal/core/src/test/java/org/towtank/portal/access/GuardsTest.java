package org.towtank.portal.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuardsTest {
    @ParameterizedTest
    @ValueSource(strings = {"0.0.0.0", "::", "192.0.2.7", "127.0.0.1.example"})
    void listeningBeyondLoopbackTakesALogin(String host) {
        assertThatThrownBy(() -> Guards.requireLoginBeyondLoopback(false, host))
                .hasMessageContaining("TOWTANK_ACCESS_SECURE");
        assertThatCode(() -> Guards.requireLoginBeyondLoopback(true, host)).doesNotThrowAnyException();
    }

    @Test
    void knowsItsOwnNames() {
        var hosts = new Hosts(List.of("Portal.example", "2001:db8::1"));

        assertThat(List.of("localhost", "127.0.0.1", "[::1]", "portal.example.", "[2001:DB8::1]"))
                .allMatch(hosts::allows);
        assertThat(List.of("", "localhost.example", "a.portal.example", "192.0.2.7"))
                .noneMatch(hosts::allows);
    }

    @ParameterizedTest
    @ValueSource(strings = {"//other.example", "/\\other.example", "https://other.example", "/\t/other.example", ""})
    void aLoginLeadsToNoOtherSite(String next) {
        assertThat(LoginPage.ownPage(next)).isEqualTo("/");
    }
}
