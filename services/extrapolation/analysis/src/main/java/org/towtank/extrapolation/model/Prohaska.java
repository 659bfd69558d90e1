package org.towtank.extrapolation.model;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Plot;
import org.towtank.campaign.result.Plot.Axis;
import org.towtank.campaign.result.Plot.Series;
import org.towtank.extrapolation.fairing.Miss;
import org.towtank.extrapolation.fairing.Outliers;
import org.towtank.extrapolation.tows.Coefficients;
import org.towtank.extrapolation.tows.Repeats;
import org.towtank.extrapolation.warnings.Codes;
import org.towtank.extrapolation.warnings.MissingData;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.LeastSquares;
import org.towtank.numerics.LinearFit;
import org.towtank.numerics.Refusal;

/** Prohaska's form factor, as in ITTC 7.5-02-02-01: where waves are small, C_T/C_F = (1 + k) + c·Fr⁴/C_F. */
public final class Prohaska {
    /** 0.1 ≤ Fr ≤ 0.2, with room for a carriage that is set to either limit. */
    private static final double FROM = 0.0997;

    private static final double TO = 0.2006;
    private static final int FEWEST_SPEEDS = 3;
    private static final double LARGEST_LIKELY = 1.7;
    private static final double LARGEST_UNCERTAINTY = 0.03;

    private static final double FAULT_DENSITY = 0.25;
    /** From here on, a point above the line may be the foot of a hump. Only the curve can tell. */
    private static final double HUMPS_FROM = 0.17;

    private Prohaska() {}

    public static Estimate formFactor(ModelTest test, SurfaceTest surface) {
        Findings findings = test.findings();
        List<Coefficients> all = surface.coefficients(1);
        List<Coefficients> candidates = all.stream()
                .filter(point -> point.froude() >= FROM && point.froude() <= TO && surface.trusts(point))
                .toList();
        Set<String> outliers = test.leaveOut(
                Outliers.worstFirst(candidates, Prohaska::misses, Coefficients::statedNoise, FAULT_DENSITY),
                "Prohaska's line");
        var slow = new Repeats(candidates.stream()
                .filter(point -> !outliers.contains(point.tow().id()))
                .toList());
        int speeds = Repeats.bySpeed(slow.points()).size();
        if (speeds < FEWEST_SPEEDS) {
            double critical = all.get(0).speed() / all.get(0).froude();
            throw new MissingData(
                    Codes.NO_FORM_FACTOR,
                    Refusal.of(
                            "Prohaska's line needs %d speeds from %.2f to %.2f m/s (Fr 0.1 to 0.2), and has %d. Tow there, or give options.formFactor.",
                            FEWEST_SPEEDS, 0.1 * critical, 0.2 * critical, speeds));
        }
        double[] x = slow.each(Prohaska::abscissa);
        double[] y = slow.each(Prohaska::ordinate);
        LinearFit line = LeastSquares.polynomial(x, y, 1);
        Estimate formFactor = line.coefficient(0);
        double uncertainty = Objects.requireNonNull(formFactor.uncertainty());
        if (formFactor.value() < 1 || formFactor.value() > LARGEST_LIKELY || uncertainty > LARGEST_UNCERTAINTY) {
            findings.warn(
                    Codes.DOUBTFUL_FORM_FACTOR,
                    "Prohaska's line gives 1 + k = %.3f ± %.3f. Check the slow points for laminar flow, a bulb's waves or a wet transom, or give options.formFactor.",
                    formFactor.value(),
                    uncertainty);
        }
        double end = StatUtils.max(x);
        findings.plot(Plot.of(
                "prohaska",
                "Prohaska's line",
                new Axis("Fr⁴/CF", ""),
                new Axis("CT/CF", ""),
                List.of(
                        Series.points("model", x, y)
                                .labelled(slow.points().stream()
                                        .map(point -> point.tow().id())
                                        .toList()),
                        Series.line("model", new double[] {0, end}, new double[] {
                            formFactor.value(), line.valueAt(LeastSquares.powers(end, 1))
                        }))));
        return formFactor;
    }

    private static double abscissa(Coefficients point) {
        return Math.pow(point.froude(), 4) / point.friction();
    }

    private static double ordinate(Coefficients point) {
        return point.total() / point.friction();
    }

    private static List<Miss> misses(List<Coefficients> points) {
        if (Repeats.bySpeed(points).size() <= FEWEST_SPEEDS) {
            return List.of();
        }
        double[] ordinates = new Repeats(points).each(Prohaska::ordinate);
        List<Miss> misses = Miss.ofLinearFit(
                points.stream()
                        .map(point -> LeastSquares.powers(abscissa(point), 1))
                        .toArray(double[][]::new),
                MathArrays.scale(1 / StatUtils.percentile(ordinates, 50), ordinates));
        return IntStream.range(0, points.size())
                .mapToObj(i ->
                        points.get(i).froude() > HUMPS_FROM && misses.get(i).share() > 0 ? Miss.EXCUSED : misses.get(i))
                .toList();
    }
}
