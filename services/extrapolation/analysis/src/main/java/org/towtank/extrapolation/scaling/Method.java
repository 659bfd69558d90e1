package org.towtank.extrapolation.scaling;

import java.util.Locale;
import java.util.function.Function;
import org.towtank.extrapolation.model.ModelTest;

/** The methods that {@code options.methods} may name. */
public enum Method {
    KRYLOV(Krylov::new),
    ENSTA(Ensta::new),
    ITTC57(Ittc57::new),
    ITTC78(Ittc78::new);

    @SuppressWarnings("ImmutableEnumChecker") // Constructor references hold no state.
    private final Function<ModelTest, Extrapolation> constructor;

    Method(Function<ModelTest, Extrapolation> constructor) {
        this.constructor = constructor;
    }

    public static Method named(String key) {
        return valueOf(key.toUpperCase(Locale.ROOT));
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Analyses the test at the model's scale, and reports that. */
    public Extrapolation apply(ModelTest test) {
        return constructor.apply(test);
    }
}
