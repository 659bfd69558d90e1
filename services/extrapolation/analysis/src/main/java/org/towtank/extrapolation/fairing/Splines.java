package org.towtank.extrapolation.fairing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** The splines of every stiffness, bending and weighting through some samples. Each is fitted when it is first needed. */
public final class Splines {
    /** Powers of ten: from a spline through every point to a straight line. */
    private static final double[] LOG_STIFFNESSES =
            IntStream.rangeClosed(0, 22).mapToDouble(step -> -11.5 + 0.4 * step).toArray();

    private static final double NEGLIGIBLE = 1e-4;

    final List<Sample> samples;
    final Knots knots;
    private final List<Weighting> weightings;
    private final List<Bending> bendings;
    private final Map<Choice, Optional<Spline>> fitted = new HashMap<>();

    /** Indices among the candidates. */
    record Choice(int weighting, int bending, int stiffness) {}

    /** @param samples at least one */
    public Splines(List<Sample> samples) {
        this.samples = samples;
        knots = Knots.over(samples);
        weightings = Weighting.candidates(samples, knots);
        bendings = Bending.candidates(knots);
    }

    /** Empty if rounding defeats it. */
    Optional<Spline> get(Choice choice) {
        return fitted.computeIfAbsent(
                choice,
                first -> Spline.fit(
                        weightings.get(choice.weighting),
                        bendings.get(choice.bending),
                        Math.pow(10, LOG_STIFFNESSES[choice.stiffness])));
    }

    /** Of those that count, by their marginal likelihood. */
    Map<Choice, Double> probabilities() {
        Map<Choice, Spline> all = all();
        double total =
                logOfSum(all.values().stream().mapToDouble(Spline::logWeight).toArray());
        Map<Choice, Double> likely = new LinkedHashMap<>();
        all.forEach((choice, spline) -> likely.put(choice, Math.exp(spline.logWeight() - total)));
        likely.values().removeIf(probability -> probability < NEGLIGIBLE);
        return likely;
    }

    /** Each sample's miss from the curve without it. The stiffness too is found without it. */
    public List<Miss> misses() {
        Collection<Spline> splines = all().values();
        double[] logs = splines.stream().mapToDouble(Spline::logLikelihood).toArray();
        double withAll = logOfSum(logs);
        List<List<Miss>> bySpline = splines.stream().map(Spline::misses).toList();
        List<Miss> misses = new ArrayList<>();
        double[] logsWithout = new double[logs.length];
        for (int i = 0; i < samples.size(); i++) {
            for (int s = 0; s < logs.length; s++) {
                logsWithout[s] = logs[s] - bySpline.get(s).get(i).logDensity();
            }
            double without = logOfSum(logsWithout);
            double share = 0;
            for (int s = 0; s < logs.length; s++) {
                share += Math.exp(logsWithout[s] - without)
                        * bySpline.get(s).get(i).share();
            }
            misses.add(new Miss(Math.expm1(share), withAll - without));
        }
        return misses;
    }

    private Map<Choice, Spline> all() {
        Map<Choice, Spline> all = new LinkedHashMap<>();
        for (int weighting = 0; weighting < weightings.size(); weighting++) {
            for (int bending = 0; bending < bendings.size(); bending++) {
                for (int stiffness = 0; stiffness < LOG_STIFFNESSES.length; stiffness++) {
                    var choice = new Choice(weighting, bending, stiffness);
                    get(choice).ifPresent(spline -> all.put(choice, spline));
                }
            }
        }
        return all;
    }

    private static double logOfSum(double[] logs) {
        double largest = StatUtils.max(logs);
        return largest
                + Math.log(Arrays.stream(logs)
                        .map(each -> Math.exp(each - largest))
                        .sum());
    }
}
