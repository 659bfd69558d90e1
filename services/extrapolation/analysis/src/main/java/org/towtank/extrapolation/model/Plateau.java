package org.towtank.extrapolation.model;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.stat.StatUtils;
import org.towtank.extrapolation.tows.Coefficients;
import org.towtank.extrapolation.tows.Configuration;
import org.towtank.extrapolation.tows.MissingData;
import org.towtank.extrapolation.tows.Repeats;
import org.towtank.extrapolation.tows.Uncertainties;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.LeastSquares;
import org.towtank.numerics.Refusal;

/** A submerged body's points at 1.0 &lt; Fr &lt; 1.2, where its waves have died away and C_R no longer changes. */
public final class Plateau {
    private static final double FROM = 1.0;
    private static final double TO = 1.2;
    private static final double CRITICAL_REYNOLDS = 2e7;
    /** The share of C_T by which C_R may change over a plateau that is called flat. */
    private static final double FLAT = 0.02;

    private static final int FEWEST_TO_JUDGE = 3;
    private static final double SUSPECT_DEVIATIONS = 4;

    private final ModelTest test;
    private final String name;
    private final Repeats points;

    /** @throws MissingData if no point lies on it */
    public Plateau(ModelTest test, Configuration configuration, List<Coefficients> all) {
        this.test = test;
        name = configuration.label();
        if (all.isEmpty()) {
            throw new MissingData(
                    "no-" + name, Refusal.of("no point has the configuration \"%s\". Tow the model so.", name));
        }
        if (all.stream().noneMatch(Plateau::holds)) {
            double critical = all.get(0).speed() / all.get(0).froude();
            throw new MissingData(
                    "no-plateau",
                    Refusal.of(
                            "no %s point lies on the plateau 1.0 < Fr < 1.2. Tow between %.2f and %.2f m/s.",
                            name, FROM * critical, TO * critical));
        }
        points = new Repeats(all.stream().filter(Plateau::holds).toList());
        checkReynolds();
        checkFlatness();
    }

    public static boolean holds(Coefficients point) {
        return point.froude() > FROM && point.froude() < TO;
    }

    public Estimate residuary() {
        Estimate mean = Estimate.meanOf(points.each(Coefficients::residuary));
        return new Estimate(mean.value(), Uncertainties.larger(mean.uncertainty(), points.noise()));
    }

    public double friction() {
        return points.mean(Coefficients::friction);
    }

    private void checkReynolds() {
        double least = StatUtils.min(points.each(point -> point.tow().reynolds()));
        if (least < CRITICAL_REYNOLDS) {
            test.findings()
                    .warn(
                            "low-reynolds",
                            "The %s plateau starts at Re = %.3g, below 2·10⁷, so the boundary layer may not be fully turbulent.",
                            name,
                            least);
        }
    }

    private void checkFlatness() {
        if (points.size() < FEWEST_TO_JUDGE) {
            test.findings()
                    .warn(
                            "few-points",
                            "The %s plateau has %d of the 3 points that would show it flat.",
                            name,
                            points.size());
        }
        double total = points.mean(Coefficients::total);
        double[] residuaries = points.each(Coefficients::residuary);
        double[] froudes = points.each(Coefficients::froude);
        double change = Math.sqrt(StatUtils.variance(residuaries));
        if (Repeats.bySpeed(points.points()).size() > 1) {
            double slope = LeastSquares.polynomial(froudes, residuaries, 1).coefficients()[1];
            change = Math.max(change, Math.abs(slope) * (StatUtils.max(froudes) - StatUtils.min(froudes)));
        }
        if (change > FLAT * total) {
            test.findings()
                    .warn(
                            "plateau-not-flat",
                            "Over the %s plateau C_R changes by more than 2 %% of C_T. Check the points, or tow deeper.",
                            name);
        }
        double median = StatUtils.percentile(residuaries, 50);
        double usual = Uncertainties.robust(
                Arrays.stream(residuaries).map(each -> each - median).toArray());
        points.points().stream()
                .filter(point ->
                        Math.abs(point.residuary() - median) > Math.max(FLAT * total, SUSPECT_DEVIATIONS * usual))
                .forEach(point -> test.suspect(point.tow()));
    }
}
