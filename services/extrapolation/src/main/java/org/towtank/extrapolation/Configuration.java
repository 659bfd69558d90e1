package org.towtank.extrapolation;

import java.util.Locale;
import org.towtank.numerics.Refusal;

/** Whether the model carried its appendages. */
enum Configuration {
    BARE,
    APPENDED,
    UNSTATED;

    static Configuration named(String label) {
        return switch (label.strip().toLowerCase(Locale.ROOT)) {
            case "bare" -> BARE;
            case "appended" -> APPENDED;
            default -> throw Refusal.of("the configuration \"%s\" is not known. Write bare or appended.", label);
        };
    }

    String label() {
        return this == UNSTATED ? "" : name().toLowerCase(Locale.ROOT);
    }
}
