package org.towtank.calibration.head;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathUtils;
import org.towtank.campaign.data.Columns;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.data.SteadyRun;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.units.Dimension;
import org.towtank.numerics.units.Unit;

/** The columns and runs that a calibration and a survey have in common. */
public final class PressureRecords {
    private static final double MOST_ANGLE_SCATTER = Math.toRadians(1);

    private PressureRecords() {}

    /** The probe, the kind's own quantities, the stream and the ports. */
    public static List<Quantity> quantities(Quantity... own) {
        List<Quantity> quantities = new ArrayList<>();
        quantities.add(Quantity.label("probe", "the probe's id").alsoCalled("Зонд", "探针"));
        quantities.addAll(List.of(own));
        quantities.add(Quantity.SPEED);
        quantities.add(Quantity.load("q", "the stream's dynamic pressure, in place of its speed", Dimension.PRESSURE));
        quantities.add(Quantity.of("temperature", "the water's, if not the campaign's", Dimension.TEMPERATURE.si()));
        for (int port = 1; port <= 6; port++) {
            quantities.add(Quantity.load("p" + port, "pressure at port " + port, Dimension.PRESSURE)
                    .perProbe());
        }
        return quantities;
    }

    public static Quantity angle(String name, String description, String... synonyms) {
        return Quantity.of(name, description, Unit.DEGREE).alsoCalled(synonyms);
    }

    public static void require(Columns columns) {
        for (String port : List.of("p1", "p2", "p3", "p4", "p5")) {
            if (columns.present().stream().noneMatch(column -> column.endsWith("." + port))) {
                columns.requireAny(port);
            }
        }
        columns.requireAny("speed", "q");
        if (!columns.has("q") && !columns.has("temperature")) {
            double unused = columns.campaign().at("water").density();
        }
    }

    /** Averages the steady stretch. An angle may pass through a full turn's end there, but must otherwise stand still. */
    public static SteadyRun average(Run run, List<String> angles) {
        SteadyRun steady = SteadyRun.of(run);
        Map<String, Double> means = new HashMap<>(steady.point().values());
        int start = run.indexAt(steady.window().from());
        int end = run.indexAt(steady.window().to()) + 1;
        run.recorded().forEach((name, series) -> {
            if (angles.contains(name.substring(name.lastIndexOf('.') + 1))) {
                double[] unwrapped = Arrays.stream(series, start, end)
                        .map(angle -> MathUtils.normalizeAngle(angle, series[start]))
                        .toArray();
                double scatter = Math.sqrt(StatUtils.variance(unwrapped));
                if (scatter > MOST_ANGLE_SCATTER) {
                    throw Refusal.of(
                            "%s moves by %.1f° rms while the pressures are averaged. List the file once per setting, each with its \"name\" and \"window\".",
                            name, Math.toDegrees(scatter));
                }
                means.put(name, StatUtils.mean(unwrapped));
            }
        });
        return new SteadyRun(new Point(run.name(), means, steady.point().labels()), steady.window(), Map.of());
    }
}
