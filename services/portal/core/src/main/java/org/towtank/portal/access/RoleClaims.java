package org.towtank.portal.access;

import com.nimbusds.jwt.JWTClaimsSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towtank.schemas.TankId;

/** Reads an identity from a provider's claims. Entries other than {@code TANK:ROLE} are other applications'. */
final class RoleClaims {
    private RoleClaims() {}

    static Identity identity(JWTClaimsSet claims, String rolesClaim) {
        Map<TankId, Role> roles = new HashMap<>();
        for (Object entry : entries(at(claims.getClaims(), rolesClaim))) {
            String[] parts = String.valueOf(entry).split(":", -1);
            if (parts.length == 2 && !parts[0].isEmpty()) {
                Role.named(parts[1])
                        .ifPresent(role -> roles.merge(
                                new TankId(parts[0]), role, (one, other) -> one.includes(other) ? one : other));
            }
        }
        Optional<String> login = Stream.of("preferred_username", "email", "sub")
                .map(claims::getClaim)
                .filter(String.class::isInstance)
                .map(String.class::cast)
                .findFirst();
        return new Identity(login, Map.copyOf(roles));
    }

    /** A claim's own name may have dots too, as a URL does. */
    private static @Nullable Object at(Map<?, ?> claims, String path) {
        int dot = path.indexOf('.');
        if (claims.containsKey(path) || dot < 0) {
            return claims.get(path);
        }
        return claims.get(path.substring(0, dot)) instanceof Map<?, ?> inner
                ? at(inner, path.substring(dot + 1))
                : null;
    }

    private static List<?> entries(@Nullable Object claim) {
        if (claim instanceof String text) {
            return List.of(text.split("[\\s,]+"));
        }
        return claim instanceof List<?> list ? list : List.of();
    }
}
