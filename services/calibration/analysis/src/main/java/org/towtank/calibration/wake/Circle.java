package org.towtank.calibration.wake;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.towtank.numerics.LeastSquares;
import org.towtank.numerics.Underdetermined;

/**
 * The stations of one radius.
 *
 * @param stations by rising θ, starting after the widest gap
 * @param widestGap between neighbours, rad
 * @param order the highest harmonic that the angles can carry
 */
record Circle(double radius, List<Station> stations, double widestGap, int order, LeastSquares design) {
    static final int HIGHEST_ORDER = 8;
    static final double TURN = 2 * Math.PI;

    /** Of the largest radius: within this, radii are one. */
    private static final double SAME_RADIUS = 0.002;
    /** Nowhere on the circle may the fit be more than twice as uncertain as one point. */
    private static final double MOST_LEVERAGE = 4;

    private static final int TRIAL_ANGLES = 181;

    /** By rising radius. */
    static List<Circle> allOf(List<Station> stations) {
        List<Station> sorted = new ArrayList<>(stations);
        sorted.sort(Comparator.comparingDouble(Station::radius));
        double tolerance = SAME_RADIUS * sorted.get(sorted.size() - 1).radius();
        List<Circle> circles = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= sorted.size(); end++) {
            if (end == sorted.size()
                    || sorted.get(end).radius() - sorted.get(end - 1).radius() > tolerance) {
                circles.add(of(sorted.get((start + end) / 2).radius(), sorted.subList(start, end)));
                start = end;
            }
        }
        return circles;
    }

    /** Whether the stations go round, rather than lie within one half. */
    boolean isClosed() {
        return widestGap < Math.PI - Math.toRadians(1);
    }

    Harmonics harmonics(FlowComponent component) {
        double[] values = stations.stream()
                .mapToDouble(station -> component.of(station.flow()))
                .toArray();
        double measured =
                (double) stations.stream().filter(station -> !station.isImage()).count();
        var harmonics = new Harmonics(order, design.fit(values), Math.sqrt(values.length / measured));
        return order > 0 ? harmonics : harmonics.withMean(meanOverArc(values));
    }

    /** By trapezoids, so that closely spaced stations count no more than the arc they cover. */
    private double meanOverArc(double[] values) {
        double sum = 0;
        double arc = 0;
        for (int i = 0; i < values.length - (isClosed() ? 0 : 1); i++) {
            double step = gapAfter(stations, i);
            sum += step * (values[i] + values[(i + 1) % values.length]) / 2;
            arc += step;
        }
        return arc > Math.toRadians(1) ? sum / arc : design.fit(values).coefficients()[0];
    }

    private static Circle of(double radius, List<Station> unsorted) {
        List<Station> stations = new ArrayList<>(unsorted);
        stations.sort(Comparator.comparingDouble(Station::theta));
        int widest = IntStream.range(0, stations.size())
                .reduce((a, b) -> gapAfter(stations, b) >= gapAfter(stations, a) ? b : a)
                .orElseThrow();
        boolean oneAngle =
                stations.get(0).theta() == stations.get(stations.size() - 1).theta();
        double gap = oneAngle ? TURN : gapAfter(stations, widest);
        Collections.rotate(stations, -(widest + 1));
        var meanOnly = new Circle(radius, stations, gap, 0, design(stations, 0));
        for (int order = HIGHEST_ORDER; order > 0 && meanOnly.isClosed(); order--) {
            Optional<LeastSquares> design = carrying(stations, order);
            if (design.isPresent()) {
                return new Circle(radius, stations, gap, order, design.get());
            }
        }
        return meanOnly;
    }

    private static Optional<LeastSquares> carrying(List<Station> stations, int order) {
        try {
            LeastSquares design = design(stations, order);
            boolean isFirm = IntStream.range(0, TRIAL_ANGLES)
                    .allMatch(i -> design.leverage(Harmonics.terms(TURN * i / TRIAL_ANGLES, order)) <= MOST_LEVERAGE);
            return isFirm ? Optional.of(design) : Optional.empty();
        } catch (Underdetermined tooFewAngles) {
            return Optional.empty();
        }
    }

    private static LeastSquares design(List<Station> stations, int order) {
        return new LeastSquares(
                stations.stream()
                        .map(station -> Harmonics.terms(station.theta(), order))
                        .toArray(double[][]::new),
                2 * order + 1);
    }

    private static double gapAfter(List<Station> stations, int index) {
        double step = stations.get((index + 1) % stations.size()).theta()
                - stations.get(index).theta();
        return step < 0 ? step + TURN : step;
    }
}
