package org.towtank.calibration.wake;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.towtank.calibration.Reports;
import org.towtank.calibration.head.PressureRecords;
import org.towtank.campaign.analysis.Analysis;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.data.Columns;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.data.SteadyRun;
import org.towtank.campaign.keys.GroupShape;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Algorithm;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Result;
import org.towtank.numerics.Choices;
import org.towtank.numerics.units.Dimension;

/** Measures the flow in the propeller disc with calibrated probes. */
public final class WakeSurveyAnalysis implements Analysis<SteadyRun> {

    @Override
    public Kind kind() {
        var probe = new GroupShape(List.of(
                Key.text("id", "as in the calibration").required(),
                Key.notNegative("radius", "from the shaft, m, in place of the calibration's"),
                Key.number("offset", "added to theta for this probe, deg")));
        return new Kind(
                "wake-survey",
                "Wake survey in the propeller disc",
                List.of(
                        Key.text("calibration", "a probe-calibration campaign's file or id")
                                .required(),
                        Key.list("probes", "how the probes are mounted for the survey", probe),
                        Key.group(
                                "options",
                                "choices of method",
                                Key.flag(
                                        "symmetric", "mirror the points at the centre plane, for a half-disc survey"))),
                List.of(),
                PressureRecords.quantities(
                        PressureRecords.angle("theta", "angle from the top, clockwise as seen from astern", "θ")
                                .perProbe(),
                        Quantity.of("radius", "from the shaft", Dimension.LENGTH.si())
                                .alsoCalled("r", "Радиус", "半径")
                                .perProbe()));
    }

    @Override
    public Algorithm algorithm(Settings campaign) {
        return new Algorithm("polynomial", 2);
    }

    @Override
    public void requireColumns(Columns columns) {
        PressureRecords.require(columns);
    }

    @Override
    public Class<SteadyRun> reductionType() {
        return SteadyRun.class;
    }

    @Override
    public SteadyRun reduce(Run run) {
        return PressureRecords.average(run, List.of("theta"));
    }

    @Override
    public void conclude(Evidence<SteadyRun> evidence, Findings findings) {
        Result calibration = Objects.requireNonNull(evidence.calibration());
        Choices choices = evidence.choices();
        var survey = new Survey(evidence.campaign(), calibration, choices);
        List<Station> stations = new ArrayList<>(survey.measure(Reports.pointsAndRuns(evidence, findings), findings));
        if (stations.isEmpty()) {
            return;
        }
        if (evidence.campaign().flag("options.symmetric")) {
            stations.addAll(stations.stream().map(Station::mirrored).toList());
        }
        List<Circle> circles = Circle.allOf(stations, choices);
        WakeErrors errors = WakeErrors.UNKNOWN;
        if (!choices.areHeld()) {
            WakePlausibility.checkCrossFlow(circles, findings);
            SpikeReport.write(Spikes.among(circles), findings);
            WakePlots.write(circles, findings);
            errors = WakeErrors.of(circles, new CalibrationErrors(calibration, survey.probes(), circles));
        }
        Disc.write(circles, errors, choices, findings);
        WakePlots.writeMeans(circles, findings);
    }
}
