package org.towtank.extrapolation.fairing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * A smoothing spline of ln C_T over ln Fr. A few points do not fix its stiffness, so splines of many stiffnesses are
 * averaged, each by its probability. Repeats speak for noise, and neighbours that move together for a hump. With the
 * probabilities held, it is linear in the samples.
 */
final class MeanSpline {
    /**
     * The mean unevenness of the weightings is drawn to the middle by chance. Below the first value the noise is taken
     * as even, and above the second as wholly uneven. Set by simulation.
     */
    private static final double EVEN_BELOW = 0.35;

    private static final double UNEVEN_ABOVE = 0.7;

    final List<Sample> samples;
    final Knots knots;

    /** Each sample's variance, if the residuals are too few to show it: mostly a good tank's. */
    final double[] assumedVariances;

    /** Each sample's variance, but for a common factor. */
    final double[] relativeVariances;

    private final double[] coefficients = new double[Knots.COEFFICIENTS];
    private final BandMatrix covariance = new BandMatrix(Knots.COEFFICIENTS);

    private final Map<Spline, Double> shares = new LinkedHashMap<>();
    private double @Nullable [][] knownResponses;

    MeanSpline(Splines splines, Map<Splines.Choice, Double> probabilities) {
        samples = splines.samples;
        knots = splines.knots;
        assumedVariances = new double[samples.size()];
        relativeVariances = new double[samples.size()];

        probabilities.forEach(
                (choice, probability) -> splines.get(choice).ifPresent(spline -> shares.put(spline, probability)));
        double total = shares.values().stream().mapToDouble(each -> each).sum();
        shares.replaceAll((spline, probability) -> probability / total);
        shares.forEach((spline, share) -> addTo(coefficients, spline.coefficients(), share));
        Arrays.fill(relativeVariances, 1);
        shares.forEach(this::addVariances);
        sharpenVariances();
    }

    private void sharpenVariances() {
        double mean = shares.entrySet().stream()
                .mapToDouble(each -> each.getValue() * each.getKey().points().unevenness)
                .sum();
        double power = mean <= EVEN_BELOW ? 0 : Math.min(1, (mean - EVEN_BELOW) / (UNEVEN_ABOVE - EVEN_BELOW)) / mean;
        Arrays.setAll(relativeVariances, i -> Math.pow(relativeVariances[i], power));
    }

    private void addVariances(Spline spline, double share) {
        covariance.add(spline.unitCovariance(), share * spline.variance());
        covariance.addBandOfSquare(MathArrays.ebeSubtract(spline.coefficients(), coefficients), share);
        for (int i = 0; i < samples.size(); i++) {
            assumedVariances[i] += share * spline.varianceOf(i);
            relativeVariances[i] *= Math.pow(spline.points().weights[i], -share);
        }
    }

    /** For each sample, how far it moves each coefficient. Only uncertainties need them, and they are slow to find. */
    private double[][] responses() {
        if (knownResponses == null) {
            Map<Weighting, double[][]> inverses = new LinkedHashMap<>();
            shares.forEach((spline, share) -> {
                double[][] sum = inverses.computeIfAbsent(
                        spline.points(), first -> new double[Knots.COEFFICIENTS][Knots.COEFFICIENTS]);
                double[][] inverse = spline.inverseOfNormalMatrix();
                for (int k = 0; k < sum.length; k++) {
                    addTo(sum[k], inverse[k], share);
                }
            });
            double[][] responses = new double[samples.size()][Knots.COEFFICIENTS];
            inverses.forEach((points, inverse) -> addResponses(responses, points, inverse));
            knownResponses = responses;
        }
        return knownResponses;
    }

    private static void addResponses(double[][] responses, Weighting points, double[][] inverse) {
        for (int i = 0; i < responses.length; i++) {
            Knots.Basis basis = points.bases.get(i);
            for (int k = 0; k < BandMatrix.WIDTH; k++) {
                addTo(responses[i], inverse[basis.first() + k], points.weights[i] * basis.values()[k]);
            }
        }
    }

    /** Of the same spline through other values. */
    double[] coefficientsFor(double[] values) {
        double[] mean = new double[Knots.COEFFICIENTS];
        shares.forEach((spline, share) -> addTo(mean, spline.coefficientsFor(values), share));
        return mean;
    }

    double valueAt(double froude) {
        return knots.at(froude).times(coefficients);
    }

    /** How far each sample moves the value there. */
    double[] slopesAt(double froude) {
        return Arrays.stream(responses()).mapToDouble(knots.at(froude)::times).toArray();
    }

    /** The posterior variance: each spline's own, and their disagreement. */
    double varianceAt(double froude) {
        Knots.Basis basis = knots.at(froude);
        return Math.max(0, covariance.form(basis.first(), basis.values()));
    }

    /** The part of that which is not the samples' noise, but what the curve may do between them. */
    double varianceOfShapeAt(double froude) {
        double[] slopes = slopesAt(froude);
        double ofNoise = IntStream.range(0, slopes.length)
                .mapToDouble(i -> slopes[i] * slopes[i] * assumedVariances[i])
                .sum();
        return Math.max(0, varianceAt(froude) - ofNoise);
    }

    Residuals residuals() {
        double[][] responses = responses();
        var ofNoise = new BandMatrix(Knots.COEFFICIENTS);
        for (int i = 0; i < responses.length; i++) {
            ofNoise.addBandOfSquare(responses[i], relativeVariances[i]);
        }
        List<Residuals.Residual> all = new ArrayList<>();
        for (int i = 0; i < responses.length; i++) {
            Sample sample = samples.get(i);
            Knots.Basis basis = knots.at(sample.froude());
            double leverage = basis.times(responses[i]);
            all.add(new Residuals.Residual(
                    sample,
                    sample.value() - basis.times(coefficients),
                    relativeVariances[i],
                    1 - 2 * leverage + ofNoise.form(basis.first(), basis.values()) / relativeVariances[i],
                    1 - leverage));
        }
        return new Residuals(all);
    }

    private static void addTo(double[] sum, double[] terms, double factor) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += factor * terms[k];
        }
    }
}
