package org.towtank.portal.access;

import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Checks on every request, with or without a login and also on loopback, since the portal can move motors. */
@Singleton
class Guards {
    /** Ahead of all of the framework's own handlers. */
    static final int PRIORITY = 1000;

    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'self'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:;"
                    + " object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
            "X-Content-Type-Options",
            "nosniff",
            "Referrer-Policy",
            "same-origin",
            "Cross-Origin-Resource-Policy",
            "same-origin");

    /** What routers and proxies read in different ways, so that a check and a route might see different tanks. */
    private static final Pattern AMBIGUOUS_PATH =
            Pattern.compile("^[^/]|[;\\\\]|//|/(\\.|%2e){1,2}(/|$)|%(?![0-9a-f]{2})", Pattern.CASE_INSENSITIVE);

    private final AccessConfig config;
    private final Hosts hosts;
    private final RateLimit rate;
    private final long largestBody;

    Guards(
            AccessConfig config,
            @ConfigProperty(name = "quarkus.http.host") String listensOn,
            @ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize largestBody) {
        requireLoginBeyondLoopback(config.secure(), listensOn);
        this.config = config;
        this.largestBody = largestBody.asLongValue();
        hosts = new Hosts(config.hosts().orElse(List.of()));
        rate = new RateLimit(config.requestsPerSecond(), config.burst(), System::nanoTime);
    }

    static void requireLoginBeyondLoopback(boolean secure, String listensOn) {
        if (!secure && !Hosts.isLoopback(listensOn)) {
            throw new IllegalStateException("The portal will not listen on " + listensOn
                    + " without demanding a login. Set TOWTANK_ACCESS_SECURE=true, or QUARKUS_HTTP_HOST=127.0.0.1.");
        }
    }

    void install(@Observes Filters filters) {
        filters.register(this::check, PRIORITY);
    }

    /** The body's length in bytes if the request states it, else -1. */
    static long statedLength(HttpServerRequest request) {
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        return length != null && length.matches("\\d{1,18}") ? Long.parseLong(length) : -1;
    }

    private void check(RoutingContext context) {
        HttpServerRequest request = context.request();
        HEADERS.forEach(context.response()::putHeader);
        tooFast(request)
                .or(() -> ambiguous(request.path()))
                .or(() -> foreignHost(request))
                .or(() -> unencrypted(request))
                .or(() -> crossSite(request))
                .or(() -> tooLarge(request))
                .ifPresentOrElse(rejection -> rejection.send(context), context::next);
    }

    private Optional<Rejection> tooFast(HttpServerRequest request) {
        return rate.admits(request.remoteAddress().host())
                ? Optional.empty()
                : reject(
                        429,
                        "More than " + config.requestsPerSecond()
                                + " requests a second have come from your address. Wait a second and try again.");
    }

    private static Optional<Rejection> ambiguous(@Nullable String path) {
        return path != null && !AMBIGUOUS_PATH.matcher(path).find()
                ? Optional.empty()
                : reject(400, "The path has an empty or dot segment, or a bare ';', '\\' or '%'. Write it plainly.");
    }

    private Optional<Rejection> foreignHost(HttpServerRequest request) {
        HostAndPort authority = request.authority();
        String host = authority == null ? "" : authority.host();
        return hosts.allows(host) || (Hosts.isAddress(host) && isProbe(request))
                ? Optional.empty()
                : reject(
                        403,
                        "This portal does not answer to the name \"" + host + "\". If that is its name, give it to"
                                + " \"towtank up\" with --name, or list it in TOWTANK_ACCESS_HOSTS.");
    }

    private Optional<Rejection> unencrypted(HttpServerRequest request) {
        String client = request.remoteAddress().host();
        boolean isLocal = client.equals("127.0.0.1")
                || client.equals(request.localAddress().host());
        return !config.httpsOnly() || request.isSSL() || isLocal
                ? Optional.empty()
                : reject(403, "This portal takes plain HTTP from its own machine only. Use its https:// address.");
    }

    /** Browsers set both headers and pages can forge neither. Other programs send neither. */
    private static Optional<Rejection> crossSite(HttpServerRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        boolean isOwn = site != null
                ? site.equals("same-origin")
                : origin == null || origin.replaceFirst("^https?://", "").equalsIgnoreCase(authority(request));
        return isOwn || Requirement.isReading(request.method().name())
                ? Optional.empty()
                : reject(403, "A page of another site sent this change. Make it from the portal's own pages.");
    }

    private Optional<Rejection> tooLarge(HttpServerRequest request) {
        long length = statedLength(request);
        return length <= largestBody
                ? Optional.empty()
                : reject(
                        413,
                        "The body has " + length + " bytes, and the limit is " + (largestBody >> 20)
                                + " MB. Give the campaign an id and send its runs in several parts.");
    }

    /** The host and any port, as the client wrote them. */
    static String authority(HttpServerRequest request) {
        HostAndPort authority = request.authority();
        return authority.host() + (authority.port() < 0 ? "" : ":" + authority.port());
    }

    private static boolean isProbe(HttpServerRequest request) {
        return request.path().equals(Requirement.METRICS)
                || Requirement.HEALTH.matcher(request.path()).matches();
    }

    private static Optional<Rejection> reject(int status, String detail) {
        return Optional.of(new Rejection(status, detail));
    }
}
