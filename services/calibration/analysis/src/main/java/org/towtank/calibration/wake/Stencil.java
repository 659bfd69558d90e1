package org.towtank.calibration.wake;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One angle of a circle with its neighbours, up to three on each side and none across an unmeasured sector. Its methods
 * take a value for each of the circle's angles.
 *
 * @param neighbours in order round the circle
 * @param nearest the four that predict it
 * @param weights theirs in a cubic's value at the angle
 */
record Stencil(int index, List<Neighbour> neighbours, List<Neighbour> nearest, double[] weights) {
    private static final int REACH = 3;
    private static final int CUBIC = 4;

    /** @param offset from the stencil's angle, rad */
    record Neighbour(int index, int steps, double offset) {}

    /** Empty if the angle has too few neighbours. */
    static Optional<Stencil> at(int index, List<Sector> gaps, List<Sector> unmeasured) {
        List<Neighbour> all = new ArrayList<>();
        for (int side : new int[] {-1, 1}) {
            double offset = 0;
            for (int step = 1; step <= CUBIC && 2 * step < gaps.size(); step++) {
                Sector gap = gaps.get(Math.floorMod(side > 0 ? index + step - 1 : index - step, gaps.size()));
                if (unmeasured.contains(gap)) {
                    break;
                }
                offset += side * gap.width();
                all.add(new Neighbour(Math.floorMod(index + side * step, gaps.size()), step, offset));
            }
        }
        if (all.size() < CUBIC) {
            return Optional.empty();
        }
        List<Neighbour> nearest = all.stream()
                .sorted(Comparator.comparingInt(Neighbour::steps))
                .limit(CUBIC)
                .toList();
        List<Neighbour> neighbours = all.stream()
                .filter(neighbour -> neighbour.steps <= REACH)
                .sorted(Comparator.comparingDouble(Neighbour::offset))
                .toList();
        return Optional.of(new Stencil(
                index,
                neighbours,
                nearest,
                nearest.stream().mapToDouble(own -> lagrange(own, nearest)).toArray()));
    }

    double predicted(double[] values) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * values[nearest.get(i).index];
        }
        return sum;
    }

    /** The value less its prediction, scaled to the noise of one value, since a prediction from one side has more. */
    double miss(double[] values) {
        double variance = 1;
        for (double weight : weights) {
            variance += weight * weight;
        }
        return (values[index] - predicted(values)) / Math.sqrt(variance);
    }

    /** The largest second difference of the neighbours alone, over the steps next to the angle. A peak has shoulders. */
    double shoulders(double[] values) {
        double step = neighbours.stream()
                .filter(neighbour -> neighbour.steps == 1)
                .mapToDouble(neighbour -> Math.abs(neighbour.offset))
                .average()
                .orElseThrow();
        return IntStream.range(2, neighbours.size())
                .mapToDouble(i -> {
                    Neighbour a = neighbours.get(i - 2);
                    Neighbour b = neighbours.get(i - 1);
                    Neighbour c = neighbours.get(i);
                    return Math.abs(
                            2 * step * step * (slope(b, c, values) - slope(a, b, values)) / (c.offset - a.offset));
                })
                .max()
                .orElse(0);
    }

    private static double slope(Neighbour from, Neighbour to, double[] values) {
        return (values[to.index] - values[from.index]) / (to.offset - from.offset);
    }

    private static double lagrange(Neighbour own, List<Neighbour> all) {
        double weight = 1;
        for (Neighbour other : all) {
            if (other.index != own.index) {
                weight *= other.offset / (other.offset - own.offset);
            }
        }
        return weight;
    }
}
