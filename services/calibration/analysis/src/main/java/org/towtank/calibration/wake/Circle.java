package org.towtank.calibration.wake;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.towtank.numerics.Choices;

/**
 * The stations of one radius.
 *
 * @param azimuths by rising θ, starting after the widest gap
 * @param fit of the highest order that the angles can carry
 */
record Circle(
        double radius,
        List<Azimuth> azimuths,
        List<Sector> unmeasured,
        FourierFit fit,
        Map<FlowComponent, Harmonics> components) {
    static final double TURN = 2 * Math.PI;

    /** Of the largest radius: within this, radii are one. */
    private static final double SAME_RADIUS = 0.002;

    /** By rising radius. */
    static List<Circle> allOf(List<Station> stations, Choices choices) {
        List<Station> sorted = new ArrayList<>(stations);
        sorted.sort(Comparator.comparingDouble(Station::radius));
        double tolerance = SAME_RADIUS * sorted.get(sorted.size() - 1).radius();
        List<Circle> circles = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= sorted.size(); end++) {
            if (end == sorted.size()
                    || sorted.get(end).radius() - sorted.get(end - 1).radius() > tolerance) {
                circles.add(of(sorted.get((start + end) / 2).radius(), sorted.subList(start, end), choices));
                start = end;
            }
        }
        return circles;
    }

    int order() {
        return fit.order();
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

    private static Circle of(double radius, List<Station> stations, Choices choices) {
        List<Azimuth> azimuths = Azimuth.allOf(stations);
        FourierFit fit =
                choices.hold("order", () -> FourierFit.highest(azimuths)).through(azimuths);
        Map<FlowComponent, Harmonics> components = new EnumMap<>(FlowComponent.class);
        for (FlowComponent component : FlowComponent.values()) {
            components.put(component, new Harmonics(fit.coefficients(component)));
        }
        return new Circle(radius, azimuths, Sector.unmeasured(Sector.between(azimuths)), fit, components);
    }
}
