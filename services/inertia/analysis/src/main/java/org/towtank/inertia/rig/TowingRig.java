package org.towtank.inertia.rig;

import java.util.List;
import java.util.stream.Stream;
import org.towtank.campaign.analysis.Analysis;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.data.Columns;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.NumberShape;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Algorithm;
import org.towtank.campaign.result.Findings;
import org.towtank.inertia.stages.StageFinder;
import org.towtank.inertia.stages.TowRecords;

/** The losses, moving mass and efficiency of a falling-weight rig, from runs with no model on its line. */
public final class TowingRig implements Analysis<RigRun> {
    public static final String KIND = "towing-rig";

    private static final String BALLAST = "ballast";

    @Override
    public Kind kind() {
        return new Kind(
                KIND,
                "Calibration of a falling-weight rig",
                List.of(
                        Key.group(
                                        "rig",
                                        "the towing rig",
                                        TowRecords.RATIO,
                                        Key.of(
                                                "efficiency",
                                                "used only if the runs can't tell it; 1 by default",
                                                TowRecords.EFFICIENCY))
                                .required(),
                        Key.group(
                                "options",
                                "choices of method",
                                Key.of(
                                        "degree",
                                        "of the losses' polynomial in speed; by default chosen from the data",
                                        NumberShape.whole(0, RigMethod.HIGHEST_DEGREE)))),
                Stream.concat(
                                Stream.of(Key.notNegative(
                                        BALLAST, "the known mass in the model's place, kg; 0 by default")),
                                TowRecords.ENTRY_KEYS.stream())
                        .toList(),
                TowRecords.QUANTITIES);
    }

    @Override
    public Algorithm algorithm(Settings campaign) {
        return new Algorithm("dynamic", 1);
    }

    @Override
    public void requireColumns(Columns columns) {
        TowRecords.requireColumns(columns);
    }

    @Override
    public Class<RigRun> reductionType() {
        return RigRun.class;
    }

    @Override
    public RigRun reduce(Run run) {
        return new RigRun(
                StageFinder.withoutModel(run),
                run.entry().optionalNumber(BALLAST).orElse(0));
    }

    @Override
    public void conclude(Evidence<RigRun> evidence, Findings findings) {
        var method = new RigMethod(evidence.campaign(), evidence.runs());
        boolean isRerun = evidence.choices().areHeld();
        RigFit fit = evidence.choices().hold("fit", method::fit);
        RigCalibration calibration = method.calibration(fit, isRerun);
        var report = new RigReport(evidence.campaign(), evidence.runs(), findings);
        report.writeConstants(calibration);
        if (!isRerun) {
            report.writeRuns(fit, calibration);
            RigPlausibility.check(calibration, findings);
        }
    }
}
