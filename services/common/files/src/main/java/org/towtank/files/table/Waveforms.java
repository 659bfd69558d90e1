package org.towtank.files.table;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** What LabVIEW's two formats share: channels that each state their own time step. */
public final class Waveforms {
    private Waveforms() {}

    /** Null for a step of exactly 1, which LabVIEW writes when it knows none. Rounded, so that 1/0.00002 is 50000. */
    public static @Nullable Double rateHz(double step) {
        return step > 1e-12 && step < 1e9 && step != 1
                ? BigDecimal.valueOf(1 / step).round(new MathContext(14)).doubleValue()
                : null;
    }

    public static String otherRate(String fileName, String channel, String reference) {
        return fileName + ": " + Cells.quoted(channel) + " is sampled at another rate than " + Cells.quoted(reference)
                + ". Record or export them at one rate.";
    }
}
