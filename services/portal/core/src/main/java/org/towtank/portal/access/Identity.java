package org.towtank.portal.access;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.towtank.events.TokenIssued;
import org.towtank.schemas.TankId;

/**
 * Who someone is, and what they may do.
 *
 * @param roles by tank, or under {@link #EVERY_TANK}
 */
record Identity(Optional<String> login, Map<TankId, Role> roles) {
    static final TankId EVERY_TANK = new TankId("*");

    /** Whoever reaches a portal that demands no login, which is on this machine. */
    static final Identity LOCAL = new Identity(Optional.empty(), Map.of(EVERY_TANK, Role.ADMIN));

    static final Identity NOBODY = new Identity(Optional.empty(), Map.of());

    /** A role that only a newer version knows grants nothing. */
    static Identity of(TokenIssued token) {
        Map<TankId, Role> roles = new HashMap<>();
        token.getRoles().forEach((tank, name) -> Role.named(name).ifPresent(role -> roles.put(new TankId(tank), role)));
        return new Identity(Optional.of(token.getName()), Map.copyOf(roles));
    }

    boolean has(Role role, TankId tank) {
        return Stream.of(tank, EVERY_TANK).map(roles::get).anyMatch(held -> held != null && held.includes(role));
    }

    boolean hasAnywhere(Role role) {
        return roles.values().stream().anyMatch(held -> held.includes(role));
    }
}
