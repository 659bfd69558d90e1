package org.towtank.pmm.fit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.towtank.numerics.Estimate;
import org.towtank.pmm.trial.Force;
import org.towtank.pmm.trial.Manoeuvre;
import org.towtank.pmm.trial.State;
import org.towtank.pmm.trial.Term;
import org.towtank.pmm.trial.Trial;

/** One force's derivatives, their uncertainty, and how well they meet each trial. */
public final class ForceFit {
    private final Equations equations;
    private final Solution solution;
    private final List<Term> basis;
    private final @Nullable Scatter scatter;
    private final Set<Trial> suspects;

    private ForceFit(Equations equations, Solution solution, List<Term> basis) {
        this.equations = equations;
        this.solution = solution;
        this.basis = basis;
        scatter = basis.isEmpty() ? null : new Scatter(equations, basis);
        suspects = Suspects.among(equations, basis);
    }

    public static ForceFit of(Equations equations, boolean inStages) {
        Separation separation = Separation.of(equations, equations.rows(), equations.terms());
        Solution solution = inStages ? Solution.inStages(equations) : Solution.atOnce(equations, separation);
        return new ForceFit(equations, solution, separation.basis());
    }

    public Force force() {
        return equations.force();
    }

    /** The terms that the trials excite. */
    public List<Term> terms() {
        return equations.terms();
    }

    public List<Trial> trials() {
        return equations.trials();
    }

    public boolean determines(Term term) {
        return solution.determines(term);
    }

    /** Whether the trials excite terms of this test, and determine all of them. */
    public boolean determines(Manoeuvre test) {
        List<Term> ofTest = terms().stream()
                .filter(term -> term.test() == test && term != Term.OFFSET)
                .toList();
        return !ofTest.isEmpty() && ofTest.stream().allMatch(this::determines);
    }

    /** Tries terms that the fit does not have. Empty if it has none at all. */
    public Optional<ExtraTerms> extraTerms() {
        return basis.isEmpty() ? Optional.empty() : Optional.of(new ExtraTerms(equations, basis));
    }

    /** The part of a trial's fitted rows that comes from one test's terms. */
    public double[] rowsFrom(Manoeuvre test, Trial trial) {
        double[] rows = new double[trial.rowCount()];
        solution.coefficients().forEach((term, coefficient) -> {
            if (term.test() == test && term != Term.OFFSET) {
                double[] factors = trial.rows(term);
                for (int i = 0; i < rows.length; i++) {
                    rows[i] += coefficient.value() * factors[i];
                }
            }
        });
        return rows;
    }

    public boolean suspects(Trial trial) {
        return suspects.contains(trial);
    }

    public Estimate derivative(Term term) {
        return combination(Map.of(term, 1.0));
    }

    /** A sum of determined derivatives, each with a factor. Its uncertainty heeds their covariance. */
    public Estimate combination(Map<Term, Double> factors) {
        double value = 0;
        double[] weights = new double[equations.rows().size()];
        for (Map.Entry<Term, Solution.Coefficient> entry :
                solution.coefficients().entrySet()) {
            double factor = factors.getOrDefault(entry.getKey(), 0.0);
            value += factor * entry.getValue().value();
            for (int i = 0; i < weights.length && factor != 0; i++) {
                weights[i] += factor * entry.getValue().weights()[i];
            }
        }
        OptionalDouble variance = scatter == null ? OptionalDouble.empty() : scatter.varianceOf(weights);
        return new Estimate(value, variance.isPresent() ? Math.sqrt(variance.getAsDouble()) : null);
    }

    /** The fitted load of the water, scaled. */
    public double at(State state) {
        double sum = 0;
        for (Map.Entry<Term, Solution.Coefficient> entry :
                solution.coefficients().entrySet()) {
            sum += entry.getValue().value() * entry.getKey().at(state);
        }
        return sum;
    }

    /** Measured less fitted for a steady trial; the root mean square of that over a period for another. */
    public double residual(Trial trial) {
        double[] residuals = trial.observed(force()).rows().clone();
        solution.coefficients().forEach((term, coefficient) -> {
            double[] factors = trial.rows(term);
            for (int i = 0; i < residuals.length; i++) {
                residuals[i] -= coefficient.value() * factors[i];
            }
        });
        return trial.isSteady() ? residuals[0] : Math.sqrt(StatUtils.sumSq(residuals));
    }
}
