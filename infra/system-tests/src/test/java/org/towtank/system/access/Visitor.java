package org.towtank.system.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.towtank.system.Api;

/** A client of the whole portal, pages included, that follows no redirect. */
record Visitor(String address, Map<String, String> headers) {
    Visitor(String address) {
        this(address, Map.of());
    }

    Visitor with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Visitor(address, more);
    }

    Visitor bearing(String token) {
        return with("Authorization", "Bearer " + token);
    }

    /** With the cookie whose name begins so. */
    Visitor keeping(String cookie, HttpResponse<?> response) {
        return with("Cookie", setCookie(cookie, response).split(";", 2)[0]);
    }

    Visitor loggedInWith(String token) {
        return keeping("towtank-session", logIn(token, "/"));
    }

    HttpResponse<String> logIn(String token, String next) {
        return with("Content-Type", "application/x-www-form-urlencoded")
                .send("POST", "/login", "token=" + token + "&next=" + URLEncoder.encode(next, StandardCharsets.UTF_8));
    }

    Api api() {
        return new Api(address, headers);
    }

    HttpRequest.Builder request(String path) {
        return api().request("").uri(URI.create(address + path));
    }

    HttpResponse<String> get(String path) {
        return api().send(request(path));
    }

    HttpResponse<String> send(String method, String path, String body) {
        return api().send(request(path).method(method, HttpRequest.BodyPublishers.ofString(body)));
    }

    int status(String method, String path) {
        return send(method, path, "").statusCode();
    }

    static String setCookie(String name, HttpResponse<?> response) {
        return response.headers().allValues("Set-Cookie").stream()
                .filter(cookie -> cookie.startsWith(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No cookie " + name + ": " + response.body()));
    }

    static String location(HttpResponse<String> response) {
        assertThat(response.statusCode()).as(response.body()).isBetween(302, 303);
        return response.headers().firstValue("Location").orElseThrow();
    }
}
