package org.towtank.extrapolation.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.towtank.extrapolation.tows.Coefficients;
import org.towtank.extrapolation.tows.Repeats;
import org.towtank.extrapolation.tows.Tow;
import org.towtank.extrapolation.tows.Uncertainties;
import org.towtank.numerics.LeastSquares;
import org.towtank.numerics.LinearFit;

/**
 * How far the points of a resistance curve stray. No formula follows its humps and hollows, so each point is compared
 * with its own repeats, or else with a cubic through the two speeds on either side.
 *
 * @param share one point's standard deviation over its C_T; null if there are too few to tell
 */
record CurveScatter(@Nullable Double share, List<Tow> suspects) {
    private static final int FEWEST_COMPARISONS = 3;
    private static final int FEWEST_TO_SUSPECT = 5;
    private static final double SUSPECT_SHARE = 0.03;
    private static final double SUSPECT_DEVIATIONS = 4;

    private record Deviation(Coefficients point, double share) {}

    static CurveScatter of(List<Coefficients> points) {
        double[] all = shares(deviations(points));
        List<Coefficients> trusted = new ArrayList<>(points);
        List<Tow> suspects = new ArrayList<>();
        // One wild point also moves its neighbours' cubics, so it is set aside before the next is judged.
        for (var wild = wildest(trusted); wild.isPresent(); wild = wildest(trusted)) {
            suspects.add(wild.get().tow());
            trusted.remove(wild.get());
        }
        return new CurveScatter(
                all.length < FEWEST_COMPARISONS ? null : Math.sqrt(StatUtils.sumSq(all) / all.length), suspects);
    }

    private static Optional<Coefficients> wildest(List<Coefficients> points) {
        List<Deviation> deviations = deviations(points);
        if (deviations.size() < FEWEST_TO_SUSPECT) {
            return Optional.empty();
        }
        Deviation worst = deviations.stream()
                .max(Comparator.comparingDouble(deviation -> Math.abs(deviation.share)))
                .orElseThrow();
        double usual = Uncertainties.robust(shares(deviations(
                points.stream().filter(point -> !point.equals(worst.point)).toList())));
        return Math.abs(worst.share) > Math.max(SUSPECT_SHARE, SUSPECT_DEVIATIONS * usual)
                ? Optional.of(worst.point)
                : Optional.empty();
    }

    private static List<Deviation> deviations(List<Coefficients> points) {
        List<Repeats> speeds = Repeats.bySpeed(points);
        List<Deviation> deviations = new ArrayList<>();
        for (int i = 0; i < speeds.size(); i++) {
            Repeats here = speeds.get(i);
            if (here.size() > 1) {
                double unbias = Math.sqrt(here.size() / (here.size() - 1.0));
                here.points()
                        .forEach(point -> deviations.add(
                                new Deviation(point, unbias * (point.residuary() - here.residuary()) / point.total())));
            } else if (i > 0 && i + 1 < speeds.size()) {
                List<Repeats> around =
                        new ArrayList<>(speeds.subList(Math.max(0, i - 2), Math.min(speeds.size(), i + 3)));
                around.remove(here);
                deviations.add(fromNeighbours(here.points().get(0), around));
            }
        }
        return deviations;
    }

    private static Deviation fromNeighbours(Coefficients point, List<Repeats> around) {
        LinearFit curve = LeastSquares.polynomial(
                around.stream()
                        .mapToDouble(each -> each.speed() - point.speed())
                        .toArray(),
                around.stream().mapToDouble(Repeats::residuary).toArray(),
                around.size() - 1);
        double spread = Math.sqrt(1 + curve.design().leverage(LeastSquares.powers(0, around.size() - 1)));
        return new Deviation(point, (point.residuary() - curve.coefficients()[0]) / spread / point.total());
    }

    private static double[] shares(List<Deviation> deviations) {
        return deviations.stream().mapToDouble(Deviation::share).toArray();
    }
}
