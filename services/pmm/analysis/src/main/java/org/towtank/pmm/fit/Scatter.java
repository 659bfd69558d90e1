package org.towtank.pmm.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.stat.StatUtils;
import org.towtank.numerics.ErrorSource;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.LeastSquares;
import org.towtank.numerics.LinearFit;
import org.towtank.numerics.StudentT;
import org.towtank.pmm.trial.Term;
import org.towtank.pmm.trial.Trial;

/**
 * Carries the observations' scatter to the derivatives. Each {@link RowGroup} finds its variances from the residuals of
 * a fit that is weighted by them, so that noisy points don't make precise runs look noisy. For a lone table of points
 * with constant noise this is the classical residual variance.
 */
final class Scatter {
    private static final int MOST_ROUNDS = 12;
    private static final double SETTLED = 0.1;

    /** Keeps the weighted fit solvable when some rows are exact. */
    private static final double LEAST_VARIANCE_RATIO = 1e-8;

    /** Of a derivative's squared weights: rows with less than this share may have an unknown scatter. */
    private static final double SLIGHT_WEIGHT = 1e-4;

    /** Of a derivative's variance. */
    private static final double NEGLIGIBLE = 1e-8;

    private final List<Solution.Coefficient> coefficients;
    private final List<RowGroup> groups;

    /** NaN where nothing shows it. */
    private final double[] variances;

    Scatter(Equations equations, List<Term> basis, Offsets offsets, List<Solution.Coefficient> coefficients) {
        this.coefficients = coefficients;
        List<Equations.Row> rows = equations.rows();
        groups = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.trial().isSteady() ? -1 : row.order(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(alike -> new RowGroup(equations, alike, offsets))
                .toList();
        variances = new double[rows.size()];
        double[][] design = offsets.design(equations, rows, basis);
        double[] observed = Equations.observed(rows);
        double[] assumed = new double[rows.size()];
        Arrays.fill(assumed, 1);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            LinearFit fit = weightedFit(design, observed, assumed);
            groups.forEach(group -> group.learnFrom(fit, design, assumed));
            collectVariances();
            if (isSettledAfterRenewing(assumed)) {
                break;
            }
        }
        groups.stream()
                .filter(RowGroup::isSteady)
                .forEach(steady -> ownDesign(equations, steady.rows(), offsets).ifPresent(steady::preferOwnResiduals));
        groups.forEach(RowGroup::dropExtraThatChanceExplains);
        collectVariances();
    }

    static LinearFit weightedFit(double[][] design, double[] observed, double[] variances) {
        double[][] weighted = new double[design.length][design[0].length];
        double[] values = new double[design.length];
        for (int i = 0; i < design.length; i++) {
            double weight = 1 / Math.sqrt(variances[i]);
            for (int j = 0; j < design[i].length; j++) {
                weighted[i][j] = weight * design[i][j];
            }
            values[i] = weight * observed[i];
        }
        return LeastSquares.fit(weighted, values);
    }

    /** They are correlated. One that rests on rows whose scatter nothing shows has no uncertainty. */
    List<Estimate> estimates() {
        double[] values =
                coefficients.stream().mapToDouble(Solution.Coefficient::value).toArray();
        List<List<Estimate>> bySource = new ArrayList<>();
        sources().forEach((source, rows) -> bySource.add(Estimate.correlated(values, covariance(rows), source)));
        List<Estimate> estimates = new ArrayList<>();
        for (int j = 0; j < values.length; j++) {
            List<Estimate.Part> parts = new ArrayList<>();
            for (List<Estimate> ofSource : bySource) {
                parts.addAll(ofSource.get(j).parts());
            }
            double variance =
                    parts.stream().mapToDouble(Estimate.Part::variance).sum();
            parts.removeIf(part -> part.variance() < NEGLIGIBLE * variance);
            estimates.add(
                    isKnown(coefficients.get(j).weights())
                            ? Estimate.of(values[j], parts)
                            : Estimate.withoutUncertainty(values[j]));
        }
        return estimates;
    }

    /** Of the steady rows alone. The staged algorithm weighs them in ways that their terms do not span. */
    private Optional<double[][]> ownDesign(Equations equations, List<Equations.Row> steady, Offsets offsets) {
        List<Term> basis = Separation.of(equations, steady, equations.terms()).basis();
        if (basis.isEmpty() || steady.size() <= basis.size()) {
            return Optional.empty();
        }
        List<double[]> weights = new ArrayList<>();
        for (Solution.Coefficient coefficient : coefficients) {
            double[] own = steady.stream()
                    .mapToDouble(row -> coefficient.weights()[row.index()])
                    .toArray();
            if (StatUtils.sumSq(own) > SLIGHT_WEIGHT * StatUtils.sumSq(coefficient.weights())) {
                weights.add(own);
            }
        }
        double[][] design = offsets.design(equations, steady, basis);
        return Optional.of(FurtherColumns.addedTo(design, weights, steady.size() - design[0].length));
    }

    private void collectVariances() {
        for (RowGroup group : groups) {
            for (int k = 0; k < group.rows().size(); k++) {
                variances[group.rows().get(k).index()] = group.variance(k);
            }
        }
    }

    private boolean isSettledAfterRenewing(double[] assumed) {
        double largest = Arrays.stream(variances).filter(Double::isFinite).max().orElse(0);
        boolean isSettled = true;
        for (int i = 0; i < assumed.length && largest > 0; i++) {
            double next = Double.isNaN(variances[i]) ? largest : Math.max(variances[i], LEAST_VARIANCE_RATIO * largest);
            isSettled &= Math.abs(next / assumed[i] - 1) < SETTLED;
            assumed[i] = next;
        }
        return isSettled;
    }

    /** The rows whose variances were estimated together. A record's noise is one estimate for all its orders. */
    private Map<ErrorSource, List<Equations.Row>> sources() {
        Map<ErrorSource, List<Equations.Row>> sources = new LinkedHashMap<>();
        List<Equations.Row> harmonics = new ArrayList<>();
        for (RowGroup group : groups) {
            if (group.restsOnResiduals()) {
                sources.put(ErrorSource.scatter(Math.max(1, group.freedom())), group.rows());
            } else if (group.isSteady()) {
                sources.put(ErrorSource.scatter(freedomOfRecords(group.rows())), group.rows());
            } else {
                harmonics.addAll(group.rows());
            }
        }
        if (!harmonics.isEmpty()) {
            sources.put(ErrorSource.scatter(freedomOfRecords(harmonics)), harmonics);
        }
        return sources;
    }

    /** By Welch and Satterthwaite, as if the records had equal weights. */
    private static double freedomOfRecords(List<Equations.Row> rows) {
        Map<Trial, Double> byTrial = new LinkedHashMap<>();
        rows.forEach(row -> byTrial.merge(row.trial(), row.variance(), Double::sum));
        return StudentT.effectiveDegreesOfFreedom(byTrial.entrySet().stream()
                .filter(record -> record.getValue() > 0)
                .map(record -> new Estimate.Part(
                        ErrorSource.scatter(record.getKey().noiseFreedom()),
                        new double[] {Math.sqrt(record.getValue())}))
                .toList());
    }

    private RealMatrix covariance(List<Equations.Row> rows) {
        int[] known = rows.stream()
                .mapToInt(Equations.Row::index)
                .filter(i -> variances[i] > 0)
                .toArray();
        RealMatrix covariance = MatrixUtils.createRealMatrix(coefficients.size(), coefficients.size());
        for (int a = 0; a < coefficients.size(); a++) {
            for (int b = 0; b <= a; b++) {
                double[] first = coefficients.get(a).weights();
                double[] second = coefficients.get(b).weights();
                double sum = 0;
                for (int i : known) {
                    sum += first[i] * second[i] * variances[i];
                }
                covariance.setEntry(a, b, sum);
                covariance.setEntry(b, a, sum);
            }
        }
        return covariance;
    }

    private boolean isKnown(double[] weights) {
        double ofUnknown = 0;
        for (int i = 0; i < weights.length; i++) {
            ofUnknown += Double.isNaN(variances[i]) ? weights[i] * weights[i] : 0;
        }
        return ofUnknown <= SLIGHT_WEIGHT * StatUtils.sumSq(weights);
    }
}
