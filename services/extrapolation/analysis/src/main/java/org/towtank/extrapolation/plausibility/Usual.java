package org.towtank.extrapolation.plausibility;

import java.util.OptionalDouble;
import org.towtank.campaign.result.Figures;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.WarningCode;

/** The range that a quantity has in any real test. */
record Usual(String quantity, double least, double most, String unit) {

    void check(double value, String likelySlip, Findings findings) {
        if (value < least || value > most) {
            String suffix = unit.isEmpty() ? "" : " " + unit;
            findings.warn(
                    WarningCode.IMPLAUSIBLE,
                    "%s is %s%s, outside the usual %s to %s%s. %s",
                    quantity,
                    Figures.significant(value, 3),
                    suffix,
                    Figures.significant(least, 2),
                    Figures.significant(most, 2),
                    suffix,
                    likelySlip);
        }
    }

    void check(OptionalDouble value, String likelySlip, Findings findings) {
        value.ifPresent(given -> check(given, likelySlip, findings));
    }
}
