package org.towtank.calibration.wake;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import org.towtank.numerics.ErrorSource;
import org.towtank.numerics.Estimate;

/** The errors that a survey's own points give to one component: their noise, and what lies between them. */
final class SurveyErrors {
    private final List<Circle> circles;
    private final FlowComponent component;
    private final List<Optional<CircleScatter>> scatters;

    /** A gap or a peak hides much the same at every radius, so each of these is one error. */
    private final ErrorSource sectors = ErrorSource.named("unmeasured sectors", Double.POSITIVE_INFINITY);

    private final ErrorSource steps = ErrorSource.named("steps in theta", Double.POSITIVE_INFINITY);

    SurveyErrors(List<Circle> circles, FlowComponent component) {
        this.circles = circles;
        this.component = component;
        scatters = CircleScatter.allOf(circles, component);
    }

    /**
     * The error of a mean or an amplitude.
     *
     * @param shares of the circle's stations in it
     */
    Estimate ofHarmonic(int circle, int order, double[] shares) {
        return scatters.get(circle)
                .map(scatter -> Estimate.of(0, scatter.deviation() * gain(circle, shares), scatter.freedom())
                        // A narrow peak adds twice as much to each amplitude as to the mean.
                        .plus(between(circle, scatter).times(order == 0 ? 1 : 2)))
                .orElse(Estimate.withoutUncertainty(0));
    }

    /**
     * The error of a weighted sum of the circles' means. Probes that are read at once share noise, such as the speed's,
     * so their misses are added point by point before they are squared.
     */
    Estimate ofMeans(double[] weights, List<double[]> shares) {
        Estimate error = Estimate.exact(0);
        List<CircleScatter> rakes = new ArrayList<>();
        for (int i = 0; i < weights.length; i++) {
            CircleScatter scatter = scatters.get(i).orElse(null);
            if (scatter == null && circles.get(i).radius() > 0) {
                return Estimate.withoutUncertainty(0);
            }
            if (scatter != null) {
                join(rakes, scatter, weights[i] * gain(i, shares.get(i)));
                error = error.plus(between(i, scatter).times(weights[i]));
            }
        }
        for (CircleScatter rake : rakes) {
            error = error.plus(Estimate.of(0, rake.deviation(), rake.freedom()));
        }
        return error;
    }

    private static void join(List<CircleScatter> rakes, CircleScatter scatter, double factor) {
        Map<String, Double> misses = new LinkedHashMap<>(scatter.misses());
        misses.replaceAll((point, miss) -> factor * miss);
        int freedom = scatter.freedom();
        for (CircleScatter rake : List.copyOf(rakes)) {
            if (!Collections.disjoint(rake.misses().keySet(), scatter.misses().keySet())) {
                rake.misses().forEach((point, miss) -> misses.merge(point, miss, Double::sum));
                freedom = Math.max(freedom, rake.freedom());
                rakes.remove(rake);
            }
        }
        rakes.add(new CircleScatter(misses, freedom, 0));
    }

    /** An uncertainty per unit of the circle's scatter. A mirror image repeats its station's noise. */
    private double gain(int circle, double[] ofStations) {
        List<Station> stations = circles.get(circle).stations();
        double[] shares = MathArrays.ebeMultiply(ofStations, CircleScatter.noise(stations, component));
        if (stations.stream().noneMatch(Station::isImage)) {
            return Math.sqrt(StatUtils.sumSq(shares));
        }
        Map<Integer, Double> byReading = new LinkedHashMap<>();
        for (int i = 0; i < shares.length; i++) {
            Station station = stations.get(i);
            byReading.merge(
                    station.row(), station.isImage() && component.isOdd() ? -shares[i] : shares[i], Double::sum);
        }
        return Math.sqrt(
                byReading.values().stream().mapToDouble(share -> share * share).sum());
    }

    /** What the mean may miss between the angles. */
    private Estimate between(int index, CircleScatter scatter) {
        Estimate error = scatter.folded() > 0 ? Estimate.of(0, steps, scatter.folded()) : Estimate.exact(0);
        Circle circle = circles.get(index);
        if (circle.unmeasured().isEmpty()) {
            return error;
        }
        double share = circle.unmeasured().stream().mapToDouble(Sector::width).sum() / Circle.TURN;
        var values =
                circle.azimuths().stream().mapToDouble(at -> at.mean(component)).summaryStatistics();
        return error.plus(Estimate.of(0, sectors, share * (values.getMax() - values.getMin()) / 2));
    }
}
