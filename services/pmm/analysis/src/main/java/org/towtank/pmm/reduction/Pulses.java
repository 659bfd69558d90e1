package org.towtank.pmm.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** Finds where the pulses of a switch begin, whatever its level and polarity. */
final class Pulses {
    /** As shares of the usual pause: breaks that are a bounce, and the hold-off after a pulse. */
    private static final double BOUNCE = 0.01;

    private static final double HOLD_OFF = 0.2;
    /** A pulse so many times shorter than the usual one is interference. */
    private static final int SPIKE = 4;

    private Pulses() {}

    /** @param samples for which it was on */
    private record Pulse(double rise, double fall, int samples) {}

    /** The crossings of half the level, between samples. A pulse that is on at the start begins there. */
    static List<Double> edges(double[] times, double[] signal) {
        List<Pulse> raw = crossings(times, signal);
        double pause =
                usualPause(IntStream.range(1, raw.size()).mapToDouble(i -> raw.get(i).rise - raw.get(i - 1).fall));
        List<Pulse> debounced = joined(raw, BOUNCE * pause);
        double usualSamples = debounced.stream()
                .mapToInt(Pulse::samples)
                .sorted()
                .skip(debounced.size() / 2)
                .findFirst()
                .orElse(0);
        List<Pulse> real = debounced.stream()
                .filter(pulse -> SPIKE * pulse.samples >= usualSamples
                        || pulse.rise == times[0]
                        || pulse.fall == times[times.length - 1])
                .toList();
        return joined(real, HOLD_OFF * pause).stream().map(Pulse::rise).toList();
    }

    private static List<Pulse> crossings(double[] times, double[] signal) {
        double split = (StatUtils.min(signal) + StatUtils.max(signal)) / 2;
        int above = 0;
        double roughness = 0;
        for (int i = 1; i < signal.length; i++) {
            above += signal[i] > split ? 1 : 0;
            roughness += Math.abs(signal[i] - signal[i - 1]) / signal.length;
        }
        // A switch that is high nearly all the time pulses downwards.
        double sign = above > 0.75 * signal.length ? -1 : 1;
        double[] on = levels(signal, sign, split, true);
        double[] off = levels(signal, sign, split, false);
        List<Pulse> pulses = new ArrayList<>();
        if (on.length == 0 || off.length == 0) {
            return pulses;
        }
        // A short pulse spends many of its samples on its flanks, so its level is above their median.
        double high = on[3 * on.length / 4];
        double low = off[off.length / 2];
        double half = (low + high) / 2;
        for (int i = 0; i < signal.length && high - low > 4 * roughness; i++) {
            if (sign * signal[i] > half) {
                int first = i;
                while (i + 1 < signal.length && sign * signal[i + 1] > half) {
                    i++;
                }
                int before = Math.max(0, first - 1);
                double past = first == 0 ? 0 : (signal[first] - sign * half) / (signal[first] - signal[before]);
                pulses.add(new Pulse(times[first] - past * (times[first] - times[before]), times[i], i - first + 1));
            }
        }
        return pulses;
    }

    /** The first few hundred samples on one side of the split, times the sign, in order. */
    private static double[] levels(double[] signal, double sign, double split, boolean on) {
        double[] levels = new double[Math.min(signal.length, 500)];
        int count = 0;
        for (int i = 0; i < signal.length && count < levels.length; i++) {
            if ((sign * (signal[i] - split) > 0) == on) {
                levels[count++] = sign * signal[i];
            }
        }
        Arrays.sort(levels, 0, count);
        return Arrays.copyOf(levels, count);
    }

    private static List<Pulse> joined(List<Pulse> pulses, double shorterThan) {
        List<Pulse> joined = new ArrayList<>();
        for (Pulse pulse : pulses) {
            int last = joined.size() - 1;
            if (last >= 0 && pulse.rise - joined.get(last).fall < shorterThan) {
                joined.set(
                        last, new Pulse(joined.get(last).rise, pulse.fall, joined.get(last).samples + pulse.samples));
            } else {
                joined.add(pulse);
            }
        }
        return joined;
    }

    /** The median pause by time spent in it, to which bounces add next to nothing. */
    private static double usualPause(DoubleStream all) {
        double[] pauses = all.sorted().toArray();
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
