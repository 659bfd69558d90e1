package org.towtank.portal.access;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.jwk.source.RateLimitReachedException;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.DefaultJOSEObjectTypeVerifier;
import com.nimbusds.jose.proc.JWSKeySelector;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jwt.JWT;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URI;
import java.text.ParseException;
import java.util.Optional;
import java.util.Set;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.towtank.numerics.Refusal;

/** The institute's OpenID Connect provider, if there is one. It is first asked when needed, so tokens work without it. */
@Singleton
class OidcProvider {
    private static final Logger LOG = Logger.getLogger(OidcProvider.class);
    private static final int PATIENCE_MILLIS = 10_000;

    private final AccessConfig.Oidc config;
    private volatile @Nullable Discovered discovered;

    private record Discovered(OIDCProviderMetadata metadata, JWSKeySelector<SecurityContext> keys) {}

    OidcProvider(AccessConfig access) {
        config = access.oidc();
        config.issuer().ifPresent(issuer -> {
            if (!"https".equals(issuer.getScheme()) && !Hosts.isLoopback(String.valueOf(issuer.getHost()))) {
                throw new IllegalStateException("TOWTANK_ACCESS_OIDC_ISSUER is " + issuer
                        + ", so its keys could be forged on the way. Give an https:// address.");
            }
        });
    }

    boolean exists() {
        return config.issuer().isPresent();
    }

    /** Where to send the browser. */
    URI loginAddress(PendingLogin login, URI callback) throws IOException {
        return new AuthenticationRequest.Builder(ResponseType.CODE, Scope.parse(config.scope()), client(), callback)
                .endpointURI(discover().metadata().getAuthorizationEndpointURI())
                .state(login.state())
                .nonce(login.nonce())
                .codeChallenge(login.verifier(), CodeChallengeMethod.S256)
                .build()
                .toURI();
    }

    /** Who the browser that came back with this code is. */
    Identity redeem(String code, PendingLogin login, URI callback) throws IOException {
        Discovered provider = discover();
        URI endpoint = provider.metadata().getTokenEndpointURI();
        var grant = new AuthorizationCodeGrant(new AuthorizationCode(code), callback, login.verifier());
        HTTPRequest request = config.clientSecret()
                .map(secret ->
                        new TokenRequest.Builder(endpoint, new ClientSecretBasic(client(), new Secret(secret)), grant))
                .orElseGet(() -> new TokenRequest.Builder(endpoint, client(), grant))
                .build()
                .toHTTPRequest();
        request.setConnectTimeout(PATIENCE_MILLIS);
        request.setReadTimeout(PATIENCE_MILLIS);
        try {
            TokenResponse response = OIDCTokenResponseParser.parse(request.send());
            JWT idToken = response instanceof OIDCTokenResponse tokens
                    ? tokens.getOIDCTokens().getIDToken()
                    : null;
            if (!(idToken instanceof SignedJWT)) {
                throw Refusal.of(
                        "The identity provider gave no signed ID token (%s). Log in again.",
                        response.indicatesSuccess()
                                ? "check the scope"
                                : response.toErrorResponse().getErrorObject().getCode());
            }
            var validator = new IDTokenValidator(provider.metadata().getIssuer(), client(), provider.keys(), null);
            return RoleClaims.identity(
                    validator.validate(idToken, login.nonce()).toJWTClaimsSet(), config.rolesClaim());
        } catch (GeneralException | BadJOSEException | JOSEException e) {
            throw Refusal.of("The identity provider's answer is not valid: %s", e.getMessage());
        }
    }

    /** Empty unless this is the provider's signed access token for this portal, and still valid. */
    Optional<Identity> bearer(String token) throws IOException {
        if (!exists()) {
            return Optional.empty();
        }
        try {
            SignedJWT signed = SignedJWT.parse(token);
            return Optional.of(RoleClaims.identity(bearerProcessor().process(signed, null), config.rolesClaim()))
                    .filter(identity -> identity.login().isPresent());
        } catch (ParseException | BadJOSEException | JOSEException e) {
            if (e instanceof KeySourceException && !(e instanceof RateLimitReachedException)) {
                throw new IOException("The identity provider's keys cannot be fetched: " + e.getMessage(), e);
            }
            LOG.debugf("Refused a bearer token: %s", e.getMessage());
            return Optional.empty();
        }
    }

    private DefaultJWTProcessor<SecurityContext> bearerProcessor() throws IOException {
        Discovered provider = discover();
        var processor = new DefaultJWTProcessor<SecurityContext>();
        processor.setJWSKeySelector(provider.keys());
        processor.setJWSTypeVerifier(
                new DefaultJOSEObjectTypeVerifier<>(JOSEObjectType.JWT, new JOSEObjectType("at+jwt"), null));
        processor.setJWTClaimsSetVerifier(new DefaultJWTClaimsVerifier<>(
                config.audience().orElse(config.clientId()),
                new JWTClaimsSet.Builder()
                        .issuer(provider.metadata().getIssuer().getValue())
                        .build(),
                Set.of("sub", "exp")));
        return processor;
    }

    private Discovered discover() throws IOException {
        Discovered known = discovered;
        if (known == null) {
            URI issuer = config.issuer().orElseThrow(() -> new Refusal("This portal has no identity provider."));
            try {
                var metadata = OIDCProviderMetadata.resolve(new Issuer(issuer), PATIENCE_MILLIS, PATIENCE_MILLIS);
                JWKSource<SecurityContext> keys = JWKSourceBuilder.create(
                                metadata.getJWKSetURI().toURL(),
                                new DefaultResourceRetriever(PATIENCE_MILLIS, PATIENCE_MILLIS))
                        .build();
                known = new Discovered(metadata, new JWSVerificationKeySelector<>(JWSAlgorithm.Family.SIGNATURE, keys));
                discovered = known;
            } catch (GeneralException e) {
                throw new IOException(issuer + " does not describe itself as that issuer: " + e.getMessage(), e);
            }
        }
        return known;
    }

    private ClientID client() {
        return new ClientID(config.clientId());
    }
}
