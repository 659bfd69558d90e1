package org.towtank.campaign.data;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.SteadyStretch;

/**
 * A whole carriage record, averaged over its steady stretch so that it counts as one point.
 *
 * @param uncertainties of the recorded quantities' means, from the scatter between parts of the window
 */
public record SteadyRun(Point point, Window window, Map<String, Double> uncertainties) {
    private static final int PARTS = 8;
    private static final double SHORTEST_SECONDS = 2;

    /** The window is the user's; else it is found from the speed channel; without one it is the whole record. */
    public static SteadyRun of(Run run) {
        SteadyStretch stretch = stretchOf(run);
        Window window = timesOf(stretch, run);
        if (window.duration() < SHORTEST_SECONDS) {
            run.warn(
                    "short-window",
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

    /** The stretch that {@link #of} averages, for an analysis that wants more of it than its means. */
    public static Window windowOf(Run run) {
        return timesOf(stretchOf(run), run);
    }

    private static SteadyStretch stretchOf(Run run) {
        String speed = Quantity.SPEED.name();
        return run.hasWindow() || !run.isRecorded(speed)
                ? new SteadyStretch(0, run.size())
                : SteadyStretch.of(run.series(speed), run.step());
    }

    private static Window timesOf(SteadyStretch stretch, Run run) {
        return new Window(run.times()[stretch.start()], run.times()[stretch.end() - 1]);
    }

    /** Neighbouring samples are not independent, but the means of long parts nearly are. */
    private static Estimate meanOfParts(double[] series, SteadyStretch stretch) {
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
