package org.towtank.inertia.yaw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.StatUtils;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Plot;
import org.towtank.campaign.result.Plot.Axis;
import org.towtank.campaign.result.Plot.Series;
import org.towtank.campaign.result.ResultTable;
import org.towtank.campaign.result.WarningCode;
import org.towtank.numerics.Choices;
import org.towtank.numerics.Estimate;

/** Joins the swings into one λ66, and says how far each can be trusted. */
final class YawReport {
    private static final String INERTIA = "kg·m²";
    /** An error beyond this share of λ66 is warned of. */
    private static final double TOLERABLE = 0.01;

    private static final double TOLERABLE_ASYMMETRY = 0.05;
    private static final double SUSPECT_DEVIATIONS = 4;

    private final Settings campaign;
    private final List<YawRun> runs;
    private final List<MeasuredSwing> swings;
    private final SwingFit fit;
    private final Set<MeasuredSwing> strays;
    private final Choices choices;
    private final Findings findings;

    YawReport(Settings campaign, List<YawRun> runs, Choices choices, Findings findings) {
        this.choices = choices;
        this.campaign = campaign;
        this.runs = runs;
        this.findings = findings;
        swings = runs.stream().flatMap(run -> run.swings().stream()).toList();
        fit = new SwingFit(swings);
        strays = choices.areHeld() ? Set.of() : StraySwings.among(swings, fit.zero() != null);
    }

    void write() {
        Estimate lambda = fit.lambda66();
        findings.value("lambda66", lambda, INERTIA);
        findings.value("k66", lambda.times(1 / campaign.number("model.yawInertia")), "1");
        Settings water = campaign.at("water");
        if (campaign.has("model.length") && (water.has("density") || water.has("temperature"))) {
            double scale = water.density() / 2 * Math.pow(campaign.number("model.length"), 5);
            findings.value("Nrdot", lambda.times(-1 / scale), "1");
        }
        if (!choices.areHeld()) {
            new YawPlausibility(campaign, swings, findings).check(lambda.value());
            plot();
        }
        reportZero(Math.abs(lambda.value()));
        runs.forEach(run -> tabulate(run, Math.abs(lambda.value())));
    }

    private void reportZero(double lambda) {
        double perRadian = StatUtils.mean(each(swings, swing -> Math.abs(swing.perZero())));
        Estimate zero = fit.zero();
        if (zero == null) {
            findings.warn(
                    WarningCode.ONE_SIDED,
                    "All swings reverse on one side, so the angle's zero can't be found. Each 0.1° that it is off moves λ66 by %.2g kg·m², which is not in the scatter. Add a swing to the other side.",
                    perRadian * Math.toRadians(0.1));
            return;
        }
        findings.value("angleZero", zero.times(Math.toDegrees(1)), "deg");
        double size = Math.abs(zero.value());
        if (size * perRadian > TOLERABLE * lambda
                && size > SUSPECT_DEVIATIONS * Objects.requireNonNull(zero.uncertainty())) {
            findings.warn(
                    YawWarnings.ANGLE_ZERO,
                    "The two sides differ as if the angle read %.2f° at the bar's rest, and that is taken off. If it reads 0 there, one side's swings are at fault.",
                    Math.toDegrees(zero.value()));
        }
    }

    private void tabulate(YawRun run, double lambda) {
        List<MeasuredSwing> own = run.swings();
        double asymmetry = StatUtils.max(each(own, MeasuredSwing::asymmetry));
        double effect = StatUtils.max(each(own, swing -> Math.abs(swing.asymmetryEffect())));
        boolean spoilt = effect > TOLERABLE * lambda || asymmetry > TOLERABLE_ASYMMETRY;
        if (spoilt) {
            findings.warn(
                    YawWarnings.ASYMMETRIC_RETURN,
                    "Run %s: the return's speed is %.1f %% off the mirror image, which may shift λ66 by %.2g kg·m². Tune the servo and repeat the run.",
                    run.name(),
                    100 * asymmetry,
                    effect);
        }
        boolean stray = own.stream().anyMatch(strays::contains);
        if (stray) {
            findings.warn(
                    WarningCode.OUTLIER,
                    "Run %s does not agree with the others. Check it, or leave it out.",
                    run.name());
        }
        table("runs")
                .addRow()
                .with("run", run.name())
                .with("from", own.get(0).from())
                .with("to", own.get(own.size() - 1).to())
                .with("swings", own.size())
                .with("lambda66", fit.meanOf(own))
                .with("asymmetry", 100 * asymmetry)
                .with(
                        "suspect",
                        choices.<Boolean>hold("suspect", () -> spoilt || stray).booleanValue());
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
                    .with("side", swing.perZero() > 0 ? 1 : -1)
                    .with("pause", swing.pause())
                    .with("lambda66", fit.meanOf(List.of(swing)))
                    .with("asymmetry", 100 * swing.asymmetry())
                    .with("asymmetryEffect", swing.asymmetryEffect());
        }
        findings.table("runs").unit("s", "from", "to");
    }

    private ResultTable table(String name) {
        return findings.table(name).unit(INERTIA, "lambda66").unit("%", "asymmetry");
    }

    private void plot() {
        List<Series> legs = new ArrayList<>();
        List<Series> stations = new ArrayList<>();
        for (YawRun run : runs) {
            for (MeasuredSwing swing : run.swings()) {
                double[] levels = degrees(swing.levels());
                legs.add(Series.line(run.name(), levels, degrees(swing.outward())));
                legs.add(Series.points(run.name(), levels, degrees(swing.back())));
                double[] lambdas = Arrays.stream(swing.stations())
                        .map(lambda -> lambda - fit.shiftOf(swing))
                        .toArray();
                stations.add(Series.points(run.name(), Arrays.copyOf(levels, lambdas.length), lambdas));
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
