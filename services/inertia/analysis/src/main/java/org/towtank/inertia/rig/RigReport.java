package org.towtank.inertia.rig;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Plot;
import org.towtank.campaign.result.Plot.Axis;
import org.towtank.campaign.result.Plot.Series;
import org.towtank.campaign.result.WarningCode;
import org.towtank.inertia.stages.Misfits;
import org.towtank.inertia.stages.SpeedPlot;
import org.towtank.inertia.stages.TowWarnings;
import org.towtank.inertia.stages.TowedRun;
import org.towtank.numerics.Estimate;

/** Writes a rig's calibration, its runs and plots, and says what the runs could not tell. */
final class RigReport {
    private static final int CURVE_POINTS = 30;
    /** Of the losses. */
    private static final double GREATEST_SCATTER = 0.25;

    private final Settings campaign;
    private final List<RigRun> runs;
    private final Findings findings;

    RigReport(Settings campaign, List<RigRun> runs, Findings findings) {
        this.campaign = campaign;
        this.runs = runs;
        this.findings = findings;
    }

    void writeConstants(RigCalibration calibration) {
        calibration.write(findings);
        plotLosses(calibration);
    }

    void writeRuns(RigFit fit, RigCalibration calibration) {
        explainEfficiency(fit.model());
        reportScatter(fit.frictionScatter(), calibration);
        double[] ofRuns = fit.misfits();
        var misfits = new Misfits(ofRuns);
        misfits.check(findings);
        for (int i = 0; i < runs.size(); i++) {
            tabulate(runs.get(i), ofRuns[i], fit.excessFriction(i), misfits.isSuspect(i));
        }
        findings.plot(SpeedPlot.of(runs.stream().map(RigRun::tow).toList()));
    }

    private void explainEfficiency(RigModel model) {
        if (!model.fitsEfficiency()) {
            findings.warn(
                    WarningCode.UNDETERMINED,
                    "These runs can't tell the efficiency from the moving mass and the losses, which are in proportion to it. It is taken as %s. Add runs with another ballast, and record their coasts.",
                    model.efficiency());
            return;
        }
        if (campaign.has("rig.efficiency")) {
            findings.warn(TowWarnings.RIG_OVERRIDDEN, "The runs tell the efficiency, so rig.efficiency is not used.");
        }
        if (runs.stream().map(run -> run.tow().weight()).distinct().count() < 2) {
            findings.warn(
                    TowWarnings.FEW_WEIGHTS,
                    "One weight can't show whether the pulleys lose a share of the pull or a fixed force. Add the lightest and the heaviest weight that you tow with.");
        }
    }

    /** In a run without a coast, a wrong weight shows only as another friction. */
    private void reportScatter(double scatter, RigCalibration calibration) {
        findings.figure("frictionScatter", scatter, "N");
        double losses = calibration.losses().value(calibration.fastest() / 2);
        if (scatter > GREATEST_SCATTER * Math.abs(losses)) {
            findings.warn(
                    TowWarnings.POOR_FIT,
                    "The friction differs by %.2g N from run to run, and the losses are %.2g N. Check the weights, and the runs with the greatest excessFriction.",
                    scatter,
                    losses);
        }
    }

    private void tabulate(RigRun run, double misfit, double excessFriction, boolean isSuspect) {
        TowedRun tow = run.tow();
        if (isSuspect) {
            findings.warn(
                    WarningCode.OUTLIER,
                    "Run %s does not follow the others. Check its weight and ballast, or leave it out.",
                    tow.name());
        }
        tow.addTo(findings.table("runs")
                        .unit("kg", "ballast")
                        .unit("m/s", "fastest")
                        .unit("N", "excessFriction"))
                .with("ballast", run.ballast())
                .with("coast", tow.coast() != null)
                .with("fastest", tow.speeds().max().orElseThrow())
                .with("excessFriction", excessFriction)
                .with("misfit", misfit)
                .with("suspect", isSuspect);
    }

    private void plotLosses(RigCalibration calibration) {
        double[] speeds = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i -> calibration.fastest() * i / CURVE_POINTS)
                .toArray();
        Estimate[] losses =
                Arrays.stream(speeds).mapToObj(calibration::lossesAt).toArray(Estimate[]::new);
        findings.plot(Plot.of(
                "losses",
                "The rig's losses",
                new Axis("speed", "m/s"),
                new Axis("losses", "N"),
                List.of(Series.fitted("rig", speeds, losses))));
    }
}
