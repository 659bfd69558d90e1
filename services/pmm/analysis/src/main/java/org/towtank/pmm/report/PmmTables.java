package org.towtank.pmm.report;

import java.util.List;
import java.util.Map;
import org.towtank.campaign.data.Window;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.ResultTable;
import org.towtank.pmm.fit.ForceFit;
import org.towtank.pmm.trial.Force;
import org.towtank.pmm.trial.Kinematics;
import org.towtank.pmm.trial.ReducedRun;
import org.towtank.pmm.trial.State;
import org.towtank.pmm.trial.Term;
import org.towtank.pmm.trial.Trial;

/** Fills the tables {@code runs}, {@code harmonics} and {@code points}. */
public final class PmmTables {
    private static final int HIGHEST_REPORTED_ORDER = 3;

    private PmmTables() {}

    public static void report(List<Trial> trials, Map<Force, ForceFit> fits, Findings findings) {
        ResultTable runs = findings.table("runs")
                .unit("s", "from", "to", "period")
                .unit("m/s", "speed")
                .unit("m", "amplitude")
                .unit("deg", "drift", "rudder", "yawAmplitude", "phaseError");
        ResultTable harmonics = findings.table("harmonics");
        ResultTable points = findings.table("points")
                .unit("m/s", "speed")
                .unit("deg", "drift", "rudder")
                .unit("deg/s", "r");
        for (Trial trial : trials) {
            Window window = trial.run().window();
            if (window != null) {
                addRun(runs.addRow(), trial, window, fits);
                addHarmonics(harmonics, trial.run());
            }
            if (trial.isSteady()) {
                addPoint(points.addRow(), trial, fits);
            }
        }
    }

    private static void addRun(ResultTable.Row row, Trial trial, Window window, Map<Force, ForceFit> fits) {
        ReducedRun run = trial.run();
        addSettings(row.with("run", run.name()), trial);
        row.with("from", window.from()).with("to", window.to());
        ReducedRun.Oscillation oscillation = run.oscillation();
        if (oscillation != null) {
            row.with("period", oscillation.period())
                    .with("periods", oscillation.periods())
                    .with("timedBy", oscillation.timedBy())
                    .with("amplitude", oscillation.amplitude())
                    .with("vAmplitude", trial.amplitude(Term.V));
        }
        if (Kinematics.yaws(run)) {
            row.with("rAmplitude", trial.amplitude(Term.R))
                    .with("yawAmplitude", Math.toDegrees(run.heading().amplitude()))
                    .with("phaseError", Math.toDegrees(Kinematics.phaseError(run)));
        }
        for (ForceFit fit : fits.values()) {
            if (trial.has(fit.force())) {
                row.with("residual" + fit.force(), fit.residual(trial));
            }
        }
        addVerdict(row, trial, fits);
    }

    private static void addHarmonics(ResultTable table, ReducedRun run) {
        for (Force force : Force.values()) {
            for (String column : List.of(force.name(), force.prime())) {
                ReducedRun.Load load = run.loads().get(column);
                if (load != null) {
                    ResultTable.Row row = table.addRow()
                            .with("run", run.name())
                            .with("load", column)
                            .with("unit", column.equals(force.name()) ? force.unit() : "1")
                            .with("mean", load.harmonics().mean());
                    for (int order = 1; order <= HIGHEST_REPORTED_ORDER && run.oscillation() != null; order++) {
                        row.with("sin" + order, load.harmonics().sin(order))
                                .with("cos" + order, load.harmonics().cos(order));
                    }
                }
            }
        }
    }

    private static void addPoint(ResultTable.Row row, Trial trial, Map<Force, ForceFit> fits) {
        addSettings(row.with("point", trial.run().name()), trial);
        State state = trial.states().get(0);
        row.with("v'", state.v() + 0.0);
        if (state.r() != 0) {
            row.with("r", Math.toDegrees(trial.run().yawRate())).with("r'", state.r());
        }
        for (Force force : Force.values()) {
            ForceFit fit = fits.get(force);
            if (trial.has(force)) {
                row.with(force.prime(), trial.observed(force).rows()[0]);
                if (fit != null) {
                    row.with("fitted" + force, fit.at(state)).with("residual" + force, fit.residual(trial));
                }
            }
        }
        addVerdict(row, trial, fits);
    }

    private static void addSettings(ResultTable.Row row, Trial trial) {
        ReducedRun run = trial.run();
        row.with("test", trial.test().label())
                .with("speed", run.speed() > 0 ? Double.valueOf(run.speed()) : null)
                .with("drift", degrees(run.heading().mean()));
        if (run.rudder() != 0) {
            row.with("rudder", degrees(run.rudder()));
        }
    }

    private static void addVerdict(ResultTable.Row row, Trial trial, Map<Force, ForceFit> fits) {
        row.with("used", trial.isUsed()).with("suspect", fits.values().stream().anyMatch(fit -> fit.suspects(trial)));
    }

    /** Rounded, so that 15° comes back from radians as 15. */
    private static double degrees(double radians) {
        return Math.rint(Math.toDegrees(radians) * 1e9) / 1e9;
    }
}
