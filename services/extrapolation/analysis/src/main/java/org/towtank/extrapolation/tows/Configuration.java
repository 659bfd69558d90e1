package org.towtank.extrapolation.tows;

import java.util.Locale;
import org.towtank.numerics.Refusal;

/** Whether the model carried its appendages. */
public enum Configuration {
    BARE,
    APPENDED,
    UNSTATED;

    public static Configuration named(String label) {
        return switch (label.strip().toLowerCase(Locale.ROOT)) {
            case "bare" -> BARE;
            case "appended" -> APPENDED;
            default -> throw Refusal.of("the configuration \"%s\" is not known. Write bare or appended.", label);
        };
    }

    public String label() {
        return this == UNSTATED ? "" : name().toLowerCase(Locale.ROOT);
    }
}
