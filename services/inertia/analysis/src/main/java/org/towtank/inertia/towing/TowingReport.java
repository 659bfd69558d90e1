package org.towtank.inertia.towing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Plot;
import org.towtank.campaign.result.Plot.Axis;
import org.towtank.campaign.result.Plot.Series;
import org.towtank.campaign.result.ResultTable;
import org.towtank.campaign.result.WarningCode;
import org.towtank.inertia.stages.SpeedPlot;
import org.towtank.inertia.stages.TowWarnings;
import org.towtank.inertia.stages.TowedRun;
import org.towtank.inertia.towing.Solution.SteadySpeed;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.Refusal;

/** Writes any algorithm's solution as values, the {@code runs} table and plots. */
final class TowingReport {
    private static final int CURVE_POINTS = 60;
    private static final double LARGEST_LIKELY_K11 = 0.5;

    private final Settings campaign;
    private final RigSource source;
    private final Rig rig;
    private final List<TowedRun> runs;
    private final Solution solution;
    private final Findings findings;

    TowingReport(Settings campaign, RigSource source, List<TowedRun> runs, Solution solution, Findings findings) {
        this.campaign = campaign;
        this.runs = runs;
        this.solution = solution;
        this.findings = findings;
        this.source = source;
        rig = source.rig();
    }

    void write() {
        boolean hasK11 = addedMass();
        if (solution.steadySpeeds().isEmpty() && !hasK11) {
            throw new Refusal("No run gives a steady speed. "
                    + findings.warnings().stream()
                            .filter(warning -> warning.code().equals(TowWarnings.NO_STEADY_SPEED.name()))
                            .map(warning -> warning.message())
                            .findFirst()
                            .orElse(""));
        }
        source.check(
                solution.steadySpeeds().stream()
                        .mapToDouble(SteadySpeed::speed)
                        .max()
                        .orElse(0),
                findings);
        runs.forEach(this::tabulate);
        findings.passOn("runs");
        plotResistance();
        findings.plot(SpeedPlot.of(runs));
    }

    private boolean addedMass() {
        if (campaign.has("model.length") && campaign.has("model.beam") && campaign.has("model.draught")) {
            double k11 = Ellipsoid.k11(
                    campaign.number("model.length"), campaign.number("model.beam"), campaign.number("model.draught"));
            findings.value("k11Ellipsoid", Estimate.exact(k11), "1");
        }
        if (runs.stream().allMatch(run -> run.coast() == null)) {
            findings.warn(
                    TowWarnings.NO_COAST,
                    "No run has a coast, so there is no k11. Record on after the weight has landed.");
            return false;
        }
        Estimate k11 = solution.k11();
        if (k11 == null) {
            return false;
        }
        findings.value("k11", k11, "1");
        findings.value("addedMass", k11.times(rig.modelMass()), "kg");
        if (k11.value() < 0 || k11.value() > LARGEST_LIKELY_K11) {
            findings.warn(
                    TowWarnings.UNLIKELY_K11,
                    "k11 = %.3f is not a ship's. Check model.mass, rig.ratio, rig.movingMass and the weights.",
                    k11.value());
        }
        return true;
    }

    private void tabulate(TowedRun run) {
        ResultTable.Row row = run.addTo(findings.table("runs")
                        .unit("m/s", "steadySpeed")
                        .unit("N", "pull", "resistance")
                        .unit("%", "reached"))
                .with("pull", rig.pull(run.weight()))
                .with("coast", run.coast() != null);
        solution.steadySpeeds().stream()
                .filter(steady -> steady.run().name().equals(run.name()))
                .forEach(steady -> fill(row, steady));
    }

    private void fill(ResultTable.Row row, SteadySpeed steady) {
        TowedRun run = steady.run();
        double resistance = resistance(steady);
        if (resistance <= 0) {
            findings.warn(
                    TowWarnings.LOSSES_EXCEED_PULL,
                    "Run %s: the rig's losses take up all of the pull. Check them.",
                    run.name());
        }
        if (steady.suspect()) {
            findings.warn(
                    WarningCode.OUTLIER,
                    "Run %s does not follow the others. Check its weight, or leave it out.",
                    run.name());
        }
        double slope = -rig.losses().polynomialDerivative().value(steady.speed());
        row.with("steadySpeed", steady.estimate())
                .with("reached", 100 * run.pull().at(run.pull().end()) / steady.speed())
                .with("resistance", Estimate.combined(resistance, new double[] {slope}, List.of(steady.estimate())))
                .with("suspect", steady.suspect() || resistance <= 0);
    }

    private double resistance(SteadySpeed steady) {
        return rig.pull(steady.run().weight()) - rig.losses().value(steady.speed());
    }

    private void plotResistance() {
        List<SteadySpeed> steady = solution.steadySpeeds();
        if (steady.isEmpty()) {
            return;
        }
        double[] speeds = steady.stream().mapToDouble(SteadySpeed::speed).toArray();
        List<Series> series = new ArrayList<>();
        series.add(Series.points(
                        "hull",
                        speeds,
                        steady.stream().mapToDouble(this::resistance).toArray())
                .labelled(steady.stream().map(each -> each.run().name()).toList()));
        DoubleFunction<Estimate> drag = solution.drag();
        if (drag != null) {
            double slowest = StatUtils.min(speeds);
            double span = StatUtils.max(speeds) - slowest;
            double[] grid = IntStream.rangeClosed(0, CURVE_POINTS)
                    .mapToDouble(i -> slowest + span * i / CURVE_POINTS)
                    .toArray();
            series.add(Series.fitted(
                    "hull",
                    grid,
                    Arrays.stream(grid)
                            .mapToObj(v -> drag.apply(v).plus(-rig.losses().value(v)))
                            .toArray(Estimate[]::new)));
        }
        findings.plot(Plot.of(
                "resistance", "Hull resistance", new Axis("speed", "m/s"), new Axis("resistance", "N"), series));
    }
}
