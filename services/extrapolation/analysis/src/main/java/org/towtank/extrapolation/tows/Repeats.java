package org.towtank.extrapolation.tows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.towtank.numerics.Choices;
import org.towtank.numerics.Estimate;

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

    /** The same, with each point kept in its group while the budget moves the speeds. */
    public static List<Repeats> bySpeed(List<Coefficients> points, Choices choices) {
        Map<String, Coefficients> byId = new HashMap<>();
        points.forEach(point -> byId.put(point.tow().id(), point));
        return choices
                .hold(
                        "repeats",
                        () -> bySpeed(points).stream().map(Repeats::ids).toList())
                .stream()
                .map(ids -> ids.stream()
                        .flatMap(id -> Stream.ofNullable(byId.get(id)))
                        .toList())
                .filter(group -> !group.isEmpty())
                .map(Repeats::new)
                .toList();
    }

    public List<String> ids() {
        return points.stream().map(point -> point.tow().id()).toList();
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

    /** The error of the mean coefficient from the points' own noise, if all of them know it. */
    public Optional<Estimate> noise() {
        List<Noise> stated = points.stream()
                .flatMap(point -> Stream.ofNullable(point.tow().noise()))
                .toList();
        return stated.size() < size()
                ? Optional.empty()
                : Optional.of(Noise.sum(each(point -> point.total() / size()), stated));
    }
}
