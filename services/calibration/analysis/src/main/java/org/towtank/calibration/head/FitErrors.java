package org.towtank.calibration.head;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import org.towtank.calibration.head.Triangulation.Share;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.ResultTable.Row;
import org.towtank.numerics.LeastSquares;

/**
 * What one probe's calibration may get wrong, worked out from its published points: their noise, the shape that its
 * polynomials miss, and the effect of the rig's misalignment. The errors are linear, so they are given for a weighted
 * sum of calibrated values, such as a mean velocity is to first order.
 */
public final class FitErrors {
    private static final Characteristic[] FUNCTIONS = Characteristic.values();

    private final int degree;
    private final int[] termCounts;
    private final LeastSquares design;

    /** Each point's terms, in a basis that is orthonormal over the points. Its first columns span the lower degrees. */
    private final double[][] orthonormal;

    private final Residuals residuals;
    private final Triangulation points;
    private final LookUpTable table;

    /** For a look-up table, each node's points. */
    private final Map<Integer, List<Integer>> members = new HashMap<>();

    /** By point: sin φ and cos φ of the rig's roll, or 0 where the flow angles were stated. */
    private final Coordinates sines;

    private final Coordinates cosines;

    /** Where in the calibration a reading lies. */
    public record Place(double[] terms, List<Share> shares) {}

    /**
     * The errors of a sum.
     *
     * @param noise how far one standard deviation of each of the fit's independent errors moves it
     * @param form how far it would move if the surfaces followed what their residuals show
     */
    public record Effect(double[] noise, double form, double perDeltaZ, double perDeltaY) {}

    /** Numbers by point, with their parts along the orthonormal basis. */
    private record Coordinates(double[] byPoint, double[] byTerm) {}

    public FitErrors(CalibratedProbe probe, Result calibration) {
        List<Row> rows = CalibratedProbe.rowsOf(probe.probe().id(), calibration, "points");
        List<Region.Corner> places = CalibratedProbe.places(rows);
        degree = Stream.of(FUNCTIONS)
                .mapToInt(function -> probe.surface(function).degree())
                .max()
                .orElseThrow();
        termCounts = Stream.of(FUNCTIONS)
                .mapToInt(function -> probe.surface(function).coefficients().length)
                .toArray();
        double[][] terms = places.stream()
                .map(place -> Surface.terms(place.kAlpha(), place.kDelta(), degree))
                .toArray(double[][]::new);
        design = new LeastSquares(terms, Surface.termCount(degree));
        orthonormal = Stream.of(terms).map(design::whitened).toArray(double[][]::new);
        residuals = Residuals.of(probe, rows, design, degree);
        points = new Triangulation(places);
        table = probe.table();
        for (int i = 0; isTable() && i < places.size(); i++) {
            Region.Corner place = places.get(i);
            members.computeIfAbsent(table.nodes().nearest(place), first -> new ArrayList<>())
                    .add(i);
        }
        sines = rolls(rows, probe, Math::sin);
        cosines = rolls(rows, probe, Math::cos);
    }

    public int degreesOfFreedom() {
        return residuals.freedom();
    }

    public Place at(double kAlpha, double kDelta) {
        double[] terms = design.whitened(Surface.terms(kAlpha, kDelta, degree));
        if (!isTable()) {
            return new Place(terms, points.at(kAlpha, kDelta));
        }
        List<Share> shares = new ArrayList<>();
        for (Share node : table.nodes().at(kAlpha, kDelta)) {
            List<Integer> repeats = members.getOrDefault(node.node(), List.of());
            repeats.forEach(point -> shares.add(new Share(point, node.weight() / repeats.size())));
        }
        return new Place(terms, shares);
    }

    /** A weighted sum of calibrated values, to be added up place by place. */
    public final class Sum {
        private final double[][] byTerm = new double[FUNCTIONS.length][Surface.termCount(degree)];
        private final double[][] byPoint = new double[FUNCTIONS.length][orthonormal.length];

        /** @param slopes by {@link Characteristic}, each of which is multiplied by the factor */
        public void add(Place place, double factor, double[] slopes) {
            for (int f = 0; f < FUNCTIONS.length; f++) {
                double weight = factor * slopes[f];
                for (int k = 0; k < place.terms.length; k++) {
                    byTerm[f][k] += weight * place.terms[k];
                }
                for (Share share : place.shares) {
                    byPoint[f][share.node()] += weight * share.weight();
                }
            }
        }

        public Effect effect() {
            double[][] weights = new double[FUNCTIONS.length][];
            Arrays.setAll(weights, f -> isTable() ? throughPoints(f, termCounts[f]) : throughTerms(f));
            double form = 0;
            for (int f = 0; !isTable() && f < FUNCTIONS.length; f++) {
                form += dot(throughPoints(f, byTerm[f].length), residuals.form()[f]);
            }
            double[] alpha = fitted(weights, Characteristic.ALPHA.index());
            double[] delta = fitted(weights, Characteristic.DELTA.index());
            double[] sin = isTable() ? sines.byPoint : sines.byTerm;
            double[] cos = isTable() ? cosines.byPoint : cosines.byTerm;
            return new Effect(
                    residuals.noise(weights),
                    form,
                    dot(alpha, sin) + dot(delta, cos),
                    dot(alpha, cos) - dot(delta, sin));
        }

        private double[] fitted(double[][] weights, int f) {
            return isTable() ? weights[f] : Arrays.copyOf(weights[f], termCounts[f]);
        }

        /** The weights of the fitted terms' noise, and then of the further terms', which hides part of the shape. */
        private double[] throughTerms(int f) {
            double[] weights = DoubleStream.concat(
                            Arrays.stream(byTerm[f]),
                            residuals.shapes().stream().mapToDouble(shape -> dot(byPoint[f], shape.toArray())))
                    .toArray();
            for (int k = termCounts[f]; k < weights.length; k++) {
                weights[k] *= Math.sqrt(residuals.shares()[f]);
            }
            return weights;
        }

        /** Each point's weight: its own share, and its pull on what the polynomial adds between the nodes. */
        private double[] throughPoints(int f, int terms) {
            double[] between = Arrays.copyOf(MathArrays.ebeSubtract(byTerm[f], byTerm(byPoint[f])), terms);
            double[] weights = byPoint[f].clone();
            Arrays.setAll(weights, i -> weights[i] + dot(between, orthonormal[i]));
            return weights;
        }
    }

    private boolean isTable() {
        return !table.departures().isEmpty();
    }

    private Coordinates rolls(List<Row> rows, CalibratedProbe probe, DoubleUnaryOperator function) {
        double[] byPoint = rows.stream()
                .mapToDouble(row -> row.number("beta2").stream()
                        .map(roll -> function.applyAsDouble(
                                Math.toRadians(roll) + probe.probe().theta0()))
                        .sum())
                .toArray();
        return new Coordinates(byPoint, byTerm(byPoint));
    }

    private double[] byTerm(double[] byPoint) {
        double[] parts = new double[Surface.termCount(degree)];
        for (int i = 0; i < byPoint.length; i++) {
            for (int k = 0; byPoint[i] != 0 && k < parts.length; k++) {
                parts[k] += byPoint[i] * orthonormal[i][k];
            }
        }
        return parts;
    }

    /** Over the length of the first. */
    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
