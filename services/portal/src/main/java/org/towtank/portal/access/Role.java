package org.towtank.portal.access;

import java.util.Locale;

/** What someone may do in a tank. Each role includes those before it. */
enum Role {
    VIEWER,
    OPERATOR,
    ADMIN;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
