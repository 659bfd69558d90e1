package org.towtank.calibration.wake;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.towtank.calibration.wake.Contours.Node;
import org.towtank.calibration.wake.Contours.Triangle;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Plot;
import org.towtank.campaign.result.Plot.Axis;
import org.towtank.campaign.result.Plot.Series;

/** The propeller disc as seen from astern, each component round the circles, and the means along the radius. */
final class WakePlots {
    private static final int ANGLES = 72;
    private static final int STEPS_BETWEEN_CIRCLES = 3;
    /** Contours lie at multiples of a twentieth of the carriage speed, up to twice that speed. */
    private static final int LEVELS_PER_UNIT = 20;

    private static final Axis STARBOARD = new Axis("to starboard", "m");
    private static final Axis UP = new Axis("up", "m");

    private WakePlots() {}

    static void write(List<Circle> circles, Findings findings) {
        List<Station> stations =
                circles.stream().flatMap(circle -> circle.stations().stream()).toList();
        findings.plot(
                new Plot("axial", "Axial velocity, seen from astern", STARBOARD, UP, true, axial(circles, stations)));
        findings.plot(
                new Plot("crossFlow", "Cross flow, seen from astern", STARBOARD, UP, true, List.of(arrows(stations))));
        List<Series> means = new ArrayList<>();
        for (FlowComponent component : FlowComponent.values()) {
            findings.plot(roundCircles(circles, component));
            double[] radii = column(circles, Circle::radius);
            double[] values =
                    column(circles, circle -> circle.harmonics(component).mean().value());
            means.add(Series.points(component.key(), radii, values));
            means.add(Series.line(component.key(), radii, values));
        }
        findings.plot(Plot.of("radial", "Means by radius", new Axis("radius", "m"), new Axis("mean", ""), means));
    }

    /** The fitted field with its contours; or, where nothing can be said between the stations, the stations alone. */
    private static List<Series> axial(List<Circle> circles, List<Station> stations) {
        List<Circle> fitted = circles.stream()
                .filter(circle -> circle.order() > 0 && circle.radius() > 0)
                .toList();
        if (fitted.size() < 2) {
            return List.of(Series.field(
                    "vx",
                    column(stations, Station::y),
                    column(stations, Station::z),
                    column(stations, station -> station.flow().vx())));
        }
        List<List<Node>> rings = rings(fitted);
        List<Node> nodes = rings.stream().flatMap(List::stream).toList();
        List<Series> series = new ArrayList<>();
        series.add(Series.field("vx", column(nodes, Node::x), column(nodes, Node::y), column(nodes, Node::value)));
        List<Triangle> mesh = mesh(rings);
        for (int step = 0; step <= 2 * LEVELS_PER_UNIT; step++) {
            double level = (double) step / LEVELS_PER_UNIT;
            for (List<Node> line : Contours.at(level, mesh)) {
                series.add(Series.line(
                        String.format(Locale.ROOT, "vx = %.2f", level), column(line, Node::x), column(line, Node::y)));
            }
        }
        return series;
    }

    /** Each circle's harmonics, and straight lines between one circle and the next. */
    private static List<List<Node>> rings(List<Circle> circles) {
        List<List<Node>> rings = new ArrayList<>();
        for (int i = 1; i < circles.size(); i++) {
            Circle inner = circles.get(i - 1);
            Circle outer = circles.get(i);
            Harmonics within = inner.harmonics(FlowComponent.VX);
            Harmonics without = outer.harmonics(FlowComponent.VX);
            for (int step = i == 1 ? 0 : 1; step <= STEPS_BETWEEN_CIRCLES; step++) {
                double share = (double) step / STEPS_BETWEEN_CIRCLES;
                double radius = inner.radius() + share * (outer.radius() - inner.radius());
                rings.add(IntStream.range(0, ANGLES)
                        .mapToDouble(k -> Circle.TURN * k / ANGLES)
                        .mapToObj(theta -> new Node(
                                radius * Math.sin(theta),
                                radius * Math.cos(theta),
                                (1 - share) * within.at(theta) + share * without.at(theta)))
                        .toList());
            }
        }
        return rings;
    }

    private static List<Triangle> mesh(List<List<Node>> rings) {
        List<Triangle> mesh = new ArrayList<>();
        for (int i = 1; i < rings.size(); i++) {
            List<Node> inner = rings.get(i - 1);
            List<Node> outer = rings.get(i);
            for (int k = 0; k < ANGLES; k++) {
                int next = (k + 1) % ANGLES;
                mesh.add(new Triangle(inner.get(k), inner.get(next), outer.get(k)));
                mesh.add(new Triangle(inner.get(next), outer.get(next), outer.get(k)));
            }
        }
        return mesh;
    }

    private static Series arrows(List<Station> stations) {
        return Series.arrows(
                        "cross flow",
                        column(stations, Station::y),
                        column(stations, Station::z),
                        column(
                                stations,
                                at -> at.flow().vr() * Math.sin(at.theta())
                                        + at.flow().vt() * Math.cos(at.theta())),
                        column(
                                stations,
                                at -> at.flow().vr() * Math.cos(at.theta())
                                        - at.flow().vt() * Math.sin(at.theta())))
                .labelled(stations.stream().map(Station::point).toList());
    }

    private static Plot roundCircles(List<Circle> circles, FlowComponent component) {
        double[] degrees = IntStream.rangeClosed(0, ANGLES)
                .mapToDouble(k -> 360.0 * k / ANGLES)
                .toArray();
        List<Series> series = new ArrayList<>();
        for (Circle circle : circles) {
            String name = String.format(Locale.ROOT, "r = %.4g m", circle.radius());
            List<Station> measured = circle.stations().stream()
                    .filter(station -> !station.isImage())
                    .sorted(Comparator.comparingDouble(Station::theta))
                    .toList();
            series.add(Series.points(
                            name,
                            column(measured, station -> Math.toDegrees(station.theta())),
                            column(measured, station -> component.of(station.flow())))
                    .labelled(measured.stream().map(Station::point).toList()));
            if (circle.order() > 0) {
                Harmonics harmonics = circle.harmonics(component);
                double[] fitted = Arrays.stream(degrees)
                        .map(theta -> harmonics.at(Math.toRadians(theta)))
                        .toArray();
                series.add(Series.line(name, degrees, fitted));
            }
        }
        return Plot.of(
                component.key(),
                component.key() + " round the disc",
                new Axis("θ", "deg"),
                new Axis(component.key(), ""),
                series);
    }

    private static <T> double[] column(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }
}
