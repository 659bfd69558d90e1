package org.towtank.calibration.probe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.towtank.calibration.head.CalibratedProbe;
import org.towtank.calibration.head.Characteristic;
import org.towtank.calibration.head.Region;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Plot;
import org.towtank.campaign.result.Plot.Axis;
import org.towtank.campaign.result.Plot.Series;

/** A probe's eight plots: its coefficients against the angles, and its surfaces over the calibrated region. */
final class ProbePlots {
    private static final int GRID_STEPS = 16;
    private static final Axis K_ALPHA = new Axis("Kα", "");
    private static final Axis K_DELTA = new Axis("Kδ", "");

    private ProbePlots() {}

    static void write(ProbeFit probe, Findings findings) {
        double[] alpha = probe.function(Characteristic.ALPHA).values();
        double[] delta = probe.function(Characteristic.DELTA).values();
        double[] gamma = IntStream.range(0, alpha.length)
                .mapToDouble(i -> Math.hypot(alpha[i], delta[i]))
                .toArray();
        double[] kAlpha = probe.data().column(point -> point.ports().kAlpha());
        double[] kDelta = probe.data().column(point -> point.ports().kDelta());
        findings.plot(againstAngle(probe, "kAlpha", "α", alpha, K_ALPHA, kAlpha));
        findings.plot(againstAngle(probe, "kDelta", "δ", delta, K_DELTA, kDelta));
        for (Characteristic name : List.of(Characteristic.KV, Characteristic.KP)) {
            double[] values = probe.function(name).values();
            findings.plot(againstAngle(probe, name.key(), "γ", gamma, new Axis(name.symbol(), ""), values));
        }
        List<Region.Corner> grid = gridWithin(probe.region());
        CalibratedProbe calibrated = probe.calibrated();
        probe.functions().forEach(function -> findings.plot(surface(probe, calibrated, function, grid)));
    }

    private static Plot againstAngle(ProbeFit probe, String id, String angle, double[] x, Axis axis, double[] y) {
        List<String> labels =
                probe.data().points().stream().map(Observation::id).toList();
        return Plot.of(
                probe.id() + "." + id,
                "Probe " + probe.id() + ": " + axis.label() + " against " + angle,
                new Axis(angle, "deg"),
                axis,
                List.of(Series.points(axis.label(), coarse(x), coarse(y)).labelled(labels)));
    }

    private static Plot surface(
            ProbeFit probe, CalibratedProbe calibrated, ProbeFit.Function function, List<Region.Corner> grid) {
        double[] z = grid.stream()
                .mapToDouble(place -> calibrated.at(function.name(), place.kAlpha(), place.kDelta()))
                .toArray();
        List<Region.Corner> outline = new ArrayList<>(probe.region().corners());
        outline.add(outline.get(0));
        String symbol = function.name().symbol();
        String form = probe.method().isTable()
                ? "look-up table"
                : "degree " + function.chosen().degree();
        return new Plot(
                probe.id() + "." + function.name().key() + "Surface",
                "Probe " + probe.id() + ": " + symbol + "(Kα, Kδ), " + form,
                K_ALPHA,
                K_DELTA,
                true,
                List.of(
                        Series.field(symbol, kAlphas(grid), kDeltas(grid), coarse(z)),
                        Series.line("calibrated region", kAlphas(outline), kDeltas(outline))));
    }

    private static List<Region.Corner> gridWithin(Region region) {
        List<Region.Corner> grid = new ArrayList<>();
        for (double y : steps(kDeltas(region.corners()))) {
            for (double x : steps(kAlphas(region.corners()))) {
                if (region.contains(x, y)) {
                    grid.add(new Region.Corner(x, y));
                }
            }
        }
        return grid;
    }

    private static double[] steps(double[] values) {
        double lowest = StatUtils.min(values);
        double span = StatUtils.max(values) - lowest;
        return IntStream.rangeClosed(0, GRID_STEPS)
                .mapToDouble(step -> lowest + span * step / GRID_STEPS)
                .toArray();
    }

    private static double[] kAlphas(List<Region.Corner> places) {
        return coarse(places.stream().mapToDouble(Region.Corner::kAlpha).toArray());
    }

    private static double[] kDeltas(List<Region.Corner> places) {
        return coarse(places.stream().mapToDouble(Region.Corner::kDelta).toArray());
    }

    /** Four decimals are more than these plots can show. */
    private static double[] coarse(double[] values) {
        return Arrays.stream(values).map(value -> Math.rint(value * 1e4) / 1e4).toArray();
    }
}
