package org.towtank.extrapolation.fairing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds the points that are likelier to be faults than to belong to the fit without them. A bad point also spoils its
 * neighbours' fits, so the worst is taken out before the next is judged.
 */
public final class Outliers {
    /** A smaller miss is never called a fault, however exact the other points are. */
    private static final double SMALLEST_SHARE = 0.02;

    private static final double STATED_DEVIATIONS = 4;
    /** Two bad points hide each other, so this many are taken out on trial beyond the last that was found. */
    private static final int LOOK_AHEAD = 2;
    /** Bounds the work. A campaign with more has a fault that is not in single points. */
    private static final int MOST = 25;

    private Outliers() {}

    /** @param share the point less the fit without it, relative to C_T */
    public record Found<T>(T point, double share) {}

    /**
     * @param misses of each of some points, from the fit of the rest of them; empty if they are too few to judge
     * @param statedNoise a point's own standard deviation relative to C_T, or 0
     * @param faultDensity the density below which a miss is a fault, shared among the points. It sets the false alarms
     */
    public static <T> List<Found<T>> worstFirst(
            List<T> points,
            Function<List<T>, List<Miss>> misses,
            ToDoubleFunction<T> statedNoise,
            double faultDensity) {
        List<T> kept = new ArrayList<>(points);
        List<Found<T>> tried = new ArrayList<>();
        int found = 0;
        double logOdds = 0;
        while (tried.size() < Math.min(found + LOOK_AHEAD, Math.min(MOST, points.size() / 3))) {
            List<Miss> all = misses.apply(kept);
            Optional<Integer> worst = IntStream.range(0, all.size())
                    .filter(i -> Math.abs(all.get(i).share())
                            > Math.max(SMALLEST_SHARE, STATED_DEVIATIONS * statedNoise.applyAsDouble(kept.get(i))))
                    .boxed()
                    .min(Comparator.comparingDouble(i -> all.get(i).logDensity()));
            if (worst.isEmpty()) {
                break;
            }
            int index = worst.get();
            tried.add(new Found<>(kept.remove(index), all.get(index).share()));
            logOdds += Math.log(faultDensity / points.size()) - all.get(index).logDensity();
            if (logOdds > 0) {
                found = tried.size();
                logOdds = 0;
            }
        }
        return List.copyOf(tried.subList(0, found));
    }
}
