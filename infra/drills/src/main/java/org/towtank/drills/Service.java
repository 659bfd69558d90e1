package org.towtank.drills;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.towtank.embedded.Loopback;

/** A running application, as its monitoring and its users see it. */
record Service(Jvm jvm, int port) {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** @param module its folder in {@code services} */
    static Service start(String name, String module, Path folder, int port, Map<String, String> settings)
            throws IOException {
        Map<String, String> environment = new HashMap<>(settings);
        environment.put("QUARKUS_HTTP_PORT", Integer.toString(port));
        List<String> arguments =
                List.of("-jar", Jvm.application("services/" + module + "/app").toString());
        return new Service(new Jvm(name, folder, environment, arguments), port);
    }

    String address() {
        return "http://" + Loopback.HOST + ":" + port;
    }

    boolean isReady() {
        return get("/q/health/ready").isPresent();
    }

    boolean isLive() {
        return get("/q/health/live").isPresent();
    }

    /** The sum over its labels; empty if the application has no such metric. */
    OptionalDouble metric(String name) {
        return get("/q/metrics")
                .orElse("")
                .lines()
                .filter(line -> line.startsWith(name + " ") || line.startsWith(name + "{"))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
                .reduce(Double::sum);
    }

    /** Empty unless it answers with status 200. */
    Optional<String> get(String path) {
        jvm.requireAlive();
        var request = HttpRequest.newBuilder(URI.create(address() + path)).timeout(Duration.ofSeconds(40));
        return CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .thenApply(response -> Optional.of(response.body()).filter(body -> response.statusCode() == 200))
                .exceptionally(noAnswer -> Optional.empty())
                .join();
    }
}
