package org.towtank.inertia.yaw;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.towtank.inertia.Scatter;

/** Finds the swings that disagree with the rest. It uses medians, also for the zero, so that a bad one blames no other. */
final class StraySwings {
    /** A swing within this share of λ66 is never stray. */
    private static final double TOLERABLE = 0.01;

    private static final double DEVIATIONS = 4;
    private static final int FEWEST_TO_SHOW_SCATTER = 5;

    private StraySwings() {}

    static Set<MeasuredSwing> among(List<MeasuredSwing> swings, boolean hasBothSides) {
        Set<MeasuredSwing> asRead = about(0, swings, true);
        if (!hasBothSides) {
            return asRead;
        }
        double zero = difference(swings, MeasuredSwing::lambda66) / difference(swings, MeasuredSwing::perZero);
        // Of two swings on a side neither is its median, and their own difference would pass for the usual scatter.
        Set<MeasuredSwing> corrected = about(zero, swings, swings.size() >= FEWEST_TO_SHOW_SCATTER);
        // Two that disagree share the blame, unless one of them agrees with the other side as it was read.
        return !asRead.isEmpty() && asRead.size() < corrected.size() ? asRead : corrected;
    }

    private static Set<MeasuredSwing> about(double zero, List<MeasuredSwing> swings, boolean showScatter) {
        ToDoubleFunction<MeasuredSwing> lambda = swing -> swing.lambda66() - zero * swing.perZero();
        double[] lambdas = swings.stream().mapToDouble(lambda).toArray();
        double median = Scatter.median(lambdas);
        double usual = showScatter ? Scatter.robustDeviation(lambdas) : 0;
        return swings.stream()
                .filter(swing -> Math.abs(lambda.applyAsDouble(swing) - median)
                        > Math.max(TOLERABLE * Math.abs(median), DEVIATIONS * Math.max(swing.noise(), usual)))
                .collect(Collectors.toSet());
    }

    /** Between the medians of the two sides. */
    private static double difference(List<MeasuredSwing> swings, ToDoubleFunction<MeasuredSwing> quantity) {
        return medianOn(1, swings, quantity) - medianOn(-1, swings, quantity);
    }

    private static double medianOn(int side, List<MeasuredSwing> swings, ToDoubleFunction<MeasuredSwing> quantity) {
        return Scatter.median(swings.stream()
                .filter(swing -> side * swing.perZero() > 0)
                .mapToDouble(quantity)
                .toArray());
    }
}
