package org.towtank.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.result.Result;

/** A program that uses the REST API. Paths are below /api/v1; JSON bodies are written with single quotes. */
public record Api(String address, Map<String, String> headers) {
    public static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public HttpRequest.Builder request(String path) {
        var request =
                HttpRequest.newBuilder(URI.create(address + "/api/v1" + path)).timeout(Duration.ofMinutes(2));
        headers.forEach(request::header);
        return request;
    }

    public HttpResponse<String> send(HttpRequest.Builder request) {
        return CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }

    public HttpResponse<String> send(String method, String path, String body) {
        return send(request(path)
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(body.replace('\'', '"'))));
    }

    public JsonNode get(String path) {
        return ok(send(request(path)));
    }

    public JsonNode post(String path, String body) {
        return ok(send("POST", path, body));
    }

    /** The result that answers a change. */
    public Result await(JsonNode receipt) {
        String path = "/tanks/%s/campaigns/%s/results/answering/%s"
                .formatted(
                        receipt.path("tank").asText(),
                        receipt.path("campaign").asText(),
                        receipt.path("position").asText());
        return Result.fromJson(ok(Eventually.until(() -> send(request(path)), response -> response.statusCode() != 202))
                .toString());
    }

    public static JsonNode ok(HttpResponse<String> response) {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return Json.parse(response.body());
    }
}
