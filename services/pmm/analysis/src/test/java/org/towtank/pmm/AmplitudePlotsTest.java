package org.towtank.pmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.towtank.pmm.SimulatedRun.sway;

import java.util.List;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.junit.jupiter.api.Test;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Plot;

class AmplitudePlotsTest {
    private final SimulatedCampaign campaign = new SimulatedCampaign(SimulatedHull.MODULUS).drifts(-10, 0, 5, 15);

    /** Validation: for v′ = a·cos θ, the first harmonic of Yv·v′ + Yv|v|·v′|v′| is Yv·a + 8/(3π)·Yv|v|·a². */
    @Test
    void theFirstHarmonicOfSwayIsTheClosedForms() {
        Plot.Series points = series(campaign.withProgramme().analyse(), "sway-harmonics-Y", "cos1", "points")
                .get(0);

        assertThat(points.labels()).containsExactly("sway-0.1", "sway-0.2", "sway-0.3", "sway-0.4", "sway-0.5");
        for (int i = 0; i < 5; i++) {
            double a = points.x().get(i);
            assertThat(points.y().get(i))
                    .isCloseTo(-0.015 * a - 0.035 * 8 / (3 * Math.PI) * a * a, withinPercentage(0.5));
        }
    }

    @Test
    void everySoundRunLiesOnACurve() {
        Findings findings = campaign.withProgramme()
                .with(sway(0.2).with(run -> run.period = 7.5))
                .analyse();
        List<Plot> plots = findings.plots().stream()
                .filter(plot -> plot.id().contains("-harmonics-"))
                .toList();

        assertThat(plots).hasSize(9);
        assertThat(series(findings, "sway-harmonics-Y", "sin1", "line"))
                .as("one for each period")
                .hasSize(2);
        for (Plot plot : plots) {
            for (Plot.Series points : plot.series().stream()
                    .filter(each -> each.style().equals("points"))
                    .toList()) {
                for (int i = 0; i < points.x().size(); i++) {
                    assertThat(miss(series(findings, plot.id(), points.name(), "line"), points, i))
                            .as(
                                    "%s %s %s",
                                    plot.id(), points.name(), points.labels().get(i))
                            .isCloseTo(0, within(3e-6));
                }
            }
        }
    }

    @Test
    void aBadRunLiesOffItsCurve() {
        campaign.withProgramme().runs.get(5).change("N", (t, n) -> 1.2 * n);
        Findings findings = campaign.analyse();
        Plot.Series points =
                series(findings, "yaw-harmonics-N", "sin1", "points").get(0);

        assertThat(miss(
                        series(findings, "yaw-harmonics-N", "sin1", "line"),
                        points,
                        points.labels().indexOf("yaw-0.3")))
                .isGreaterThan(0.1 * Math.abs(points.y().get(2)));
    }

    /** From the nearest curve that reaches the point's amplitude. */
    private static double miss(List<Plot.Series> curves, Plot.Series points, int index) {
        double least = Double.POSITIVE_INFINITY;
        for (Plot.Series curve : curves) {
            double end = curve.x().get(curve.x().size() - 1);
            if (points.x().get(index) < 1.001 * end) {
                double fitted = new SplineInterpolator()
                        .interpolate(numbers(curve.x()), numbers(curve.y()))
                        .value(Math.min(end, points.x().get(index)));
                least = Math.min(least, Math.abs(points.y().get(index) - fitted));
            }
        }
        return least;
    }

    private static double[] numbers(List<Double> list) {
        return list.stream().mapToDouble(number -> number).toArray();
    }

    private static List<Plot.Series> series(Findings findings, String id, String name, String style) {
        return findings.plots().stream()
                .filter(plot -> plot.id().equals(id))
                .flatMap(plot -> plot.series().stream())
                .filter(series -> series.name().equals(name) && series.style().equals(style))
                .toList();
    }
}
