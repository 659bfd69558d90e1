package org.towtank.numerics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The steady stretch of a record that has no speed, as its loads show it. Noise, vibration and waves are steady; rest,
 * acceleration, a step and a trend are not.
 */
public record SteadyLoads(SteadyStretch stretch, Verdict verdict) {
    private static final int FEWEST_BLOCKS = 32;
    private static final int MOST_BLOCKS = 128;
    private static final int COARSE_BLOCKS = 18;
    private static final int SHORTEST_PLATEAU = 15;
    /** Of the load. A smaller change is not looked into. */
    private static final double LEAST_CHANGE = 0.02;

    private static final double LEAST_TREND = 0.05;
    private static final double LEAST_STEP = 0.25;
    private static final double HARMLESS = 0.005;
    /** A plateau is told from a wave's crest by how much further the record goes elsewhere. */
    private static final double CONTRAST = 5;

    public enum Verdict {
        /** The stretch is the whole record. */
        STEADY,
        /** One stretch stands out as the steady one. */
        FOUND,
        /** The record is not steady, and the stretch is a guess or all of it. */
        DOUBTFUL
    }

    /** @param loads one or more, of one length */
    public static SteadyLoads of(List<double[]> loads) {
        int samples = loads.get(0).length;
        var whole = new SteadyStretch(0, samples);
        List<BlockMeans> telling = samples < FEWEST_BLOCKS ? List.of() : telling(loads, Math.min(MOST_BLOCKS, samples));
        Verdict onTheWhole =
                telling.stream().anyMatch(SteadyLoads::changesUnderVibration) ? Verdict.DOUBTFUL : Verdict.STEADY;
        if (telling.stream().allMatch(SteadyLoads::isLevel)) {
            return new SteadyLoads(whole, onTheWhole);
        }
        List<Plateau> plateaus = Plateau.allOf(telling, SHORTEST_PLATEAU).stream()
                .filter(plateau -> telling.stream()
                        .anyMatch(load ->
                                !isLevel(load) && load.range() > CONTRAST * load.range(plateau.from(), plateau.to())))
                .toList();
        BlockMeans chief = telling.stream()
                .max(Comparator.comparingDouble(load -> isLevel(load) ? 0 : load.range() / load.size()))
                .orElseThrow();
        if (plateaus.isEmpty()) {
            boolean changes = telling.stream().anyMatch(load -> hasTrend(load) || leavesRest(load));
            return new SteadyLoads(whole, changes ? Verdict.DOUBTFUL : onTheWhole);
        }
        if (telling.stream().allMatch(load -> isOnlyKnocked(load, plateaus))) {
            return new SteadyLoads(whole, Verdict.STEADY);
        }
        List<Plateau> underWay =
                plateaus.stream().filter(plateau -> !isRest(plateau, chief)).toList();
        return underWay.isEmpty() ? new SteadyLoads(whole, Verdict.DOUBTFUL) : choose(underWay, chief);
    }

    /** The loads that stand well out of their noise. One that is about zero wanders without meaning. */
    private static List<BlockMeans> telling(List<double[]> loads, int count) {
        List<BlockMeans> all =
                loads.stream().map(load -> BlockMeans.of(load, count)).toList();
        double[] clarity = all.stream()
                .mapToDouble(load -> load.size() == 0 ? 0 : load.size() / Math.max(load.noise(), 1e-3 * load.size()))
                .toArray();
        double best = Arrays.stream(clarity).max().orElseThrow();
        return IntStream.range(0, all.size())
                .filter(i -> clarity[i] >= best / 3)
                .mapToObj(all::get)
                .toList();
    }

    private static boolean isLevel(BlockMeans load) {
        return load.range() <= Math.max(LEAST_CHANGE * load.size(), 8 * load.noise());
    }

    /** A peak or a short settling that hardly moves the mean stays in it. */
    private static boolean isOnlyKnocked(BlockMeans load, List<Plateau> plateaus) {
        double mean = load.mean(0, load.count());
        double tolerance = Math.max(HARMLESS * Math.abs(mean), load.noise());
        return plateaus.stream().mapToInt(Plateau::length).sum() >= 0.7 * load.count()
                && plateaus.stream()
                        .allMatch(plateau -> Math.abs(load.mean(plateau.from(), plateau.to()) - mean) <= tolerance);
    }

    private static SteadyLoads choose(List<Plateau> underWay, BlockMeans load) {
        // Inertia adds to the load in the acceleration and takes from it in the braking, however long they last.
        if (underWay.size() == 3) {
            double[] levels = underWay.stream()
                    .mapToDouble(plateau -> load.mean(plateau.from(), plateau.to()))
                    .toArray();
            if (levels[0] * levels[2] < 0 && levels[0] * levels[1] > 0 && levels[0] / levels[1] > 1) {
                return new SteadyLoads(inner(underWay.get(1), load), Verdict.FOUND);
            }
        }
        Plateau longest =
                underWay.stream().max(Comparator.comparingInt(Plateau::length)).orElseThrow();
        boolean standsOut =
                underWay.stream().allMatch(other -> other.equals(longest) || 2 * other.length() <= longest.length());
        return new SteadyLoads(
                inner(longest, load), standsOut && !isAcceleration(longest, load) ? Verdict.FOUND : Verdict.DOUBTFUL);
    }

    /** Braking that reverses the load shows inertia, and then the largest load is not the steady one. */
    private static boolean isAcceleration(Plateau plateau, BlockMeans load) {
        double level = load.mean(plateau.from(), plateau.to());
        double[] shares = IntStream.range(0, load.count())
                .mapToDouble(block -> load.at(block) / level)
                .sorted()
                .toArray();
        return shares[0] < -0.25 && shares[shares.length - 1] < 1.25;
    }

    /** At an end of the record, and either without load or at the level of the other end. */
    private static boolean isRest(Plateau plateau, BlockMeans load) {
        int count = load.count();
        if (plateau.from() > 1 && plateau.to() < count - 1) {
            return false;
        }
        double level = load.mean(plateau.from(), plateau.to());
        double otherEnd = plateau.from() <= 1 ? load.mean(count - 2, count) : load.mean(0, 2);
        double tolerance = Math.max(0.01 * load.range(), load.range(plateau.from(), plateau.to()) / 2);
        return Math.abs(level) <= tolerance || Math.abs(level - otherEnd) <= tolerance;
    }

    /** The thirds of the record differ by more than each varies in itself. */
    private static boolean hasTrend(BlockMeans load) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        double squares = 0;
        for (int third = 0; third < 3; third++) {
            int from = load.count() * third / 3;
            int to = load.count() * (third + 1) / 3;
            double mean = load.mean(from, to);
            lowest = Math.min(lowest, mean);
            highest = Math.max(highest, mean);
            for (int block = from; block < to; block++) {
                squares += (load.at(block) - mean) * (load.at(block) - mean);
            }
        }
        return highest - lowest > Math.max(LEAST_TREND * load.size(), 3 * Math.sqrt(squares / load.count()));
    }

    /** Only for a load that is large against its changes, since one that is about zero wanders without meaning. */
    private static boolean changesUnderVibration(BlockMeans load) {
        BlockMeans coarse = load.coarser(COARSE_BLOCKS);
        boolean hasStep = coarse.range() > Math.max(LEAST_STEP * coarse.size(), 8 * coarse.noise());
        return Math.abs(coarse.mean(0, coarse.count())) > 0.4 * coarse.range() && (hasStep || hasTrend(coarse));
    }

    /** It begins or ends quietly without load, though it has one on the whole. */
    private static boolean leavesRest(BlockMeans load) {
        int count = load.count();
        double mean = Math.abs(load.mean(0, count));
        return IntStream.of(0, count - 4)
                .anyMatch(from -> Math.abs(load.mean(from, from + 4)) + load.range(from, from + 4) < 0.25 * mean
                        && load.range(from, from + 4) < 0.03 * load.range());
    }

    private static SteadyStretch inner(Plateau plateau, BlockMeans load) {
        int samples = load.firstRow(load.count());
        return new SteadyStretch(load.firstRow(plateau.from()), load.firstRow(plateau.to())).withoutEdges(samples);
    }
}
