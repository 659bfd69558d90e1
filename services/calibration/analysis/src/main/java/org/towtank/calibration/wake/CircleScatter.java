package org.towtank.calibration.wake;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.FDistribution;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import org.towtank.numerics.LeastSquares;
import org.towtank.numerics.LinearFit;

/**
 * The noise of one component round one circle. The highest series leaves next to nothing over, so its top third of
 * orders counts as noise too.
 *
 * @param misses by the point that was measured; their squares add up to the variance of a station whose {@link #noise} is 1
 * @param folded what harmonics above the highest order may add to the mean, if the top third holds more than noise
 */
record CircleScatter(Map<String, Double> misses, int freedom, double folded) {
    /** The confidence at which the top orders count as the wake's own. */
    private static final double SURE = 0.995;

    /** Of the carriage's speed. It keeps one stalled reading from setting a whole circle's noise. */
    private static final double SLOWEST = 0.2;

    /**
     * By circle; empty where no point is to spare. A sharp peak reaches into the top orders. If it lies in the centre
     * plane, as a single-screw hull's does, the part that is not symmetric is still noise, and then serves alone.
     */
    static List<Optional<CircleScatter>> allOf(List<Circle> circles, FlowComponent component) {
        List<Optional<CircleScatter>> whole =
                circles.stream().map(circle -> aboutSeries(circle, component)).toList();
        List<Optional<CircleScatter>> lopsided =
                circles.stream().map(circle -> lopsided(circle, component)).toList();
        double[] squares = new double[2];
        int[] freedoms = new int[2];
        for (int i = 0; i < circles.size(); i++) {
            if (whole.get(i).isPresent() && lopsided.get(i).isPresent()) {
                CircleScatter all = whole.get(i).get();
                CircleScatter part = lopsided.get(i).get();
                squares[0] += all.squares() - part.squares();
                freedoms[0] += all.freedom - part.freedom;
                squares[1] += part.squares();
                freedoms[1] += part.freedom;
            }
        }
        boolean hasPeak = freedoms[0] > 0
                && squares[0] > 0
                && squares[1] > 0
                && new FDistribution(freedoms[0], freedoms[1])
                                .cumulativeProbability(squares[0] / freedoms[0] / (squares[1] / freedoms[1]))
                        > SURE;
        return hasPeak
                ? IntStream.range(0, circles.size())
                        .mapToObj(i -> lopsided.get(i).or(() -> whole.get(i)))
                        .toList()
                : whole;
    }

    /** Each station's, but for a factor. A velocity is the root of a pressure, so a slow flow reads with more noise. */
    static double[] noise(List<Station> stations, FlowComponent component) {
        return stations.stream()
                .mapToDouble(station -> component == FlowComponent.CP
                        ? 1
                        : 1 / Math.max(SLOWEST, station.flow().v()))
                .toArray();
    }

    double deviation() {
        return Math.sqrt(
                misses.values().stream().mapToDouble(miss -> miss * miss).sum());
    }

    private double squares() {
        return freedom * deviation() * deviation();
    }

    private static int smoothOrder(Circle circle) {
        return circle.order() - circle.order() / 3;
    }

    /** Mirror images are no further measurements, but allow only the terms that have their symmetry. */
    private static Optional<CircleScatter> aboutSeries(Circle circle, FlowComponent component) {
        List<Station> measured =
                circle.stations().stream().filter(station -> !station.isImage()).toList();
        boolean isMirrored = measured.size() < circle.stations().size();
        int[] kept = IntStream.rangeClosed(0, 2 * smoothOrder(circle))
                .filter(term -> !isMirrored || term == 0 || isSymmetric(term, component))
                .toArray();
        if (measured.size() <= kept.length) {
            return Optional.empty();
        }
        double[][] design = measured.stream()
                .map(station -> FourierFit.terms(station.theta(), smoothOrder(circle)))
                .map(terms ->
                        Arrays.stream(kept).mapToDouble(term -> terms[term]).toArray())
                .toArray(double[][]::new);
        LinearFit fit = LeastSquares.fit(
                design,
                measured.stream()
                        .mapToDouble(station -> component.of(station.flow()))
                        .toArray());
        double[] noise = noise(measured, component);
        double expected = IntStream.range(0, noise.length)
                .mapToDouble(i -> (1 - fit.design().leverage(design[i])) * noise[i] * noise[i])
                .sum();
        return Optional.of(new CircleScatter(
                byPoint(measured, fit.residuals(), 1 / Math.sqrt(expected)), fit.degreesOfFreedom(), 0));
    }

    /** From the top orders' terms that a symmetric wake does not have. */
    private static Optional<CircleScatter> lopsided(Circle circle, FlowComponent component) {
        List<Station> stations = circle.stations();
        int orders = circle.order() - smoothOrder(circle);
        if (orders == 0 || stations.stream().anyMatch(Station::isImage)) {
            return Optional.empty();
        }
        double[] coefficients = circle.harmonics(component).coefficients();
        double[] misses = new double[stations.size()];
        double[] noise = noise(stations, component);
        double variance = 0;
        for (int term = 2 * smoothOrder(circle) + 1; term < coefficients.length; term++) {
            if (!isSymmetric(term, component)) {
                double[] combination = new double[coefficients.length];
                combination[term] = 1;
                double[] shares = circle.fit().stationShares(combination);
                double gain = StatUtils.sumSq(MathArrays.ebeMultiply(shares, noise));
                variance += coefficients[term] * coefficients[term] / gain / orders;
                for (int i = 0; i < misses.length; i++) {
                    misses[i] += coefficients[term] * shares[i] / gain;
                }
            }
        }
        double factor = variance == 0 ? 0 : Math.sqrt(variance / StatUtils.sumSq(misses));
        return Optional.of(new CircleScatter(byPoint(stations, misses, factor), orders, folded(circle, component)));
    }

    /**
     * The amplitude at twice the highest order, which folds into the mean. With a fall of f from half that order to all
     * of it, a bell-shaped peak falls by f⁴ more and a cusp by f².
     */
    private static double folded(Circle circle, FlowComponent component) {
        Harmonics harmonics = circle.harmonics(component);
        double top = harmonics.amplitude(circle.order());
        double middle = harmonics.amplitude((circle.order() + 1) / 2);
        return top < middle ? top * Math.pow(top / middle, 4) : top;
    }

    /** @param term an index of {@link FourierFit#terms} */
    private static boolean isSymmetric(int term, FlowComponent component) {
        return (term % 2 == 0) == component.isOdd();
    }

    private static Map<String, Double> byPoint(List<Station> stations, double[] misses, double factor) {
        Map<String, Double> byPoint = new LinkedHashMap<>();
        for (int i = 0; i < misses.length; i++) {
            // Two probes of one point may lie on one circle.
            String key = stations.get(i).point();
            byPoint.put(
                    byPoint.containsKey(key)
                            ? key + "/" + stations.get(i).flow().probe()
                            : key,
                    factor * misses[i]);
        }
        return byPoint;
    }
}
