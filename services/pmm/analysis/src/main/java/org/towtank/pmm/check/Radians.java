package org.towtank.pmm.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.hipparchus.stat.regression.SimpleRegression;
import org.towtank.campaign.result.Warning;
import org.towtank.campaign.result.WarningCode;
import org.towtank.pmm.trial.Force;
import org.towtank.pmm.trial.Term;
import org.towtank.pmm.trial.Trial;

/**
 * Finds steady angles that are radians, but were read as degrees. It looks at the points themselves, since such angles
 * are often too small to be fitted at all.
 */
public final class Radians {
    private static final double ONE_DEGREE = Math.toRadians(1);
    /** A smaller spread of a scaled load may be noise. */
    private static final double LEAST_SPREAD = 2e-4;

    private static final double LEAST_CORRELATION = 0.9;

    /**
     * @param largest the term's size that one radian, read as a degree, would give
     * @param steepest the slope of the load above which it is no ship's
     */
    private record Setting(
            String name, Term term, Force force, double largest, double steepest, String usual, String unit) {}

    private static final List<Setting> SETTINGS = List.of(
            new Setting("drift angles are under 1°", Term.V, Force.Y, ONE_DEGREE, 0.1, "0.002 to 0.05", "rad"),
            new Setting("rudder angles are under 1°", Term.D, Force.N, ONE_DEGREE, 0.025, "0.0005 to 0.006", "rad"),
            new Setting("steady r' are under 0.03", Term.R, Force.N, 0.03, 0.03, "0.001 to 0.006", "rad/s"));

    private Radians() {}

    public static List<Warning> check(List<Trial> trials) {
        List<Trial> points = trials.stream().filter(Trial::isSteady).toList();
        return SETTINGS.stream()
                .flatMap(setting -> check(setting, points).stream())
                .toList();
    }

    private static Optional<Warning> check(Setting setting, List<Trial> points) {
        if (points.stream().anyMatch(point -> point.peak(setting.term) > setting.largest)) {
            return Optional.empty();
        }
        var line = new SimpleRegression();
        var loads = new DescriptiveStatistics();
        for (Trial point : points) {
            // Where another setting is the larger, the load is that one's.
            boolean isOwn = Stream.of(Term.V, Term.D, Term.R)
                    .allMatch(other -> point.peak(other) <= Math.max(point.peak(setting.term), ONE_DEGREE / 20));
            if (isOwn && point.has(setting.force)) {
                double load = point.observed(setting.force).rows()[0];
                line.addData(point.rows(setting.term)[0], load);
                loads.addValue(load);
            }
        }
        boolean isSlip = line.getN() > 2
                && loads.getMax() - loads.getMin() > LEAST_SPREAD
                && Math.abs(line.getR()) > LEAST_CORRELATION
                && Math.abs(line.getSlope()) > setting.steepest;
        if (!isSlip) {
            return Optional.empty();
        }
        return Optional.of(WarningCode.IMPLAUSIBLE.saying(
                "All %s, yet %s comes to about %.2g, where ships have %s in size. They are probably in radians: write [%s] in the column's header.",
                setting.name, setting.term.nameFor(setting.force), line.getSlope(), setting.usual, setting.unit));
    }
}
