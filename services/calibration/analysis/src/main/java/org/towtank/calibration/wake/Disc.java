package org.towtank.calibration.wake;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.towtank.calibration.Reports;
import org.towtank.calibration.WarningCodes;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.ResultTable;

/** The means and harmonics of each radius, and the nominal wake fraction. */
final class Disc {
    private Disc() {}

    static void write(List<Circle> circles, Findings findings) {
        circles.forEach(circle -> write(circle, findings));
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
            findings.value("wakeFraction", WakeFraction.of(circles), "1");
        } else {
            findings.warn(WarningCodes.ONE_RADIUS, "The wake fraction needs two radii or more, but there is one.");
        }
    }

    private static void write(Circle circle, Findings findings) {
        ResultTable.Row means =
                findings.table("radii").unit("m", "radius").addRow().with("radius", circle.radius());
        ResultTable table = findings.table("harmonics").unit("m", "radius").unit("deg", "phase");
        for (FlowComponent component : FlowComponent.values()) {
            Harmonics harmonics = circle.harmonics(component);
            means.with(component.key(), harmonics.mean());
            for (int order = 0; order <= circle.order(); order++) {
                table.addRow()
                        .with("radius", circle.radius())
                        .with("component", component.key())
                        .with("order", order)
                        .with("amplitude", order == 0 ? harmonics.mean() : harmonics.amplitude(order))
                        .with("phase", order == 0 ? 0 : Math.toDegrees(harmonics.phase(order)));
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
