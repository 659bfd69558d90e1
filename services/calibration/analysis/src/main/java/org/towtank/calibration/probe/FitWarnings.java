package org.towtank.calibration.probe;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.towtank.calibration.Reports;
import org.towtank.calibration.WarningCodes;
import org.towtank.calibration.head.DeadPorts;
import org.towtank.campaign.result.Findings;
import org.towtank.numerics.LeastSquares;
import org.towtank.numerics.LinearFit;
import org.towtank.numerics.Underdetermined;

/** What casts doubt on a probe that was fitted. */
final class FitWarnings {
    /** Of the highest q to the lowest: speeds a tenth apart. */
    private static final double SEVERAL_SPEEDS = 1.2;
    /** Fisher's F for two terms; noise exceeds it about once in 20,000 times. */
    private static final double SIGNIFICANT = 10;

    private FitWarnings() {}

    static void write(ProbeFit probe, Findings findings) {
        List<Observation> points = probe.data().points();
        List<String> suspects = IntStream.range(0, points.size())
                .filter(i -> probe.suspects()[i])
                .mapToObj(i -> points.get(i).id())
                .toList();
        if (!suspects.isEmpty()) {
            findings.warn(
                    WarningCodes.SUSPECT_POINTS,
                    "Probe %s: far from the fit, but kept in it: %s. Correct them or leave them out.",
                    probe.id(),
                    Reports.listed(suspects));
        }
        DeadPorts.warnOfFrozen(
                probe.id(), points.stream().map(Observation::ports).toList(), findings);
        double[] q = probe.data().column(point -> point.ports().q());
        for (ProbeFit.Function function : probe.functions()) {
            double rms = function.score().rms();
            if (rms > function.name().poor()) {
                findings.warn(
                        WarningCodes.POOR_FIT,
                        "Probe %s: %s misses its points by %.2g rms. Check the ports' order and the suspect points, or leave out the largest tilts.",
                        probe.id(),
                        function.name().key(),
                        rms);
            }
            double change = StatUtils.max(q) > SEVERAL_SPEEDS * StatUtils.min(q) ? changeWithSpeed(function, q) : 0;
            if (change > function.name().negligible()) {
                findings.warn(
                        WarningCodes.SPEED_DEPENDENCE,
                        "Probe %s: %s differs by %.2g between q = %.4g and %.4g Pa. Check the zeros, and calibrate near the survey's speed.",
                        probe.id(),
                        function.name().key(),
                        change,
                        StatUtils.min(q),
                        StatUtils.max(q));
            }
        }
    }

    /** How far the residuals' level and slope move from the lowest speed to the highest; 0 if that may be noise. */
    private static double changeWithSpeed(ProbeFit.Function function, double[] q) {
        double[] values = function.values();
        double meanValue = StatUtils.mean(values);
        double spread = Math.sqrt(StatUtils.variance(values));
        double middle = StatUtils.geometricMean(q);
        double[][] design = new double[q.length][];
        for (int i = 0; i < q.length; i++) {
            double speed = Math.log(q[i] / middle);
            design[i] = new double[] {1, speed, speed * (values[i] - meanValue) / spread};
        }
        try {
            LinearFit before = function.chosen().fit();
            LinearFit trend = LeastSquares.fit(design, before.residuals());
            double left = trend.rms() * trend.rms();
            double explained = before.rms() * before.rms() - left;
            boolean isReal = explained / 2 * (before.degreesOfFreedom() - 2) > SIGNIFICANT * left;
            double[] slopes = trend.coefficients();
            return isReal ? Math.hypot(slopes[1], slopes[2]) * Math.log(StatUtils.max(q) / StatUtils.min(q)) : 0;
        } catch (Underdetermined constant) {
            return 0;
        }
    }
}
