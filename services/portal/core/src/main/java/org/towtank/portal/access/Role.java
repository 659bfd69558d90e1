package org.towtank.portal.access;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What someone may do in a tank. Each role includes those before it. */
enum Role {
    VIEWER,
    OPERATOR,
    ADMIN;

    static Optional<Role> named(String name) {
        return Arrays.stream(values())
                .filter(role -> role.toString().equals(name))
                .findFirst();
    }

    boolean includes(Role other) {
        return compareTo(other) >= 0;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
