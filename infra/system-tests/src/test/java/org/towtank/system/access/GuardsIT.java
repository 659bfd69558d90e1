package org.towtank.system.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.towtank.system.RunningSystem;

/** What holds even where no login is demanded. */
class GuardsIT {
    private static final String NEW_TANK = "{'tank':'guards'}";

    private final String address = RunningSystem.shared().address();
    private final Visitor program = new Visitor(address);

    @Test
    void answersToItsOwnNamesOnlyButProbesMayUseAnyAddress() {
        assertThat(RawHttp.ask(address, "GET /api/v1/tanks", "Host: localhost:1"))
                .startsWith("200");
        for (String path : List.of("/", "/api/v1/tanks", "/static/login.css", "/q/openapi", "/q/metrics")) {
            assertThat(RawHttp.ask(address, "GET " + path, "Host: other.example"))
                    .startsWith("403")
                    .contains("TOWTANK_ACCESS_HOSTS");
        }
        assertThat(RawHttp.ask(address, "GET /api/v1/tanks", "Host: 192.0.2.7:8080"))
                .startsWith("403");
        for (String path : List.of("/q/health/ready", "/q/health/live", "/q/metrics")) {
            assertThat(RawHttp.ask(address, "GET " + path, "Host: 192.0.2.7:8080"))
                    .startsWith("200");
        }
    }

    @Test
    void refusesChangesFromOtherSites() {
        assertThat(List.of(
                        program.with("Origin", "https://other.example"),
                        program.with("Origin", "http://127.0.0.1:1"),
                        program.with("Origin", "null"),
                        program.with("Sec-Fetch-Site", "cross-site"),
                        program.with("Sec-Fetch-Site", "same-site")))
                .allMatch(page -> page.api().send("POST", "/tanks", NEW_TANK).statusCode() == 403)
                .allMatch(page -> page.status("GET", "/api/v1/tanks") == 200);
        assertThat(List.of(program, program.with("Origin", address), program.with("Sec-Fetch-Site", "same-origin")))
                .allMatch(own -> own.api().send("POST", "/tanks", NEW_TANK).statusCode() == 200);
    }

    @Test
    void everyAnswerRestrictsTheBrowser() {
        for (String path : List.of("/", "/api/v1/tanks", "/static/login.css", "/nowhere")) {
            var headers = program.get(path).headers();
            assertThat(headers.firstValue("Content-Security-Policy").orElse(""))
                    .contains("script-src 'self';", "frame-ancestors 'none'");
            assertThat(headers.allValues("X-Content-Type-Options")).containsExactly("nosniff");
        }
    }

    @Test
    void saysWhyABodyIsTooLarge() {
        assertThat(RawHttp.ask(
                        address,
                        "POST /api/v1/tanks/guards/uploads",
                        "Host: localhost",
                        "Content-Length: " + ((512 << 20) + 1)))
                .startsWith("413")
                .contains("application/problem+json", "512 MB");
    }
}
