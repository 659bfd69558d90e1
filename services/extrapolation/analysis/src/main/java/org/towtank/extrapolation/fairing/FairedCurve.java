package org.towtank.extrapolation.fairing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;

/**
 * A smoothing spline of ln C_T over ln Fr. A few points do not fix its stiffness, so splines of many stiffnesses are
 * averaged, each by its marginal likelihood. Repeats speak for noise, and neighbours that move together for a hump.
 * The uncertainty holds each spline's own and their disagreement.
 */
public final class FairedCurve {
    /** Powers of ten: from a spline through every point to a straight line. */
    private static final double[] LOG_STIFFNESSES =
            IntStream.rangeClosed(0, 22).mapToDouble(step -> -11.5 + 0.4 * step).toArray();

    private static final double NEGLIGIBLE = 1e-9;

    private final int size;
    private final Knots knots;
    private final List<Spline> splines = new ArrayList<>();
    private final double[] probabilities;
    private final double[] coefficients = new double[Knots.COEFFICIENTS];
    private final BandMatrix covariance = new BandMatrix(Knots.COEFFICIENTS);

    /** @param samples at least one */
    public FairedCurve(List<Sample> samples) {
        size = samples.size();
        knots = Knots.over(samples);
        List<Bending> bendings = Bending.candidates(knots);
        for (Weighting points : Weighting.candidates(samples, knots)) {
            for (Bending bending : bendings) {
                for (double power : LOG_STIFFNESSES) {
                    Spline.fit(points, bending, Math.pow(10, power)).ifPresent(splines::add);
                }
            }
        }
        double[] logs = splines.stream().mapToDouble(Spline::logWeight).toArray();
        double total = logOfSum(logs);
        probabilities = Arrays.stream(logs).map(each -> Math.exp(each - total)).toArray();
        average();
    }

    private void average() {
        int[] likely = IntStream.range(0, splines.size())
                .filter(s -> probabilities[s] > NEGLIGIBLE)
                .toArray();
        double total = Arrays.stream(likely).mapToDouble(s -> probabilities[s]).sum();
        for (int s : likely) {
            double[] own = splines.get(s).coefficients();
            Arrays.setAll(coefficients, k -> coefficients[k] + probabilities[s] / total * own[k]);
        }
        for (int s : likely) {
            Spline spline = splines.get(s);
            covariance.add(spline.unitCovariance(), probabilities[s] * spline.variance());
            covariance.addBandOfSquare(MathArrays.ebeSubtract(spline.coefficients(), coefficients), probabilities[s]);
        }
    }

    /** ln C_T, for a Froude number within the samples'. */
    public double valueAt(double froude) {
        return knots.at(froude).times(coefficients);
    }

    public double uncertaintyAt(double froude) {
        Knots.Basis basis = knots.at(froude);
        return Math.sqrt(Math.max(0, covariance.form(basis.first(), basis.values())));
    }

    /** The standard deviation of one measurement at a sample's speed. */
    public double scatterOf(int sample) {
        double variance = 0;
        for (int s = 0; s < probabilities.length; s++) {
            variance += probabilities[s] * splines.get(s).varianceOf(sample);
        }
        return Math.sqrt(variance);
    }

    /** Each sample's miss from the curve without it. The stiffness too is found without it. */
    public List<Miss> misses() {
        double[] logs = splines.stream().mapToDouble(Spline::logLikelihood).toArray();
        double withAll = logOfSum(logs);
        List<List<Miss>> bySpline = splines.stream().map(Spline::misses).toList();
        List<Miss> misses = new ArrayList<>();
        double[] logsWithout = new double[logs.length];
        for (int i = 0; i < size; i++) {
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

    private static double logOfSum(double[] logs) {
        double largest = StatUtils.max(logs);
        return largest
                + Math.log(Arrays.stream(logs)
                        .map(each -> Math.exp(each - largest))
                        .sum());
    }
}
