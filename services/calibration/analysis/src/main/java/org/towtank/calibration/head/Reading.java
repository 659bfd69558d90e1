package org.towtank.calibration.head;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.keys.Settings;
import org.towtank.numerics.Refusal;

/**
 * What one point says of one probe. A point holds one probe, or many in columns such as {@code A1.p3}.
 *
 * @param probe empty if the point names none
 * @param prefix of this probe's columns
 */
public record Reading(Point point, String probe, String prefix) {
    public static final String NOT_FACING = "p2 − p6 is not positive";

    private static final List<String> PORTS = List.of("p1", "p2", "p3", "p4", "p5", "p6");

    /**
     * In input order, and within a point in the order of the known probes. A lone known probe need not be named. A probe
     * with no pressure in a point was not read there, or was left out of it.
     */
    public static List<Reading> of(List<Point> points, List<String> known) {
        List<Reading> readings = new ArrayList<>();
        for (Point point : points) {
            List<String> named = new ArrayList<>();
            for (String column : point.values().keySet()) {
                int dot = column.lastIndexOf('.');
                if (dot > 0 && column.startsWith("p", dot + 1) && !named.contains(column.substring(0, dot))) {
                    named.add(column.substring(0, dot));
                }
            }
            named.sort((a, b) -> Integer.compareUnsigned(known.indexOf(a), known.indexOf(b)));
            named.forEach(probe -> readings.add(new Reading(point, probe, probe + ".")));
            if (named.isEmpty() ? PORTS.stream().anyMatch(point::has) : point.has("p2")) {
                readings.add(
                        new Reading(point, point.label("probe").orElse(known.size() == 1 ? known.get(0) : ""), ""));
            }
        }
        return readings;
    }

    public String id() {
        return point.id();
    }

    /** Of this probe alone. */
    public OptionalDouble own(String quantity) {
        return point.optional(prefix.isEmpty() ? quantity : prefix + quantity);
    }

    /** @throws Refusal with a few words on what is missing */
    public Ports ports(int holes, Settings water) {
        double p1 = port("p1");
        double p3 = port("p3");
        double p4 = port("p4");
        double p5 = port("p5");
        double p6 = holes == 6 ? port("p6") : (p1 + p3 + p4 + p5) / 4;
        return new Ports(p1, port("p2"), p3, p4, p5, p6, dynamicPressure(water));
    }

    private double port(String name) {
        return own(name).orElseThrow(() -> new Refusal("port " + name + " is missing"));
    }

    private double dynamicPressure(Settings water) {
        double q = point.optional("q").orElseGet(() -> {
            double speed = point.optional("speed").orElseThrow(() -> new Refusal("the speed is missing"));
            return density(water) * speed * speed / 2;
        });
        if (q <= 0) {
            throw new Refusal("the speed or q is not positive");
        }
        return q;
    }

    private double density(Settings water) {
        return point.has("temperature") && !water.has("density")
                ? water.waterAt(point.value("temperature")).density()
                : water.density();
    }
}
