package org.towtank.portal.access;

import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.Nonce;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * A login on its way through the identity provider. The browser keeps it, so any replica can finish it.
 *
 * @param next the page to go to afterwards
 */
record PendingLogin(String secret, String next) {
    static Optional<PendingLogin> fromCookie(String value) {
        return Optional.of(value.split("~", 2))
                .filter(parts -> parts.length == 2 && parts[1].matches("([^%]|%\\p{XDigit}{2})*+"))
                .map(parts -> new PendingLogin(parts[0], URLDecoder.decode(parts[1], StandardCharsets.UTF_8)));
    }

    String toCookie() {
        return secret + "~" + URLEncoder.encode(next, StandardCharsets.UTF_8);
    }

    State state() {
        return new State(Secrets.hash("state" + secret));
    }

    Nonce nonce() {
        return new Nonce(Secrets.hash("nonce" + secret));
    }

    CodeVerifier verifier() {
        return new CodeVerifier(Secrets.hash("verifier" + secret));
    }
}
