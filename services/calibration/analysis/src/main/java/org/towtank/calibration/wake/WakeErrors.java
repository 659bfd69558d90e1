package org.towtank.calibration.wake;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.hipparchus.util.MathArrays;
import org.towtank.numerics.Estimate;

/** Gives the sums of a survey's points their uncertainties. Each error is an estimate whose value is 0. */
interface WakeErrors {
    /** For a run on moved data, of which only the values count. */
    WakeErrors UNKNOWN = new WakeErrors() {
        @Override
        public Estimate ofHarmonic(int circle, FlowComponent component, int order) {
            return Estimate.withoutUncertainty(0);
        }

        @Override
        public Estimate ofAxialMeans(double[] weights) {
            return Estimate.withoutUncertainty(0);
        }
    };

    /** Of an amplitude, or for order 0 of the mean. */
    Estimate ofHarmonic(int circle, FlowComponent component, int order);

    /** @param weights by circle */
    Estimate ofAxialMeans(double[] weights);

    static WakeErrors of(List<Circle> circles, CalibrationErrors calibration) {
        Map<FlowComponent, SurveyErrors> known = new EnumMap<>(FlowComponent.class);
        Function<FlowComponent, SurveyErrors> survey =
                component -> known.computeIfAbsent(component, first -> new SurveyErrors(circles, component));
        return new WakeErrors() {
            @Override
            public Estimate ofHarmonic(int circle, FlowComponent component, int order) {
                double[] shares = shares(circles.get(circle), component, order);
                return survey.apply(component)
                        .ofHarmonic(circle, order, shares)
                        .plus(calibration.of(component, Map.of(circle, shares)));
            }

            @Override
            public Estimate ofAxialMeans(double[] weights) {
                List<double[]> shares = circles.stream()
                        .map(circle -> shares(circle, FlowComponent.VX, 0))
                        .toList();
                Map<Integer, double[]> weighted = new TreeMap<>();
                for (int i = 0; i < weights.length; i++) {
                    weighted.put(i, MathArrays.scale(weights[i], shares.get(i)));
                }
                return survey.apply(FlowComponent.VX)
                        .ofMeans(weights, shares)
                        .plus(calibration.of(FlowComponent.VX, weighted));
            }
        };
    }

    private static double[] shares(Circle circle, FlowComponent component, int order) {
        Harmonics harmonics = circle.harmonics(component);
        return circle.fit().stationShares(harmonics.combination(order, harmonics.phase(order)));
    }
}
