package org.towtank.extrapolation.setup;

import java.util.List;
import java.util.Locale;
import org.towtank.campaign.keys.Settings;

/** The methods that {@code options.methods} may name. */
public enum Method {
    KRYLOV,
    ENSTA,
    ITTC57,
    ITTC78;

    public static List<Method> chosenIn(Settings options) {
        return options.texts("methods").stream()
                .distinct()
                .map(key -> valueOf(key.toUpperCase(Locale.ROOT)))
                .toList();
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
