package org.towtank.inertia;

import java.util.List;
import java.util.Optional;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.WarningCode;

/**
 * A mistake of unit or key that multiplies a finding by a known factor.
 *
 * @param remedy a sentence for a warning
 */
public record Slip(double factor, String remedy) {
    /** The longest tanks take models of about half this, m. */
    private static final double LONGEST_MODEL = 25;

    /** The remedies of the slips that lie within so many times a factor, in their order. */
    public static Optional<String> explaining(double factor, double within, List<Slip> slips) {
        return slips.stream()
                .filter(slip -> Math.abs(Math.log(factor / slip.factor)) < Math.log(within))
                .map(Slip::remedy)
                .reduce((first, second) -> first + " " + second);
    }

    /** Whether {@code model.length} is given and can be a model's. Warns if it can't. */
    public static boolean checkLength(Settings campaign, Findings findings) {
        double length = campaign.optionalNumber("model.length").orElse(0);
        if (length > LONGEST_MODEL) {
            findings.warn(
                    WarningCode.IMPLAUSIBLE,
                    "model.length is %.4g m, and models are 1 to 12 m long. Is it the ship's length, or in mm?",
                    length);
        }
        return length > 0 && length <= LONGEST_MODEL;
    }
}
