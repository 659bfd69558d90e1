package org.towtank.campaign.data;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.SteadyLoads;
import org.towtank.numerics.SteadyStretch;

/**
 * A whole carriage record, averaged over its steady stretch so that it counts as one point.
 *
 * @param uncertainties of the recorded quantities' means, from the scatter between parts of the window
 */
public record SteadyRun(Point point, Window window, Map<String, Double> uncertainties) {
    private static final int PARTS = 8;
    private static final double SHORTEST_SECONDS = 2;

    /** A quantity's mean with its scatter; exact if it is a key of the run. */
    public Estimate estimate(String quantity) {
        Double uncertainty = uncertainties.get(quantity);
        return uncertainty == null
                ? Estimate.exact(point.value(quantity))
                : Estimate.of(point.value(quantity), uncertainty, PARTS - 1);
    }

    /** The window is the user's; else it is found from the speed channel, or for want of one from the loads. */
    public static SteadyRun of(Run run) {
        SteadyStretch stretch = run.hasWindow() || hasMeasuredSpeed(run)
                ? stretchOf(run)
                : run.choices().hold("steady loads", () -> stretchByLoads(run));
        Window window = timesOf(stretch, run);
        if (window.duration() < SHORTEST_SECONDS) {
            run.warn(
                    RecordWarnings.SHORT_WINDOW,
                    "only %.2f s are averaged. Record at least %.0f s at steady speed.",
                    window.duration(),
                    SHORTEST_SECONDS);
        }
        Map<String, Double> means = new HashMap<>(run.constants().values());
        Map<String, Double> uncertainties = new HashMap<>();
        run.recorded().forEach((name, series) -> {
            means.put(name, mean(series, stretch.start(), stretch.end()));
            Double uncertainty = meanOfParts(series, stretch).uncertainty();
            if (uncertainty != null) {
                uncertainties.put(name, uncertainty);
            }
        });
        return new SteadyRun(new Point(run.name(), means, run.constants().labels()), window, uncertainties);
    }

    /** The user's window, the stretch at steady speed, or else the whole record. The loads may oscillate in it. */
    public static Window windowOf(Run run) {
        return timesOf(stretchOf(run), run);
    }

    private static SteadyStretch stretchOf(Run run) {
        String speed = Quantity.SPEED.name();
        return run.hasWindow() || !run.isRecorded(speed)
                ? new SteadyStretch(0, run.size())
                : run.choices().hold("steady speed", () -> SteadyStretch.of(run.series(speed), run.step()));
    }

    /** A column that never varies holds the speed that was set, at rest too. */
    private static boolean hasMeasuredSpeed(Run run) {
        return run.isRecorded(Quantity.SPEED.name()) && !isConstant(run.series(Quantity.SPEED.name()));
    }

    static boolean isConstant(double[] series) {
        return Arrays.stream(series).allMatch(value -> value == series[0]);
    }

    private static SteadyStretch stretchByLoads(Run run) {
        if (run.loads().isEmpty()) {
            return new SteadyStretch(0, run.size());
        }
        SteadyLoads found = SteadyLoads.of(run.loads().stream().map(run::series).toList());
        Window window = timesOf(found.stretch(), run);
        if (found.verdict() == SteadyLoads.Verdict.FOUND) {
            run.warn(
                    RecordWarnings.UNSTEADY_IN_PART,
                    "it has no measured speed, and its loads are steady only from %.1f to %.1f s, which is what is averaged.",
                    window.from(),
                    window.to());
        } else if (found.verdict() == SteadyLoads.Verdict.DOUBTFUL) {
            run.warn(
                    RecordWarnings.UNSTEADY,
                    "its loads are not steady, and no one stretch of them plainly is. The mean from %.1f to %.1f s may hold rest or acceleration. Set the run's \"window\", or record the speed.",
                    window.from(),
                    window.to());
        }
        return found.stretch();
    }

    private static Window timesOf(SteadyStretch stretch, Run run) {
        return new Window(run.times()[stretch.start()], run.times()[stretch.end() - 1]);
    }

    /** Neighbouring samples are not independent, but the means of long parts nearly are. */
    static Estimate meanOfParts(double[] series, SteadyStretch stretch) {
        long length = (long) stretch.end() - stretch.start();
        int parts = (int) Math.min(PARTS, length);
        return Estimate.meanOf(IntStream.range(0, parts)
                .mapToDouble(part -> mean(
                        series,
                        stretch.start() + (int) (length * part / parts),
                        stretch.start() + (int) (length * (part + 1) / parts)))
                .toArray());
    }

    private static double mean(double[] series, int start, int end) {
        return Arrays.stream(series, start, end).average().orElseThrow();
    }
}
