package org.towtank.calibration.wake;

import java.util.List;
import java.util.Locale;
import org.towtank.calibration.Reports;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.ResultTable;
import org.towtank.numerics.Estimate;

/** The means and harmonics of each radius, and the nominal wake fraction. */
final class Disc {
    private Disc() {}

    static void write(List<Circle> circles, Findings findings) {
        circles.forEach(circle -> write(circle, findings));
        List<String> open = circles.stream()
                .filter(circle -> !circle.isClosed())
                .map(circle -> String.format(Locale.ROOT, "%.4g m", circle.radius()))
                .toList();
        if (!open.isEmpty()) {
            findings.warn(
                    "partial-circle",
                    "At the radii %s the points lie within half a turn: there are no harmonics, and the means hold for that arc only. Measure all round, or set options.symmetric.",
                    Reports.listed(open));
        }
        if (circles.size() > 1) {
            findings.value("wakeFraction", wakeFraction(circles), "1");
        } else {
            findings.warn("one-radius", "The wake fraction needs two radii or more, but there is one.");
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

    /** 1 − ∫ mean(vx)·r dr / ∫ r dr, by trapezoids over the measured radii. */
    private static Estimate wakeFraction(List<Circle> circles) {
        double flux = 0;
        double area = 0;
        double variance = 0;
        boolean hasUncertainty = true;
        for (int i = 0; i < circles.size(); i++) {
            double inner = circles.get(Math.max(i - 1, 0)).radius();
            double outer = circles.get(Math.min(i + 1, circles.size() - 1)).radius();
            double weight = circles.get(i).radius() * (outer - inner) / 2;
            Estimate part = circles.get(i).harmonics(FlowComponent.VX).mean().times(weight);
            flux += part.value();
            area += weight;
            if (part.uncertainty() != null) {
                variance += part.uncertainty() * part.uncertainty();
            } else if (weight > 0) {
                hasUncertainty = false;
            }
        }
        return new Estimate(1 - flux / area, hasUncertainty ? Math.sqrt(variance) / area : null);
    }
}
