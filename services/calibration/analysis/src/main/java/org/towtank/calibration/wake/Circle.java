package org.towtank.calibration.wake;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * The stations of one radius.
 *
 * @param azimuths by rising θ, starting after the widest gap
 * @param order the highest harmonic that the angles can carry
 */
record Circle(
        double radius,
        List<Azimuth> azimuths,
        List<Sector> unmeasured,
        int order,
        Map<FlowComponent, Harmonics> components) {
    static final double TURN = 2 * Math.PI;

    /** Of the largest radius: within this, radii are one. */
    private static final double SAME_RADIUS = 0.002;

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

    List<Station> stations() {
        return azimuths.stream().flatMap(at -> at.stations().stream()).toList();
    }

    /** Whether the stations go round, rather than lie within one half. */
    boolean isClosed() {
        return unmeasured.stream().noneMatch(Sector::isOpen);
    }

    /** Whether it has the angles for a curve to be drawn through. */
    boolean hasProfile() {
        return radius > 0 && azimuths.size() >= Profile.FEWEST_ANGLES;
    }

    boolean covers(double theta) {
        return unmeasured.stream().noneMatch(sector -> sector.contains(theta));
    }

    Harmonics harmonics(FlowComponent component) {
        return Objects.requireNonNull(components.get(component));
    }

    private static Circle of(double radius, List<Station> stations) {
        List<Azimuth> azimuths = Azimuth.allOf(stations);
        List<Sector> unmeasured = Sector.unmeasured(Sector.between(azimuths));
        double unmeasuredShare = unmeasured.stream().mapToDouble(Sector::width).sum() / TURN;
        FourierFit fit = FourierFit.highest(azimuths);
        // The highest series leaves next to nothing over, so its top third of orders counts as scatter too.
        FourierFit smooth = FourierFit.of(azimuths, fit.order() - fit.order() / 3);
        Map<FlowComponent, Harmonics> components = new EnumMap<>(FlowComponent.class);
        for (FlowComponent component : FlowComponent.values()) {
            var values = azimuths.stream().mapToDouble(at -> at.mean(component)).summaryStatistics();
            double unseen = unmeasuredShare * (values.getMax() - values.getMin()) / 2;
            components.put(
                    component,
                    new Harmonics(fit, fit.coefficients(component), scatter(stations, smooth, component), unseen));
        }
        return new Circle(radius, azimuths, unmeasured, fit.order(), components);
    }

    /** Widened where there are mirror images, as those are not further measurements. */
    private static @Nullable Double scatter(List<Station> stations, FourierFit smooth, FlowComponent component) {
        double[] coefficients = smooth.coefficients(component);
        int freedom = stations.size() - coefficients.length;
        if (freedom < 1) {
            return null;
        }
        double squares = 0;
        for (Station station : stations) {
            double fitted =
                    MathArrays.linearCombination(coefficients, FourierFit.terms(station.theta(), smooth.order()));
            squares += Math.pow(component.of(station.flow()) - fitted, 2);
        }
        double measured =
                (double) stations.stream().filter(station -> !station.isImage()).count();
        return Math.sqrt(squares / freedom * stations.size() / measured);
    }
}
