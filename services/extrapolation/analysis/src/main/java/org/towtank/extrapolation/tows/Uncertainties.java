package org.towtank.extrapolation.tows;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.towtank.numerics.Estimate;

/** Standard uncertainties, which may be unknown. */
public final class Uncertainties {
    private Uncertainties() {}

    /** Of independent estimates; unknown if either is. */
    public static Estimate sum(Estimate a, Estimate b) {
        Double first = a.uncertainty();
        Double second = b.uncertainty();
        return new Estimate(a.value() + b.value(), first == null || second == null ? null : Math.hypot(first, second));
    }

    /** The points' scatter holds their noise, so of two measures of one error the larger counts. */
    public static @Nullable Double larger(@Nullable Double scatter, OptionalDouble noise) {
        if (noise.isEmpty()) {
            return scatter;
        }
        return Math.max(scatter == null ? 0 : scatter, noise.getAsDouble());
    }
}
