package org.towtank.inertia.yaw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.StatUtils;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Plot;
import org.towtank.campaign.result.Plot.Axis;
import org.towtank.campaign.result.Plot.Series;
import org.towtank.campaign.result.ResultTable;
import org.towtank.inertia.Scatter;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.Refusal;

/** Joins the swings into one λ66, and says how far each can be trusted. */
final class YawReport {
    private static final String INERTIA = "kg·m²";
    /** Losses go with a power of the rate from 0 to 2; an error anywhere up to a limit has an r.m.s. of this share. */
    private static final double ASYMMETRY_SHARE = 1 / Math.sqrt(3);
    /** An error beyond this share of λ66 is warned of. */
    private static final double TOLERABLE = 0.01;

    private static final double TOLERABLE_ASYMMETRY = 0.05;
    private static final double SUSPECT_DEVIATIONS = 4;

    private final Settings campaign;
    private final List<YawRun> runs;
    private final List<MeasuredSwing> swings;
    private final Findings findings;

    YawReport(Settings campaign, List<YawRun> runs, Findings findings) {
        this.campaign = campaign;
        this.runs = runs;
        this.findings = findings;
        swings = runs.stream().flatMap(run -> run.swings().stream()).toList();
    }

    void write() {
        Estimate lambda = mean(swings);
        if (!(lambda.value() > 0)) {
            throw Refusal.of(
                    "The swings give a whole inertia of %.4g kg·m², no more than the dry %.4g kg·m². Check rig.stiffness (per radian), model.yawInertia and the columns' units.",
                    lambda.value() + Stand.of(campaign).dryInertia(),
                    Stand.of(campaign).dryInertia());
        }
        findings.value("lambda66", lambda, INERTIA);
        findings.value("k66", lambda.times(1 / campaign.number("model.yawInertia")), "1");
        Settings water = campaign.at("water");
        if (campaign.has("model.length") && (water.has("density") || water.has("temperature"))) {
            double scale = water.density() / 2 * Math.pow(campaign.number("model.length"), 5);
            findings.value("Nrdot", lambda.times(-1 / scale), "1");
        }
        runs.forEach(run -> tabulate(run, lambda.value()));
        plot();
    }

    /** The sensors' noise or the scatter between swings, whichever tells of more; asymmetry does not average out. */
    private static Estimate mean(List<MeasuredSwing> swings) {
        double[] lambdas = each(swings, MeasuredSwing::lambda66);
        double noise = Scatter.inQuadrature(each(swings, MeasuredSwing::noise)) / swings.size();
        double asymmetry = ASYMMETRY_SHARE * StatUtils.mean(each(swings, MeasuredSwing::asymmetryEffect));
        return new Estimate(
                StatUtils.mean(lambdas),
                Math.hypot(Scatter.ofRuns(noise, Scatter.standardError(lambdas), swings.size()), asymmetry));
    }

    private void tabulate(YawRun run, double lambda) {
        List<MeasuredSwing> own = run.swings();
        double asymmetry = StatUtils.max(each(own, MeasuredSwing::asymmetry));
        double effect = StatUtils.max(each(own, swing -> Math.abs(swing.asymmetryEffect())));
        boolean spoilt = effect > TOLERABLE * lambda || asymmetry > TOLERABLE_ASYMMETRY;
        if (spoilt) {
            findings.warn(
                    "asymmetric-return",
                    "Run %s: the return's speed is %.1f %% off the mirror image, which may shift λ66 by %.2g kg·m². Tune the servo and repeat the run.",
                    run.name(),
                    100 * asymmetry,
                    effect);
        }
        boolean stray = own.stream().anyMatch(this::isStray);
        if (stray) {
            findings.warn("outlier", "Run %s does not agree with the others. Check it, or leave it out.", run.name());
        }
        table("runs")
                .addRow()
                .with("run", run.name())
                .with("from", own.get(0).from())
                .with("to", own.get(own.size() - 1).to())
                .with("swings", own.size())
                .with("lambda66", mean(own))
                .with("asymmetry", 100 * asymmetry)
                .with("suspect", spoilt || stray);
        for (MeasuredSwing swing : own) {
            table("swings")
                    .unit("s", "start", "end", "pause")
                    .unit("deg", "reversal")
                    .unit(INERTIA, "asymmetryEffect")
                    .addRow()
                    .with("run", run.name())
                    .with("start", swing.from())
                    .with("end", swing.to())
                    .with("reversal", Math.toDegrees(swing.reversal()))
                    .with("pause", swing.pause())
                    .with("lambda66", mean(List.of(swing)))
                    .with("asymmetry", 100 * swing.asymmetry())
                    .with("asymmetryEffect", swing.asymmetryEffect());
        }
        findings.table("runs").unit("s", "from", "to");
    }

    private ResultTable table(String name) {
        return findings.table(name)
                .unit(INERTIA, "lambda66", "lambda66Uncertainty")
                .unit("%", "asymmetry");
    }

    private boolean isStray(MeasuredSwing swing) {
        double[] lambdas = each(swings, MeasuredSwing::lambda66);
        double median = Scatter.median(lambdas);
        double usual = Math.max(swing.noise(), Scatter.robustDeviation(lambdas));
        return Math.abs(swing.lambda66() - median) > Math.max(TOLERABLE * median, SUSPECT_DEVIATIONS * usual);
    }

    private void plot() {
        List<Series> legs = new ArrayList<>();
        List<Series> stations = new ArrayList<>();
        for (YawRun run : runs) {
            for (MeasuredSwing swing : run.swings()) {
                double[] levels = degrees(swing.levels());
                legs.add(Series.line(run.name(), levels, degrees(swing.outward())));
                legs.add(Series.points(run.name(), levels, degrees(swing.back())));
                stations.add(
                        Series.points(run.name(), Arrays.copyOf(levels, swing.stations().length), swing.stations()));
            }
        }
        findings.plot(Plot.of(
                "symmetry",
                "Free slowing (lines) and driven return (points)",
                new Axis("angle", "deg"),
                new Axis("rate", "deg/s"),
                legs));
        findings.plot(Plot.of(
                "lambda66", "λ66 by starting angle", new Axis("φ1", "deg"), new Axis("λ66", INERTIA), stations));
    }

    private static double[] degrees(double[] radians) {
        return Arrays.stream(radians).map(Math::toDegrees).toArray();
    }

    private static double[] each(List<MeasuredSwing> swings, ToDoubleFunction<MeasuredSwing> quantity) {
        return swings.stream().mapToDouble(quantity).toArray();
    }
}
