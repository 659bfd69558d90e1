package org.towtank.cli.client;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.towtank.campaign.keys.Json;

class HttpTest {
    @Test
    void sendsItsRequestAgainWhenToldToSlowDown() throws IOException, InterruptedException {
        List<String> bodies = new CopyOnWriteArrayList<>();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            bodies.add(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
            exchange.getResponseHeaders().add("Retry-After", "0");
            exchange.sendResponseHeaders(bodies.size() < 3 ? 429 : 204, -1);
            exchange.close();
        });
        server.start();
        try {
            var http = new Http("http://localhost:" + server.getAddress().getPort(), null);

            assertThat(http.text(Http.post(http.request("/tanks"), Json.object())))
                    .isEmpty();
            assertThat(bodies).containsExactly("{}", "{}", "{}");
        } finally {
            server.stop(0);
        }
    }
}
