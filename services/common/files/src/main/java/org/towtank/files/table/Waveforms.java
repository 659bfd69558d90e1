package org.towtank.files.table;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** Channels that each state their own time step. */
public final class Waveforms {
    private Waveforms() {}

    /** Null for a step of exactly 1, which LabVIEW writes when it knows none. Rounded, so that 1/0.00002 is 50000. */
    public static @Nullable Double rateHz(double step) {
        return step > 1e-12 && step < 1e9 && step != 1
                ? BigDecimal.valueOf(1 / step).round(new MathContext(14)).doubleValue()
                : null;
    }
}
