package org.towtank.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.Json;
import org.towtank.numerics.Refusal;

/** Requests to one portal's API. A problem with the input is thrown as a {@link Refusal}, any other as an IOException. */
public final class Http {
    private static final int TOO_MANY_REQUESTS = 429;
    private static final int MOST_RETRIES = 60;

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final String server;
    private final @Nullable String token;

    public Http(String server, @Nullable String token) {
        if (!server.matches("https?://[^\\s/]+(/\\S*)?")) {
            throw Refusal.of("\"%s\" is not a server's address. Give one such as http://127.0.0.1:8080.", server);
        }
        if (token != null && !token.strip().matches("[!-~]*")) {
            throw new Refusal("The token has spaces or characters that no token has. Copy it again.");
        }
        this.server = server.replaceFirst("/+$", "");
        this.token = token;
    }

    /** @param template a path below /api/v1, with %s for each part, which is escaped */
    @SuppressWarnings("AnnotateFormatMethod")
    public HttpRequest.Builder request(String template, Object... parts) {
        Object[] escaped = new Object[parts.length];
        for (int i = 0; i < parts.length; i++) {
            escaped[i] = URLEncoder.encode(parts[i].toString(), StandardCharsets.UTF_8)
                    .replace("+", "%20");
        }
        var request = HttpRequest.newBuilder(URI.create(server + "/api/v1" + template.formatted(escaped)))
                .timeout(Duration.ofMinutes(10));
        return token == null ? request : request.header("Authorization", "Bearer " + token.strip());
    }

    /** The body, which is empty for 202 and 204. */
    public String text(HttpRequest.Builder request) throws IOException, InterruptedException {
        return new String(bytes(request), StandardCharsets.UTF_8);
    }

    public byte[] bytes(HttpRequest.Builder request) throws IOException, InterruptedException {
        try (InputStream body = stream(request)) {
            return body.readAllBytes();
        }
    }

    public InputStream stream(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<InputStream> response = send(request);
        for (int retry = 0; response.statusCode() == TOO_MANY_REQUESTS && retry < MOST_RETRIES; retry++) {
            response.body().close();
            Thread.sleep(pauseAskedBy(response).toMillis());
            response = send(request);
        }
        int status = response.statusCode();
        if (status < 300) {
            return response.body();
        }
        boolean isProblem =
                response.headers().firstValue("Content-Type").orElse("").contains("problem+json");
        JsonNode problem = isProblem
                ? Json.parse(new String(response.body().readAllBytes(), StandardCharsets.UTF_8))
                : Json.object();
        String detail = problem.path("detail").asText(server + " answered with status " + status + ".");
        if (status == 413 || (isProblem && (status == 400 || status == 404 || status == 422))) {
            throw new Refusal(detail);
        }
        throw new IOException(detail);
    }

    public static HttpRequest.Builder post(HttpRequest.Builder request, JsonNode body) {
        return request.header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body.toString()));
    }

    private HttpResponse<InputStream> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        try {
            return client.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
        } catch (SSLException e) {
            throw new IOException(
                    "No trusted connection to " + server + " (" + e.getMessage()
                            + "). See docs/access.md for how to trust its certificate.",
                    e);
        } catch (IOException e) {
            throw new IOException(
                    "No answer from " + server + " (" + e
                            + "). Start it with \"towtank up\", or give its address with --server.",
                    e);
        }
    }

    private static Duration pauseAskedBy(HttpResponse<?> response) {
        return Duration.ofSeconds(response.headers()
                .firstValue("Retry-After")
                .filter(seconds -> seconds.matches("\\d{1,2}"))
                .map(Long::parseLong)
                .orElse(1L));
    }
}
