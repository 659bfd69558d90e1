package org.towtank.extrapolation.model;

import java.util.Arrays;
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

    /** A line whose own residuals give more than this many times the curve's scatter is not straight. */
    private static final double CROOKED = 2;

    private static final int PLOT_STEPS = 10;

    private final Findings findings;
    private final Repeats slow;
    private final LinearFit line;

    /** @throws MissingData if the slow speeds are too few */
    public Prohaska(ModelTest test) {
        findings = test.findings();
        SurfaceTest surface = test.surface();
        List<Coefficients> all = surface.coefficients(1);
        List<Coefficients> candidates = test.select(
                "Prohaska's line",
                all,
                point -> point.froude() >= FROM && point.froude() <= TO && surface.trusts(point));
        Set<String> outliers = test.leaveOut(
                "Prohaska's line",
                () -> Outliers.worstFirst(candidates, Prohaska::misses, Coefficients::statedNoise, FAULT_DENSITY));
        slow = new Repeats(candidates.stream()
                .filter(point -> !outliers.contains(point.tow().id()))
                .toList());
        int speeds = Repeats.bySpeed(slow.points(), test.choices()).size();
        if (speeds < FEWEST_SPEEDS) {
            double critical = all.get(0).speed() / all.get(0).froude();
            throw new MissingData(
                    Codes.NO_FORM_FACTOR,
                    Refusal.of(
                            "Prohaska's line needs %d speeds from %.2f to %.2f m/s (Fr 0.1 to 0.2), and has %d. Tow there, or give options.formFactor.",
                            FEWEST_SPEEDS, 0.1 * critical, 0.2 * critical, speeds));
        }
        line = LeastSquares.polynomial(slow.each(Prohaska::abscissa), slow.each(Prohaska::ordinate), 1);
    }

    public double value() {
        return line.coefficients()[0];
    }

    /**
     * Checks and plots the line, and gives 1 + k {@linkplain PointErrors unsized}. The curve has the line's points among
     * its own, and knows their scatter better.
     */
    public Estimate formFactor(ResiduaryCurve curve) {
        Estimate formFactor = at(0, curve);
        double uncertainty = Objects.requireNonNull(curve.sized(formFactor).uncertainty());
        if (value() < 1 || value() > LARGEST_LIKELY || uncertainty > LARGEST_UNCERTAINTY) {
            findings.warn(
                    Codes.DOUBTFUL_FORM_FACTOR,
                    "Prohaska's line gives 1 + k = %.3f ± %.3f. Check the slow points for laminar flow, a bulb's waves or a wet transom, or give options.formFactor.",
                    value(),
                    uncertainty);
        }
        plot(curve);
        return formFactor;
    }

    private Estimate at(double abscissa, ResiduaryCurve curve) {
        double[] row = LeastSquares.powers(abscissa, 1);
        double[] direction = line.design().whitened(row);
        Estimate own = line.estimateAt(row);
        Estimate ofPoints = curve.unsized(
                own.value(),
                slow,
                point -> ordinate(point)
                        * MathArrays.linearCombination(
                                direction, line.design().whitened(LeastSquares.powers(abscissa(point), 1))));
        Double shared = curve.sized(ofPoints).uncertainty();
        return shared == null || Objects.requireNonNull(own.uncertainty()) > CROOKED * shared ? own : ofPoints;
    }

    private void plot(ResiduaryCurve curve) {
        double[] x = slow.each(Prohaska::abscissa);
        double end = StatUtils.max(x);
        double[] along = IntStream.rangeClosed(0, PLOT_STEPS)
                .mapToDouble(step -> end * step / PLOT_STEPS)
                .toArray();
        findings.plot(Plot.of(
                "prohaska",
                "Prohaska's line",
                new Axis("Fr⁴/CF", ""),
                new Axis("CT/CF", ""),
                List.of(
                        Series.points("model", x, slow.each(Prohaska::ordinate)).labelled(slow.ids()),
                        Series.fitted(
                                "model",
                                along,
                                Arrays.stream(along)
                                        .mapToObj(each -> curve.sized(at(each, curve)))
                                        .toArray(Estimate[]::new)))));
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
