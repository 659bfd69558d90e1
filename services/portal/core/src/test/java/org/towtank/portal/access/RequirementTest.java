package org.towtank.portal.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towtank.schemas.TankId;

class RequirementTest {
    /** From the least to the most trusted. */
    private static final List<Identity> PEOPLE = List.of(
            new Identity(Optional.of("stranger"), Map.of()),
            person("viewer", "a", Role.VIEWER),
            person("operator", "a", Role.OPERATOR),
            person("admin", "a", Role.ADMIN),
            person("cluster admin", "*", Role.ADMIN));

    @ParameterizedTest
    @CsvSource(textBlock = """
            GET, /login, stranger
            POST, /logout, stranger
            GET, /static/portal.css, stranger
            GET, /q/health/ready, stranger
            GET, /, viewer
            GET, /api/v1/campaigns/, viewer
            HEAD, /tanks/a, viewer
            GET, /api/v1/tanks/a/added/later, viewer
            POST, /tanks/a/live/commands, operator
            PATCH, /api/v1/tanks/a/added/later, operator
            DELETE, /api/v1/tokens/1, admin
            GET, /tanks/ab, cluster admin
            GET, /tanks/A, cluster admin
            GET, /tanks/a%2F..%2Fb/live, cluster admin
            GET, /tanks/a;b/live, cluster admin
            GET, /added/later, cluster admin
            GET, /api/v1/campaigns/added-later, cluster admin
            GET, /staticky, cluster admin
            GET, /q/metrics, cluster admin
            POST, /static/portal.css, cluster admin
            POST, /compare, cluster admin
            POST, /api/v1/tanks, cluster admin
            """)
    void admitsNobodyBelow(String method, String path, String least) {
        Requirement required = Requirement.of(method, path, false);

        assertThat(PEOPLE.stream().filter(required::isMetBy).findFirst().flatMap(Identity::login))
                .contains(least);
    }

    private static Identity person(String name, String tank, Role role) {
        return new Identity(Optional.of(name), Map.of(new TankId(tank), role));
    }
}
