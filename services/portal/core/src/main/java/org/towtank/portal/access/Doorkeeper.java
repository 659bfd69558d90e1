package org.towtank.portal.access;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jboss.logging.Logger;

/** Lets a request through to its route only if the caller meets its {@link Requirement}. Until then no body is read. */
@Singleton
class Doorkeeper {
    private static final Logger LOG = Logger.getLogger(Doorkeeper.class);
    private static final String IDENTITY = Identity.class.getName();
    private static final String BEARER = "Bearer ";
    private static final int LARGEST_LOGIN_FORM = 8192;
    private static final long RECHECK_MILLIS = 500;

    private final AccessConfig config;
    private final Keyring keyring;
    private final OidcProvider oidc;
    private final LoginPage page;

    Doorkeeper(AccessConfig config, Keyring keyring, OidcProvider oidc, LoginPage page) {
        this.config = config;
        this.keyring = keyring;
        this.oidc = oidc;
        this.page = page;
    }

    static Identity admitted(RoutingContext context) {
        return context.get(IDENTITY, Identity.NOBODY);
    }

    void install(@Observes Filters filters) {
        filters.register(
                config.secure()
                        ? this::check
                        : context -> context.put(IDENTITY, Identity.LOCAL).next(),
                Guards.PRIORITY - 1);
    }

    private void check(RoutingContext context) {
        Requirement required =
                Requirement.of(context.request().method().name(), context.normalizedPath(), config.openMetrics());
        if (required instanceof Requirement.None) {
            admitStranger(context);
            return;
        }
        context.response().putHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        Optional<String> secret = secret(context.request());
        if (secret.isEmpty()) {
            askForLogin(
                    context,
                    "This portal demands a token. Give one with --token, TOWTANK_TOKEN or the header"
                            + " \"Authorization: Bearer TOKEN\".");
            return;
        }
        identify(context, secret.get())
                .onComplete(identity -> decide(context, required, secret.get(), identity), outage -> {
                    LOG.warnf("Cannot check a token: %s", outage);
                    new Rejection(503, "Tokens cannot be checked just now. Try again.").send(context);
                });
    }

    private void decide(RoutingContext context, Requirement required, String secret, Optional<Identity> identity) {
        if (identity.isEmpty()) {
            askForLogin(context, "The token is unknown, revoked or expired. Ask an admin for a new one.");
        } else if (required.isMetBy(identity.get())) {
            cutOffOnRevocation(context, secret);
            context.put(IDENTITY, identity.get()).next();
        } else {
            String detail = "This needs " + required + ", which "
                    + identity.get().login().orElseThrow() + " does not have. Ask an admin for it.";
            if (wantsPage(context.request())) {
                context.response().setStatusCode(403).putHeader(HttpHeaders.CONTENT_TYPE, LoginPage.MEDIA_TYPE);
                Rejection.end(context, page.render(context.request().uri(), detail));
            } else {
                new Rejection(403, detail).send(context);
            }
        }
    }

    /** The login form is the only body that a stranger may send. */
    private static void admitStranger(RoutingContext context) {
        HttpServerRequest request = context.request();
        boolean reads = Requirement.isReading(request.method().name());
        long length = Guards.statedLength(request);
        boolean isUnbounded = request.headers().contains(HttpHeaders.TRANSFER_ENCODING)
                || (request.version() == HttpVersion.HTTP_2 && length < 0 && !reads);
        if (isUnbounded || length > (reads ? 0 : LARGEST_LOGIN_FORM)) {
            new Rejection(413, "Without a login, the only body taken is the login form, with its Content-Length.")
                    .send(context);
        } else {
            context.next();
        }
    }

    /** Streams and downloads outlast the check at their start. */
    private void cutOffOnRevocation(RoutingContext context, String secret) {
        context.vertx().setTimer(RECHECK_MILLIS, timer -> {
            if (isOpen(context.response())) {
                identify(context, secret).onComplete(identity -> {
                    if (identity.failed() || identity.result().isPresent()) {
                        cutOffOnRevocation(context, secret);
                    } else if (isOpen(context.response())) {
                        Rejection.cutOff(context.request());
                    }
                });
            }
        });
    }

    private static boolean isOpen(HttpServerResponse response) {
        return !response.ended() && !response.closed();
    }

    private Future<Optional<Identity>> identify(RoutingContext context, String secret) {
        return context.vertx().executeBlocking(() -> holderOf(secret), false);
    }

    private Optional<Identity> holderOf(String secret) throws IOException {
        Optional<Identity> own = keyring.valid(secret).map(Identity::of);
        return own.isPresent() ? own : oidc.bearer(secret);
    }

    private static Optional<String> secret(HttpServerRequest request) {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        return header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? Optional.of(header.substring(BEARER.length()).strip())
                : BrowserCookie.SESSION.read(request);
    }

    private static void askForLogin(RoutingContext context, String detail) {
        HttpServerRequest request = context.request();
        HttpServerResponse response = context.response();
        if (request.headers().contains("HX-Request")) {
            // The whole page, on being asked for again, leads to the login and back.
            response.putHeader("HX-Refresh", "true");
        } else if (wantsPage(request) && Requirement.isReading(request.method().name())) {
            String next = URLEncoder.encode(request.uri(), StandardCharsets.UTF_8);
            response.setStatusCode(303).putHeader(HttpHeaders.LOCATION, Requirement.LOGIN + "?next=" + next);
            Rejection.end(context, "");
            return;
        }
        response.putHeader("WWW-Authenticate", "Bearer realm=\"towtank\"");
        new Rejection(401, detail).send(context);
    }

    private static boolean wantsPage(HttpServerRequest request) {
        String accept = request.getHeader(HttpHeaders.ACCEPT);
        return accept != null && accept.contains("text/html");
    }
}
