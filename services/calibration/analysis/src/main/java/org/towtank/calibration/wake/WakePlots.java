package org.towtank.calibration.wake;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.towtank.calibration.wake.Contours.Node;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Plot;
import org.towtank.campaign.result.Plot.Axis;
import org.towtank.campaign.result.Plot.Series;
import org.towtank.numerics.Estimate;

/** The propeller disc as seen from astern, each component round the circles, and the means along the radius. */
final class WakePlots {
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
        for (FlowComponent component : FlowComponent.values()) {
            findings.plot(roundCircles(circles, component));
        }
    }

    /** Those of the table {@code radii}. */
    static void writeMeans(List<Circle> circles, Findings findings) {
        List<Series> series = new ArrayList<>();
        double[] radii = column(circles, Circle::radius);
        for (FlowComponent component : FlowComponent.values()) {
            List<Estimate> means = findings.table("radii").rows().stream()
                    .map(row -> Objects.requireNonNull(row.estimates().get(component.key())))
                    .toList();
            series.add(Series.points(component.key(), radii, column(means, Estimate::value)));
            series.add(Series.fitted(component.key(), radii, means.toArray(Estimate[]::new)));
        }
        findings.plot(Plot.of("radial", "Means by radius", new Axis("radius", "m"), new Axis("mean", ""), series));
    }

    /** The field with its contours; or, where nothing can be said between the stations, the stations alone. */
    private static List<Series> axial(List<Circle> circles, List<Station> stations) {
        List<Circle> drawn = circles.stream().filter(Circle::hasProfile).toList();
        if (drawn.size() < 2) {
            return List.of(Series.field(
                    "vx",
                    column(stations, Station::y),
                    column(stations, Station::z),
                    column(stations, station -> station.flow().vx())));
        }
        AxialField field = AxialField.of(drawn);
        List<Node> nodes = field.nodes();
        List<Series> series = new ArrayList<>();
        series.add(Series.field("vx", column(nodes, Node::x), column(nodes, Node::y), column(nodes, Node::value)));
        for (int step = 0; step <= 2 * LEVELS_PER_UNIT; step++) {
            double level = (double) step / LEVELS_PER_UNIT;
            for (List<Node> line : Contours.at(level, field.mesh())) {
                series.add(Series.line(
                        String.format(Locale.ROOT, "vx = %.2f", level), column(line, Node::x), column(line, Node::y)));
            }
        }
        return series;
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
            if (circle.hasProfile()) {
                Profile profile = Profile.of(circle, component);
                for (List<Double> arc : measuredArcs(circle, component)) {
                    series.add(Series.line(name, column(arc, Math::toDegrees), column(arc, profile::at)));
                }
            }
        }
        return Plot.of(
                component.key(),
                component.key() + " round the disc",
                new Axis("θ", "deg"),
                new Axis(component.key(), ""),
                series);
    }

    /** The angles to draw from 0 to 2π, in stretches that unmeasured sectors part. */
    private static List<List<Double>> measuredArcs(Circle circle, FlowComponent component) {
        double[] angles = DoubleStream.concat(
                        Arrays.stream(AxialField.angles(List.of(circle), component)), DoubleStream.of(Circle.TURN))
                .toArray();
        List<List<Double>> arcs = new ArrayList<>();
        boolean continues = false;
        for (int k = 1; k < angles.length; k++) {
            boolean isMeasured = circle.covers((angles[k - 1] + angles[k]) / 2);
            if (isMeasured && !continues) {
                arcs.add(new ArrayList<>(List.of(angles[k - 1])));
            }
            if (isMeasured) {
                arcs.get(arcs.size() - 1).add(angles[k]);
            }
            continues = isMeasured;
        }
        return arcs;
    }

    private static <T> double[] column(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }
}
