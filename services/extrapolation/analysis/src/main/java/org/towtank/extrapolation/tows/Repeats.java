package org.towtank.extrapolation.tows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.StatUtils;

/** Points that stand for one value: repeats at one speed, or a plateau. */
public record Repeats(List<Coefficients> points) {
    /** A carriage repeats its speed more closely than this. */
    private static final double SAME_SPEED = 0.003;

    /** Ascending. */
    public static List<Repeats> bySpeed(List<Coefficients> points) {
        List<List<Coefficients>> groups = new ArrayList<>();
        double groupSpeed = 0;
        for (Coefficients point : points.stream()
                .sorted(Comparator.comparingDouble(Coefficients::speed))
                .toList()) {
            if (point.speed() > groupSpeed * (1 + SAME_SPEED)) {
                groups.add(new ArrayList<>());
                groupSpeed = point.speed();
            }
            groups.get(groups.size() - 1).add(point);
        }
        return groups.stream().map(Repeats::new).toList();
    }

    public int size() {
        return points.size();
    }

    public double[] each(ToDoubleFunction<Coefficients> quantity) {
        return points.stream().mapToDouble(quantity).toArray();
    }

    public double mean(ToDoubleFunction<Coefficients> quantity) {
        return StatUtils.mean(each(quantity));
    }

    public double speed() {
        return mean(Coefficients::speed);
    }

    public double residuary() {
        return mean(Coefficients::residuary);
    }

    /** The uncertainty of the mean coefficient from the points' own noise, if all of them know it. */
    public OptionalDouble noise() {
        double variance = 0;
        for (Coefficients point : points) {
            Double noise = point.tow().noise();
            if (noise == null) {
                return OptionalDouble.empty();
            }
            variance += Math.pow(noise * point.total(), 2);
        }
        return OptionalDouble.of(Math.sqrt(variance) / size());
    }
}
