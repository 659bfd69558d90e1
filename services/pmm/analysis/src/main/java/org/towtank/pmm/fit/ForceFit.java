package org.towtank.pmm.fit;

import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.StatUtils;
import org.towtank.numerics.Choices;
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
    private final Map<Term, Estimate> estimates = new EnumMap<>(Term.class);
    private final Set<Trial> suspects;

    /** @param isRerun for the budget, which needs only the values */
    private ForceFit(Equations equations, Solution solution, List<Term> basis, Offsets offsets, boolean isRerun) {
        this.equations = equations;
        this.solution = solution;
        this.basis = basis;
        List<Solution.Coefficient> coefficients =
                List.copyOf(solution.coefficients().values());
        Iterator<Estimate> found = (isRerun || basis.isEmpty() || coefficients.isEmpty()
                        ? coefficients.stream()
                                .map(each -> Estimate.withoutUncertainty(each.value()))
                                .toList()
                        : new Scatter(equations, basis, offsets, coefficients).estimates())
                .iterator();
        solution.coefficients().keySet().forEach(term -> estimates.put(term, found.next()));
        suspects = isRerun ? Set.of() : Suspects.among(equations, basis);
    }

    public static ForceFit of(Equations equations, boolean inStages, Offsets offsets, Choices choices) {
        Separation separation = choices.hold(
                "terms of " + equations.force(), () -> Separation.of(equations, equations.rows(), equations.terms()));
        Solution solution =
                inStages ? Solution.inStages(equations, choices) : Solution.atOnce(equations, separation, choices);
        return new ForceFit(equations, solution, separation.basis(), offsets, choices.areHeld());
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
        return Objects.requireNonNull(estimates.get(term));
    }

    /** A sum of determined derivatives, each with a factor. Its uncertainty heeds their covariance. */
    public Estimate combination(Map<Term, Double> factors) {
        return sumOf(term -> factors.getOrDefault(term, 0.0));
    }

    /** {@link #at}, with its uncertainty. */
    public Estimate estimateAt(State state) {
        return sumOf(term -> term.at(state));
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

    private Estimate sumOf(ToDoubleFunction<Term> factor) {
        double[] factors = estimates.keySet().stream().mapToDouble(factor).toArray();
        List<Estimate> terms = List.copyOf(estimates.values());
        double value = 0;
        for (int j = 0; j < factors.length; j++) {
            value += factors[j] * terms.get(j).value();
        }
        return Estimate.combined(value, factors, terms);
    }
}
