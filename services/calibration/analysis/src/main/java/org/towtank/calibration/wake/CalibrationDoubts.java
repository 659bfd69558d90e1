package org.towtank.calibration.wake;

import java.util.Set;
import java.util.stream.Stream;
import org.towtank.calibration.WarningCodes;
import org.towtank.calibration.head.Characteristic;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.ResultTable;
import org.towtank.campaign.result.WarningCode;

/** Repeats what is wrong with a calibration, since whoever reads the survey may never open it. */
final class CalibrationDoubts {
    private CalibrationDoubts() {}

    /** @param used the survey's probes */
    static void repeat(Result calibration, Set<String> used, Findings findings) {
        for (ResultTable.Row probe : calibration.rows("probes")) {
            if (used.contains(probe.text("probe")) && !probe.text("slip").isEmpty()) {
                findings.warn(
                        WarningCode.IMPLAUSIBLE,
                        "Mend the calibration \"%s\" first. %s",
                        calibration.name(),
                        probe.text("slip"));
            }
        }
        for (ResultTable.Row fit : calibration.rows("fits")) {
            double rms = fit.number("rms").orElseThrow();
            boolean isPoor = Stream.of(Characteristic.values())
                    .anyMatch(function -> function.key().equals(fit.text("function")) && rms > function.poor());
            if (isPoor && used.contains(fit.text("probe"))) {
                findings.warn(
                        WarningCodes.POOR_FIT,
                        "Probe %s: in the calibration, %s misses its points by %.2g rms. Mend that first.",
                        fit.text("probe"),
                        fit.text("function"),
                        rms);
            }
        }
    }
}
