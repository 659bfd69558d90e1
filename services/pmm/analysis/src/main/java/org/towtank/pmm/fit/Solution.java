package org.towtank.pmm.fit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hipparchus.linear.RealMatrix;
import org.towtank.numerics.Choices;
import org.towtank.numerics.LeastSquares;
import org.towtank.pmm.trial.Manoeuvre;
import org.towtank.pmm.trial.Term;
import org.towtank.pmm.trial.Unmoved;

/** Derivatives found so far, each with the weight that every observation has in it. Later stages hold the earlier ones. */
final class Solution {
    private static final int HIGHEST_STAGED_ORDER = 3;

    private final Equations equations;
    private final Choices choices;
    private final Map<Term, Coefficient> coefficients = new EnumMap<>(Term.class);
    private final Set<Term> determined = EnumSet.noneOf(Term.class);

    /** @param weights the value's change per unit of each row's observation; none in the budget's reruns */
    record Coefficient(double value, double[] weights) {}

    private Solution(Equations equations, Choices choices) {
        this.choices = choices;
        this.equations = equations;
    }

    /** The algorithm {@code regression}. */
    static Solution atOnce(Equations equations, Separation separation, Choices choices) {
        var solution = new Solution(equations, choices);
        solution.solve(equations.rows(), separation);
        return solution;
    }

    /** The algorithm {@code fourier}. A stage that can't determine its terms is joined with the next. */
    static Solution inStages(Equations equations, Choices choices) {
        var solution = new Solution(equations, choices);
        Map<Manoeuvre, List<Equations.Row>> byTest = equations.rows().stream()
                .filter(row -> row.order() <= HIGHEST_STAGED_ORDER)
                .collect(Collectors.groupingBy(row -> row.trial().test()));
        List<Equations.Row> rows = new ArrayList<>();
        for (Manoeuvre stage : Manoeuvre.values()) {
            rows.addAll(byTest.getOrDefault(stage, List.of()));
            List<Term> open = equations.terms().stream()
                    .filter(term -> !solution.coefficients.containsKey(term)
                            && term.test().compareTo(stage) <= 0)
                    .filter(term -> rows.stream().anyMatch(row -> term.isExcitedBy(row.trial())))
                    .toList();
            Separation separation =
                    choices.hold(stage + " terms of " + equations.force(), () -> Separation.of(equations, rows, open));
            if (!open.isEmpty() && (separation.determined().equals(open) || stage == Manoeuvre.RUDDER)) {
                solution.solve(rows, separation);
                rows.clear();
            }
        }
        return solution;
    }

    /** Also of terms that only stand in for a mix that the data can't part. */
    Map<Term, Coefficient> coefficients() {
        return coefficients;
    }

    boolean determines(Term term) {
        return determined.contains(term);
    }

    private void solve(List<Equations.Row> rows, Separation separation) {
        List<Term> terms = separation.basis();
        if (terms.isEmpty()) {
            return;
        }
        List<Coefficient> held = List.copyOf(coefficients.values());
        double[][] heldDesign = equations.design(rows, List.copyOf(coefficients.keySet()));
        double[] remainder = Equations.observed(rows);
        for (int i = 0; i < remainder.length; i++) {
            for (int h = 0; h < held.size(); h++) {
                remainder[i] -= heldDesign[i][h] * held.get(h).value;
            }
        }
        double[][] design = equations.design(rows, terms);
        LeastSquares leastSquares = Unmoved.reuse(
                choices, "design of " + equations.force(), () -> new LeastSquares(design, terms.size()), (Object)
                        design);
        double[] values = leastSquares.fit(remainder).coefficients();
        determined.addAll(separation.determined());
        if (choices.areHeld()) {
            for (int j = 0; j < terms.size(); j++) {
                coefficients.put(terms.get(j), new Coefficient(values[j], new double[0]));
            }
            return;
        }
        RealMatrix inverse = leastSquares.unitCovariance();
        for (int j = 0; j < terms.size(); j++) {
            double[] inverseRow = inverse.getRow(j);
            double[] weights = new double[equations.rows().size()];
            double[] perHeld = new double[held.size()];
            for (int i = 0; i < design.length; i++) {
                double weight = 0;
                for (int k = 0; k < inverseRow.length; k++) {
                    weight += inverseRow[k] * design[i][k];
                }
                weights[rows.get(i).index()] = weight;
                for (int h = 0; h < perHeld.length; h++) {
                    perHeld[h] -= weight * heldDesign[i][h];
                }
            }
            for (int h = 0; h < perHeld.length; h++) {
                double[] carried = held.get(h).weights;
                for (int i = 0; i < weights.length; i++) {
                    weights[i] += perHeld[h] * carried[i];
                }
            }
            coefficients.put(terms.get(j), new Coefficient(values[j], weights));
        }
    }
}
