package org.towtank.portal.access;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import java.time.Duration;
import java.util.Optional;

/** The portal's cookies. Scripts cannot read them, and other sites' forms do not send them. */
enum BrowserCookie {
    SESSION("towtank-session", Keyring.SESSION_LIFETIME),
    /** Ties the identity provider's answer to the browser that asked. */
    PENDING_LOGIN("towtank-login", Duration.ofMinutes(10));

    private final String stem;
    private final Duration lifetime;

    BrowserCookie(String stem, Duration lifetime) {
        this.stem = stem;
        this.lifetime = lifetime;
    }

    Optional<String> read(HttpServerRequest request) {
        return Optional.ofNullable(request.getCookie(nameFor(request))).map(Cookie::getValue);
    }

    void set(HttpServerRequest request, String value) {
        send(request, value, lifetime);
    }

    void clear(HttpServerRequest request) {
        send(request, "", Duration.ZERO);
    }

    private void send(HttpServerRequest request, String value, Duration maxAge) {
        request.response()
                .addCookie(Cookie.cookie(nameFor(request), value)
                        .setPath("/")
                        .setMaxAge(maxAge.toSeconds())
                        .setHttpOnly(true)
                        .setSameSite(CookieSameSite.LAX)
                        .setSecure("https".equals(request.scheme())));
    }

    /** Browsers share cookies between ports, and installations run side by side. */
    private String nameFor(HttpServerRequest request) {
        int port = request.authority().port();
        return port < 0 ? stem : stem + "-" + port;
    }
}
