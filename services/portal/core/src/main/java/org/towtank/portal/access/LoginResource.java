package org.towtank.portal.access;

import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.net.URI;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.towtank.events.TokenIssued;
import org.towtank.numerics.Refusal;

/** Logging a browser in and out. Either way in gives it a session of its own, so that no token lies in a cookie. */
@Path("/")
public class LoginResource {
    private static final Logger LOG = Logger.getLogger(LoginResource.class);

    private final AccessConfig config;
    private final Keyring keyring;
    private final OidcProvider oidc;
    private final LoginPage page;

    LoginResource(AccessConfig config, Keyring keyring, OidcProvider oidc, LoginPage page) {
        this.config = config;
        this.keyring = keyring;
        this.oidc = oidc;
        this.page = page;
    }

    @GET
    @Path("login")
    @Operation(hidden = true)
    public Response form(@RestQuery @Nullable String next) {
        return config.secure() ? form(200, next, "") : redirect(LoginPage.ownPage(next));
    }

    @POST
    @Path("login")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Operation(hidden = true)
    public Response withToken(
            @RestForm @DefaultValue("") String token, @RestForm @Nullable String next, HttpServerRequest request) {
        Optional<TokenIssued> valid = keyring.valid(token.strip()).filter(found -> !found.getSession());
        if (valid.isEmpty()) {
            return form(401, next, "The token is unknown, revoked or expired. Ask an admin for a new one.");
        }
        return enter(request, Identity.of(valid.get()), valid.get(), next);
    }

    @GET
    @Path("login/oidc")
    @Operation(hidden = true)
    public Response toProvider(@RestQuery @Nullable String next, HttpServerRequest request) {
        var login = new PendingLogin(Secrets.random(), LoginPage.ownPage(next));
        try {
            URI provider = oidc.loginAddress(login, callback(request));
            BrowserCookie.PENDING_LOGIN.set(request, login.toCookie());
            return redirect(provider.toString());
        } catch (IOException e) {
            return providerAway(next, e);
        }
    }

    @GET
    @Path("login/callback")
    @Operation(hidden = true)
    public Response fromProvider(
            @RestQuery @Nullable String code, @RestQuery @Nullable String state, HttpServerRequest request) {
        Optional<PendingLogin> pending = BrowserCookie.PENDING_LOGIN
                .read(request)
                .flatMap(PendingLogin::fromCookie)
                .filter(login -> login.state().getValue().equals(state));
        if (pending.isEmpty()) {
            return form(401, null, "This login was not begun in this browser, or took too long. Log in again.");
        }
        BrowserCookie.PENDING_LOGIN.clear(request);
        String next = pending.get().next();
        if (code == null || code.isBlank()) {
            return form(401, next, "The identity provider did not let you in.");
        }
        try {
            Identity identity = oidc.redeem(code, pending.get(), callback(request));
            return identity.hasAnywhere(Role.VIEWER)
                    ? enter(request, identity, null, next)
                    : form(403, next, "Your account has no role in any tank. Ask an admin for one.");
        } catch (Refusal refusal) {
            return form(401, next, refusal.reason());
        } catch (IOException e) {
            return providerAway(next, e);
        }
    }

    @POST
    @Path("logout")
    @Operation(hidden = true)
    public Response logOut(HttpServerRequest request) {
        BrowserCookie.SESSION
                .read(request)
                .flatMap(keyring::valid)
                .filter(TokenIssued::getSession)
                .ifPresent(session -> keyring.revoke(session, session.getName()));
        BrowserCookie.SESSION.clear(request);
        return redirect(Requirement.LOGIN);
    }

    private Response enter(
            HttpServerRequest request, Identity identity, @Nullable TokenIssued token, @Nullable String next) {
        BrowserCookie.SESSION.set(request, keyring.beginSession(identity, token));
        return redirect(LoginPage.ownPage(next));
    }

    private Response providerAway(@Nullable String next, IOException cause) {
        LOG.warnf("The identity provider does not answer: %s", cause);
        return form(503, next, "The identity provider does not answer. Try again, or use a token.");
    }

    private Response form(int status, @Nullable String next, String problem) {
        return Response.status(status)
                .type(LoginPage.MEDIA_TYPE)
                .entity(page.render(next, problem))
                .build();
    }

    private static URI callback(HttpServerRequest request) {
        return URI.create(request.scheme() + "://" + Guards.authority(request) + "/login/callback");
    }

    /** A path stays relative, so that it holds behind a proxy too. */
    private static Response redirect(String address) {
        return Response.status(Response.Status.SEE_OTHER)
                .header("Location", address)
                .build();
    }
}
