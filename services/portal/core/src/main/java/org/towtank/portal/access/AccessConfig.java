package org.towtank.portal.access;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.util.List;
import java.util.Optional;

/** Who may reach the portal. docs/access.md lists these as environment variables. */
@ConfigMapping(prefix = "towtank.access")
public interface AccessConfig {
    /** Whether a login is demanded. */
    @WithDefault("false")
    boolean secure();

    /** Names and addresses, besides loopback's, that clients know the portal by. */
    Optional<List<String>> hosts();

    @WithDefault("200")
    int requestsPerSecond();

    @WithDefault("2000")
    int burst();

    /** Becomes a cluster admin's token, unless the log knows it already. */
    Optional<String> firstAdminToken();

    /** Whether metrics, which name the tanks, are served without a token. */
    @WithDefault("false")
    boolean openMetrics();

    /** Whether plain HTTP is refused to other machines. */
    @WithDefault("false")
    boolean httpsOnly();

    Oidc oidc();

    Gateways gateways();

    interface Oidc {
        Optional<URI> issuer();

        @WithDefault("towtank")
        String clientId();

        Optional<String> clientSecret();

        /** What a bearer token's {@code aud} must hold; the client id by default. */
        Optional<String> audience();

        /** A claim's name, or a path with dots. It lists {@code TANK:ROLE}. */
        @WithDefault("roles")
        String rolesClaim();

        @WithDefault("openid profile")
        String scope();
    }

    /** What goes into a new gateway's config. */
    interface Gateways {
        /** The portal's own by default. */
        Optional<String> bootstrapServers();

        @WithDefault("true")
        boolean tls();

        /** PEM text, where Java would not trust the brokers' certificates by itself. */
        Optional<String> certificate();
    }
}
