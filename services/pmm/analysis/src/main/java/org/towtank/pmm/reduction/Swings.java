package org.towtank.pmm.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.data.Window;
import org.towtank.numerics.Refusal;

/** Times an oscillation from the mechanism's own position, and finds where it is past start-up and before run-down. */
final class Swings {
    private static final int LEVEL_SAMPLES = 1000;
    /** A crossing counts once the signal is this share of its amplitude past the middle. */
    private static final double HYSTERESIS = 0.25;

    private static final double TOLERANCE = 0.005;
    private static final double WIDEST_TOLERANCE = 0.05;
    private static final int CHECKS_PER_PERIOD = 16;

    private final Run run;
    private final String channel;
    private final Window range;
    private final double[] signal;
    private final double middle;
    private final double amplitude;
    private final double noise;
    private final List<Crossing> crossings = new ArrayList<>();

    /** @param area of the signal's distance from its middle, from the start of the range */
    private record Crossing(double time, boolean rising, double area) {}

    /** Two successive swings. Cycles overlap, as one begins at every crossing. */
    private record Cycle(Crossing start, Crossing end) {
        double duration() {
            return end.time - start.time;
        }

        double size() {
            return (end.area - start.area) / duration();
        }
    }

    /** @param least the smallest amplitude that is motion rather than play in the mechanism */
    Swings(Run run, String channel, Window range, double least) {
        this.run = run;
        this.channel = channel;
        this.range = range;
        signal = run.series(channel);
        int start = run.indexAt(range.from());
        int end = Math.min(run.size(), run.indexAt(range.to()) + 1);
        double[] levels = new double[Math.max(1, Math.min(LEVEL_SAMPLES, end - start - 2))];
        double[] bends = new double[levels.length];
        for (int k = 0; k < levels.length && end - start > 2; k++) {
            int i = start + 1 + (int) ((long) k * (end - start - 2) / levels.length);
            levels[k] = signal[i];
            bends[k] = Math.abs(signal[i - 1] - 2 * signal[i] + signal[i + 1]);
        }
        Arrays.sort(levels);
        Arrays.sort(bends);
        double low = levels[levels.length / 100];
        double high = levels[levels.length - 1 - levels.length / 100];
        middle = (high + low) / 2;
        amplitude = (high - low) / 2;
        noise = bends[bends.length / 2] / (0.6745 * Math.sqrt(6));
        if (amplitude > Math.max(least, 5 * noise)) {
            findCrossings(start, end);
        }
    }

    /** Whether the channel leaves its place, however briefly. */
    boolean moves() {
        return !crossings.isEmpty();
    }

    boolean oscillates() {
        return crossings.size() >= 3;
    }

    /** With the origin where this channel rises through its mean. Only for a channel that oscillates. */
    Timing timing() {
        List<Cycle> cycles = steadyCycles();
        List<Crossing> marks = cycles.stream()
                .flatMap(cycle -> Stream.of(cycle.start, cycle.end))
                .distinct()
                .sorted(Comparator.comparingDouble(Crossing::time))
                .toList();
        boolean rising = marks.get(0).rising;
        Map<Boolean, List<Double>> trains = marks.stream()
                .collect(Collectors.partitioningBy(
                        mark -> mark.rising == rising, Collectors.mapping(Crossing::time, Collectors.toList())));
        var core = new Window(marks.get(0).time, marks.get(marks.size() - 1).time);
        Timing fitted = Timing.ofEvents(
                channel,
                trains.getOrDefault(true, List.of()),
                trains.getOrDefault(false, List.of()),
                cycles.get(0).duration(),
                core);
        double period = fitted.period();
        return new Timing(channel, fitted.origin() + (rising ? 0 : period / 2), period, repeating(core, period));
    }

    private void findCrossings(int start, int end) {
        double[] times = run.times();
        double band = HYSTERESIS * amplitude;
        int side = 0;
        int lastOutside = start;
        double area = 0;
        double areaOutside = 0;
        for (int i = start + 1; i < end; i++) {
            double offset = signal[i] - middle;
            area += 0.5 * (Math.abs(offset) + Math.abs(signal[i - 1] - middle)) * (times[i] - times[i - 1]);
            if (Math.abs(offset) > band) {
                int now = offset > 0 ? 1 : -1;
                if (now == -side) {
                    crossings.add(crossing(lastOutside, i, areaOutside, area));
                }
                side = now;
                lastOutside = i;
                areaOutside = area;
            }
        }
    }

    /** Where a line through all samples of the passage meets the middle, which averages their noise. */
    private Crossing crossing(int first, int last, double areaBefore, double areaAfter) {
        double[] times = run.times();
        int count = last - first + 1;
        double slope = (signal[last] - signal[first]) / (times[last] - times[first]);
        double time = StatUtils.mean(times, first, count) - (StatUtils.mean(signal, first, count) - middle) / slope;
        double before = Math.pow(signal[first] - middle, 2);
        double share = before / (before + Math.pow(signal[last] - middle, 2));
        return new Crossing(time, slope > 0, areaBefore + share * (areaAfter - areaBefore));
    }

    /** The longest succession of full-sized cycles that are alike, at the tightest tolerance that the mechanism meets. */
    private List<Cycle> steadyCycles() {
        List<Cycle> all = IntStream.range(2, crossings.size())
                .mapToObj(i -> new Cycle(crossings.get(i - 2), crossings.get(i)))
                .toList();
        List<Cycle> unbroken = all.stream()
                .filter(cycle -> !hasGap(cycle.start.time, cycle.end.time, 0.02 * cycle.duration()))
                .toList();
        List<Cycle> cycles = unbroken.isEmpty() ? all : unbroken;
        double largest = cycles.stream().mapToDouble(Cycle::size).max().orElseThrow();
        long fullSized =
                cycles.stream().filter(cycle -> cycle.size() > 0.95 * largest).count();
        for (double tolerance = TOLERANCE; tolerance <= WIDEST_TOLERANCE; tolerance *= 2) {
            List<Cycle> longest = List.of();
            for (int first = 0; first < cycles.size(); first++) {
                int end = first;
                while (end < cycles.size() && isLike(cycles.get(end), cycles.get(first), tolerance)) {
                    end++;
                }
                if (end - first >= longest.size() && cycles.get(first).size() > 0.7 * largest) {
                    longest = cycles.subList(first, end);
                }
            }
            if (longest.size() >= Math.min(2, cycles.size()) && 2L * longest.size() >= fullSized) {
                return longest;
            }
        }
        throw Refusal.of(
                "%s never repeats itself within %.0f %%. Record more periods after the mechanism's start-up.",
                channel, 100 * WIDEST_TOLERANCE);
    }

    private static boolean isLike(Cycle cycle, Cycle other, double tolerance) {
        return Math.abs(cycle.size() / other.size() - 1) <= tolerance
                && Math.abs(cycle.duration() / other.duration() - 1) <= tolerance;
    }

    /** A cycle's size hides the tail of a ramp, so the ends are found anew: as far out as the signal repeats itself. */
    private Window repeating(Window core, double period) {
        double inset = Math.max(0, Math.min(period / 2, (core.duration() - period) / 2));
        double from = core.from() + inset;
        double to = core.to() - inset;
        double step = period / CHECKS_PER_PERIOD;
        var trace = new LinearInterpolant(run.times(), signal);
        DoubleUnaryOperator change =
                time -> hasGap(time, time + step, 0) || hasGap(time + period, time + period + step, 0)
                        ? 0
                        : Math.abs(trace.mean(time, time + step) - trace.mean(time + period, time + period + step));
        double tolerance = Math.max(TOLERANCE * amplitude, 6 * noise * Math.sqrt(Math.min(1, 2 * run.step() / step)));
        for (double time = from; time + period + step <= to; time += step) {
            tolerance = Math.max(tolerance, 2 * change.applyAsDouble(time));
        }
        while (from > range.from() && change.applyAsDouble(Math.max(range.from(), from - step)) <= tolerance) {
            from = Math.max(range.from(), from - step);
        }
        while (to < range.to() && change.applyAsDouble(Math.min(range.to(), to + step) - step - period) <= tolerance) {
            to = Math.min(range.to(), to + step);
        }
        // A smooth ramp ends within the tolerance, but its acceleration still shows in the loads.
        double margin = Math.max(0, Math.min(period / 4, (to - from - period) / 2));
        return new Window(from > range.from() ? from + margin : from, to < range.to() ? to - margin : to);
    }

    private boolean hasGap(double from, double to, double longerThan) {
        return run.gaps().stream().anyMatch(gap -> gap.duration() > longerThan && gap.from() < to && gap.to() > from);
    }
}
