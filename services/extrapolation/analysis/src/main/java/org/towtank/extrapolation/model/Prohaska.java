package org.towtank.extrapolation.model;

import java.util.List;
import java.util.Objects;
import org.hipparchus.stat.StatUtils;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Plot;
import org.towtank.campaign.result.Plot.Axis;
import org.towtank.campaign.result.Plot.Series;
import org.towtank.extrapolation.tows.Coefficients;
import org.towtank.extrapolation.tows.MissingData;
import org.towtank.extrapolation.tows.Repeats;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.LeastSquares;
import org.towtank.numerics.LinearFit;
import org.towtank.numerics.Refusal;

/** Prohaska's form factor: where waves are small, C_T/C_F = (1 + k) + c·Fr⁴/C_F. */
public final class Prohaska {
    /** 0.1 ≤ Fr ≤ 0.2, with room for a carriage that is set to either limit. */
    private static final double FROM = 0.0997;

    private static final double TO = 0.2006;
    private static final int FEWEST_SPEEDS = 3;
    private static final double LARGEST_LIKELY = 1.7;
    private static final double LARGEST_UNCERTAINTY = 0.03;

    private Prohaska() {}

    public static Estimate formFactor(List<Coefficients> all, Findings findings) {
        var slow = new Repeats(all.stream()
                .filter(point -> point.froude() >= FROM && point.froude() <= TO)
                .toList());
        int speeds = Repeats.bySpeed(slow.points()).size();
        if (speeds < FEWEST_SPEEDS) {
            double critical = all.get(0).speed() / all.get(0).froude();
            throw new MissingData(
                    "no-form-factor",
                    Refusal.of(
                            "Prohaska's line needs %d speeds from %.2f to %.2f m/s (Fr 0.1 to 0.2), and has %d. Tow there, or give options.formFactor.",
                            FEWEST_SPEEDS, 0.1 * critical, 0.2 * critical, speeds));
        }
        double[] x = slow.each(point -> Math.pow(point.froude(), 4) / point.friction());
        double[] y = slow.each(point -> point.total() / point.friction());
        LinearFit line = LeastSquares.polynomial(x, y, 1);
        Estimate formFactor = line.coefficient(0);
        double uncertainty = Objects.requireNonNull(formFactor.uncertainty());
        if (formFactor.value() < 1 || formFactor.value() > LARGEST_LIKELY || uncertainty > LARGEST_UNCERTAINTY) {
            findings.warn(
                    "doubtful-form-factor",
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
}
