package org.towtank.extrapolation;

import java.util.Locale;
import java.util.function.Function;

/** The methods that {@code options.methods} may name. */
enum Method {
    KRYLOV(Krylov::new),
    ENSTA(Ensta::new),
    ITTC57(Ittc57::new),
    ITTC78(Ittc78::new);

    @SuppressWarnings("ImmutableEnumChecker") // Constructor references hold no state.
    private final Function<ModelTest, Extrapolation> constructor;

    Method(Function<ModelTest, Extrapolation> constructor) {
        this.constructor = constructor;
    }

    static Method named(String key) {
        return valueOf(key.toUpperCase(Locale.ROOT));
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Analyses the test at the model's scale, and reports that. */
    Extrapolation apply(ModelTest test) {
        return constructor.apply(test);
    }
}
