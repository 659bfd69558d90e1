package org.towtank.pmm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.data.Window;
import org.towtank.numerics.Refusal;

/**
 * Times a run from the photo switch. It pulses twice a period, but the flag has a width and is met from the other side
 * on the way back, so only every second edge is at zero phase.
 */
final class Trigger {
    /** Pulses closer than this share of the usual pause are one pulse that bounces. */
    private static final double BOUNCE = 0.2;
    /** In periods, how far an edge may be from where the one before foretells it. */
    private static final double JITTER = 0.01;
    /** In periods, how soon after the start an edge is the one that started the record. */
    private static final double PRE_TRIGGER = 0.1;

    private final Run run;
    private final List<Double> edges;

    /** @param highSamples how long it was on, bounces apart */
    private record Pulse(double rise, double fall, int highSamples) {}

    Trigger(Run run) {
        this.run = run;
        edges = debounced(pulses(run.times(), run.series(PmmKind.TRIGGER)));
    }

    /**
     * Empty if the switch does not pulse regularly for a whole period.
     *
     * @param motion the timing of y or psi, which tells the two edges of a period apart
     */
    Optional<Timing> timing(Window range, @Nullable Timing motion) {
        List<Double> within = edges.stream()
                .filter(edge -> edge >= range.from() - run.step() && edge <= range.to() + run.step())
                .toList();
        if (within.size() < 3) {
            return Optional.empty();
        }
        double[] spans = IntStream.range(2, within.size())
                .mapToDouble(i -> within.get(i) - within.get(i - 2))
                .toArray();
        double rough = Arrays.stream(spans).sorted().toArray()[spans.length / 2];
        double tolerance = JITTER * rough + 2 * run.step();
        int first = IntStream.range(0, spans.length)
                .filter(i -> Math.abs(spans[i] - rough) <= tolerance)
                .findFirst()
                .orElseThrow();
        List<Double> even = train(within, first, rough, tolerance);
        List<Double> odd = train(within, first + 1, rough, tolerance);
        if (2 * (even.size() + odd.size()) <= within.size()) {
            return Optional.empty();
        }
        double start = even.get(0);
        double end = Math.max(even.get(even.size() - 1), odd.get(odd.size() - 1));
        Window steady = motion != null
                ? range
                : new Window(
                        start - range.from() < 0.55 * rough ? range.from() : start,
                        range.to() - end < 0.55 * rough ? range.to() : end);
        Timing byEven = Timing.ofEvents(PmmKind.TRIGGER, seenRising(even), odd, rough, steady);
        Timing byOdd = Timing.ofEvents(PmmKind.TRIGGER, odd, seenRising(even), rough, steady);
        return Optional.of(isAtZeroPhase(byEven, byOdd, motion) ? byEven : byOdd);
    }

    private boolean isAtZeroPhase(Timing one, Timing other, @Nullable Timing motion) {
        if (motion != null) {
            return one.offPhase(motion.origin()) < other.offPhase(motion.origin());
        }
        double firstEdge = edges.get(0);
        boolean startedTheRecord = !run.hasWindow() && firstEdge - run.times()[0] < PRE_TRIGGER * one.period();
        if (startedTheRecord && Math.min(one.offPhase(firstEdge), other.offPhase(firstEdge)) < PRE_TRIGGER) {
            return one.offPhase(firstEdge) < other.offPhase(firstEdge);
        }
        // The edge on the way back comes early, by the flag's width.
        double late = Math.IEEEremainder(other.origin() - one.origin() - one.period() / 2, one.period());
        if (Math.abs(late) < run.step() && !run.isRecorded(PmmKind.SWAY)) {
            throw new Refusal(
                    "the trigger does not show which of its two pulses is zero phase. Record y, or start the record on the switch.");
        }
        return late < 0;
    }

    /** A pulse that was on when the record began rose at some unknown time before, so it is used only for want of others. */
    private List<Double> seenRising(List<Double> train) {
        return train.size() > 2 && train.get(0) <= run.times()[0] ? train.subList(1, train.size()) : train;
    }

    /** The edges that follow one another by whole periods, of which a gap may hide some. */
    private static List<Double> train(List<Double> edges, int first, double period, double tolerance) {
        List<Double> train = new ArrayList<>(List.of(edges.get(first)));
        for (double edge : edges.subList(first + 1, edges.size())) {
            double since = edge - train.get(train.size() - 1);
            if (since > period / 2 && Math.abs(Math.IEEEremainder(since, period)) <= tolerance) {
                train.add(edge);
            }
        }
        return train;
    }

    private static List<Pulse> pulses(double[] times, double[] signal) {
        double split = (StatUtils.min(signal) + StatUtils.max(signal)) / 2;
        double[] sums = new double[2];
        int above = 0;
        double roughness = 0;
        for (int i = 0; i < signal.length; i++) {
            int level = signal[i] > split ? 1 : 0;
            sums[level] += signal[i];
            above += level;
            roughness += i == 0 ? 0 : Math.abs(signal[i] - signal[i - 1]);
        }
        List<Pulse> pulses = new ArrayList<>();
        double low = sums[0] / (signal.length - above);
        double high = sums[1] / above;
        if (above == 0 || high - low < 3 * roughness / signal.length) {
            return pulses;
        }
        double half = (low + high) / 2;
        // A switch that is on nearly all the time pulses downwards.
        double sign = above > 0.75 * signal.length ? -1 : 1;
        for (int i = 0; i < signal.length; i++) {
            if (sign * (signal[i] - half) > 0) {
                int first = i;
                while (i + 1 < signal.length && sign * (signal[i + 1] - half) > 0) {
                    i++;
                }
                double rise = first == 0
                        ? times[0]
                        : times[first]
                                - (times[first] - times[first - 1])
                                        * (signal[first] - half)
                                        / (signal[first] - signal[first - 1]);
                pulses.add(new Pulse(rise, times[i], i - first + 1));
            }
        }
        return pulses;
    }

    /** The pulses' rising edges, without bounces and without spikes that are far shorter than the flag. */
    private static List<Double> debounced(List<Pulse> raw) {
        double holdOff = BOUNCE * usualPause(raw);
        List<Pulse> pulses = new ArrayList<>();
        for (Pulse pulse : raw) {
            int last = pulses.size() - 1;
            if (last >= 0 && pulse.rise - pulses.get(last).fall < holdOff) {
                Pulse before = pulses.get(last);
                boolean followsSpike = pulse.rise - before.fall > pulse.fall - pulse.rise + holdOff / 20
                        && pulse.highSamples > 4 * before.highSamples;
                pulses.set(
                        last,
                        followsSpike
                                ? pulse
                                : new Pulse(before.rise, pulse.fall, before.highSamples + pulse.highSamples));
            } else {
                pulses.add(pulse);
            }
        }
        int[] lengths = pulses.stream().mapToInt(Pulse::highSamples).sorted().toArray();
        return IntStream.range(0, pulses.size())
                .filter(i -> 4 * pulses.get(i).highSamples >= lengths[lengths.length / 2])
                .mapToObj(i -> pulses.get(i).rise)
                .toList();
    }

    /** The median pause by time spent in it, to which bounces add next to nothing. */
    private static double usualPause(List<Pulse> pulses) {
        double[] pauses = IntStream.range(1, pulses.size())
                .mapToDouble(i -> pulses.get(i).rise - pulses.get(i - 1).fall)
                .sorted()
                .toArray();
        double remaining = Arrays.stream(pauses).sum() / 2;
        for (double pause : pauses) {
            remaining -= pause;
            if (remaining <= 0) {
                return pause;
            }
        }
        return 0;
    }
}
