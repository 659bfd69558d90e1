package org.towtank.calibration.wake;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.towtank.calibration.Reports;
import org.towtank.calibration.WarningCodes;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.ResultTable;
import org.towtank.numerics.Choices;
import org.towtank.numerics.Estimate;

/** The means and harmonics of each radius, and the nominal wake fraction. */
final class Disc {
    private Disc() {}

    static void write(List<Circle> circles, WakeErrors errors, Choices choices, Findings findings) {
        for (int i = 0; i < circles.size(); i++) {
            write(circles.get(i), i, errors, choices, findings);
        }
        warnOfSectors(circles, findings);
        List<Circle> open =
                circles.stream().filter(circle -> !circle.isClosed()).toList();
        if (!open.isEmpty()) {
            findings.warn(
                    WarningCodes.PARTIAL_CIRCLE,
                    "At the radii %s the points lie within half a turn: there are no harmonics, and the means hold for that arc only. Measure all round, or set options.symmetric.",
                    radii(open));
        }
        if (circles.size() > 1) {
            findings.value("wakeFraction", WakeFraction.of(circles, errors, choices), "1");
        } else {
            findings.warn(WarningCodes.ONE_RADIUS, "The wake fraction needs two radii or more, but there is one.");
        }
    }

    private static void write(Circle circle, int index, WakeErrors errors, Choices choices, Findings findings) {
        ResultTable.Row means =
                findings.table("radii").unit("m", "radius").addRow().with("radius", circle.radius());
        ResultTable table = findings.table("harmonics").unit("m", "radius").unit("deg", "phase");
        for (FlowComponent component : FlowComponent.values()) {
            Harmonics harmonics = circle.harmonics(component);
            // An amplitude that is lost in the noise has no slope, but its part along a held phase has.
            double[] phases = choices.hold(
                    "phases",
                    () -> IntStream.rangeClosed(0, circle.order())
                            .mapToDouble(harmonics::phase)
                            .toArray());
            for (int order = 0; order < phases.length; order++) {
                Estimate amplitude =
                        errors.ofHarmonic(index, component, order).plus(harmonics.along(order, phases[order]));
                table.addRow()
                        .with("radius", circle.radius())
                        .with("component", component.key())
                        .with("order", order)
                        .with("amplitude", amplitude)
                        .with("phase", Math.toDegrees(phases[order]));
                if (order == 0) {
                    means.with(component.key(), amplitude);
                }
            }
        }
        means.with("points", (int) circle.stations().stream()
                        .filter(station -> !station.isImage())
                        .count())
                .with("order", circle.order());
    }

    private static void warnOfSectors(List<Circle> circles, Findings findings) {
        Map<String, List<Circle>> bySector = new LinkedHashMap<>();
        for (Circle circle : circles.stream().filter(Circle::hasProfile).toList()) {
            for (Sector sector : circle.unmeasured()) {
                bySector.computeIfAbsent(sector.describe(), first -> new ArrayList<>())
                        .add(circle);
            }
        }
        if (!bySector.isEmpty()) {
            findings.warn(
                    WarningCodes.UNMEASURED_SECTOR,
                    "Nothing was measured %s. A peak there is missing from the means, the harmonics and the wake fraction. Measure those angles.",
                    Reports.listed(bySector.entrySet().stream()
                            .map(sector -> "between θ = " + sector.getKey() + " (r = " + radii(sector.getValue()) + ")")
                            .toList()));
        }
    }

    private static String radii(List<Circle> circles) {
        return Reports.listed(circles.stream()
                .map(circle -> String.format(Locale.ROOT, "%.4g m", circle.radius()))
                .toList());
    }
}
