package org.towtank.numerics;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RectangularCholeskyDecomposition;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * A value and its standard uncertainty, which is null where the data can't tell it.
 *
 * @param parts where the uncertainty comes from. Without any, it is independent scatter of a size taken as known
 */
public record Estimate(double value, @Nullable Double uncertainty, List<Part> parts) {
    private static final Part EXACT = new Part(ErrorSource.scatter(Double.POSITIVE_INFINITY), new double[0]);
    private static final double STEP = 1e-3;

    /** @param weights how far one standard deviation of each of the source's independent errors moves the value */
    public record Part(ErrorSource source, double[] weights) {
        public double variance() {
            return LeastSquares.dot(weights, weights);
        }

        public Part times(double factor) {
            return new Part(
                    source,
                    Arrays.stream(weights).map(weight -> weight * factor).toArray());
        }

        public Part plus(Part other) {
            double[] sum = Arrays.copyOf(weights, Math.max(weights.length, other.weights.length));
            for (int i = 0; i < other.weights.length; i++) {
                sum[i] += other.weights[i];
            }
            return new Part(source, sum);
        }
    }

    public Estimate(double value, @Nullable Double uncertainty) {
        this(value, uncertainty, List.of());
    }

    public static Estimate withoutUncertainty(double value) {
        return new Estimate(value, null);
    }

    /** A value that has no scatter, since it follows from keys alone. */
    public static Estimate exact(double value) {
        return new Estimate(value, 0.0, List.of(EXACT));
    }

    /** With scatter of its own, which was estimated with so many degrees of freedom. */
    public static Estimate of(double value, double uncertainty, double degreesOfFreedom) {
        return new Estimate(
                value, uncertainty, List.of(new Part(ErrorSource.scatter(degreesOfFreedom), new double[] {uncertainty
                })));
    }

    public static Estimate of(double value, ErrorSource source, double... weights) {
        return of(value, List.of(new Part(source, weights)));
    }

    /** The mean of independent observations, with its standard error if there are several. */
    public static Estimate meanOf(double... observations) {
        int count = observations.length;
        double mean = Arrays.stream(observations).average().orElseThrow();
        return count < 2
                ? withoutUncertainty(mean)
                : of(mean, Math.sqrt(StatUtils.variance(observations, mean) / count), count - 1);
    }

    /** The parameters of one fit, given their covariance, which may be singular. */
    public static List<Estimate> correlated(double[] values, RealMatrix covariance, ErrorSource source) {
        int count = values.length;
        double[] sizes = new double[count];
        Arrays.setAll(sizes, i -> Math.sqrt(covariance.getEntry(i, i)));
        double[][] correlation = new double[count][count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                double scale = sizes[i] * sizes[j];
                correlation[i][j] = i == j ? 1 : scale == 0 ? 0 : covariance.getEntry(i, j) / scale;
            }
        }
        RealMatrix root = new RectangularCholeskyDecomposition(new Array2DRowRealMatrix(correlation, false), 1e-12)
                .getRootMatrix();
        return IntStream.range(0, count)
                .mapToObj(i -> of(
                        values[i],
                        source,
                        root.getRowVector(i).mapMultiply(sizes[i]).toArray()))
                .toList();
    }

    /** A value that depends on these estimates with these slopes. What they share is added before it is squared. */
    public static Estimate combined(double value, double[] slopes, List<Estimate> terms) {
        Map<ErrorSource, Part> sum = new LinkedHashMap<>();
        for (int i = 0; i < slopes.length; i++) {
            Estimate term = terms.get(i);
            if (slopes[i] != 0 && term.uncertainty == null) {
                return withoutUncertainty(value);
            }
            if (slopes[i] != 0) {
                for (Part part : term.partsOrOwn()) {
                    sum.merge(part.source, part.times(slopes[i]), Part::plus);
                }
            }
        }
        return sum.isEmpty() ? exact(value) : of(value, List.copyOf(sum.values()));
    }

    /** A smooth function of estimates, to first order. */
    public static Estimate through(ToDoubleFunction<double[]> function, List<Estimate> arguments) {
        double[] at = arguments.stream().mapToDouble(Estimate::value).toArray();
        double[] slopes = new double[at.length];
        for (int i = 0; i < at.length; i++) {
            Double size = arguments.get(i).uncertainty;
            // Data without noise have uncertainties that rounding would swallow.
            double step = Math.max(STEP * (size == null ? STEP : size), 1e-7 * Math.abs(at[i]));
            double[] above = at.clone();
            double[] below = at.clone();
            above[i] += step;
            below[i] -= step;
            slopes[i] = step == 0 ? 0 : (function.applyAsDouble(above) - function.applyAsDouble(below)) / (2 * step);
        }
        return combined(function.applyAsDouble(at), slopes, arguments);
    }

    public Estimate times(double factor) {
        return new Estimate(
                value * factor,
                uncertainty == null ? null : uncertainty * Math.abs(factor),
                parts.stream().map(part -> part.times(factor)).toList());
    }

    public Estimate plus(double exact) {
        return new Estimate(value + exact, uncertainty, parts);
    }

    public Estimate plus(Estimate other) {
        return combined(value + other.value, new double[] {1, 1}, List.of(this, other));
    }

    public Estimate minus(Estimate other) {
        return plus(other.times(-1));
    }

    public boolean isExact() {
        return parts.size() == 1 && parts.get(0).source.equals(EXACT.source);
    }

    /** Its parts; if it was given a bare uncertainty, one part that it shares with nothing. */
    public List<Part> partsOrOwn() {
        return uncertainty == null || !parts.isEmpty() ? parts : of(value, uncertainty, Double.POSITIVE_INFINITY).parts;
    }

    /** The effective ones; infinite if its uncertainty is taken as known. */
    public double degreesOfFreedom() {
        return parts.size() == 1 ? parts.get(0).source.degreesOfFreedom() : StudentT.effectiveDegreesOfFreedom(parts);
    }

    public static Estimate of(double value, List<Part> parts) {
        return new Estimate(
                value, Math.sqrt(parts.stream().mapToDouble(Part::variance).sum()), parts);
    }
}
