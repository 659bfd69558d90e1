package org.towtank.portal.access;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Who someone is, and what they may do.
 *
 * @param roles by tank, or under {@link #EVERY_TANK}
 */
record Identity(Optional<String> login, Map<String, Role> roles) {
    static final String EVERY_TANK = "*";

    /** Whoever reaches a portal that demands no login, which is on this machine. */
    static final Identity LOCAL = new Identity(Optional.empty(), Map.of(EVERY_TANK, Role.ADMIN));

    boolean has(Role role, String tank) {
        return Stream.of(tank, EVERY_TANK).map(roles::get).anyMatch(held -> held != null && held.compareTo(role) >= 0);
    }
}
