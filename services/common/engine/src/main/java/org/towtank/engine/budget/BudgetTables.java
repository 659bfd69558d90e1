package org.towtank.engine.budget;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.towtank.campaign.result.Answer;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.ResultTable;
import org.towtank.numerics.ErrorSource;
import org.towtank.numerics.Estimate;

/** The tables {@code budget} and {@code correlations}. */
final class BudgetTables {
    /** A smaller one is left out, as zero. */
    private static final double LEAST_CORRELATION = 1e-6;

    private record Line(String source, double contribution) {}

    private BudgetTables() {}

    /** Scatter alone is not worth a line for each run. A kind that has a table of either name keeps its own. */
    static void add(Findings findings, List<Answer> answers, boolean hasInfluences) {
        List<Answer> known = answers.stream()
                .filter(answer -> Budget.isKnown(answer.estimate()) && sizeOf(answer) > 0)
                .toList();
        ResultTable budget = findings.table(ResultTable.BUDGET);
        if (budget.rows().isEmpty()) {
            budget.unit("%", "share");
            known.stream()
                    .filter(answer -> answer.place().isListed()
                            && (hasInfluences || !answer.place().isOfData()))
                    .forEach(answer -> addLines(budget, answer));
        }
        ResultTable correlations = findings.table(ResultTable.CORRELATIONS);
        if (correlations.rows().isEmpty()) {
            addPairs(
                    correlations,
                    known.stream().filter(answer -> answer.place().isValue()).toList());
        }
    }

    /** Several errors under one name make one line, with the sign of the largest. Scatter has no sign. */
    private static void addLines(ResultTable budget, Answer answer) {
        Map<String, Double> byName = new LinkedHashMap<>();
        for (Estimate.Part part : answer.estimate().partsOrOwn()) {
            for (double weight : part.weights()) {
                byName.merge(
                        part.source().name(),
                        weight,
                        (a, b) -> Math.copySign(Math.hypot(a, b), Math.abs(a) >= Math.abs(b) ? a : b));
            }
        }
        double variance =
                byName.values().stream().mapToDouble(size -> size * size).sum();
        byName.entrySet().stream()
                .filter(line -> line.getValue() != 0)
                .map(line -> new Line(
                        line.getKey(),
                        line.getKey().endsWith(ErrorSource.SCATTER) ? Math.abs(line.getValue()) : line.getValue()))
                .sorted(Comparator.comparingDouble(line -> -Math.abs(line.contribution)))
                .forEach(line -> budget.addRow()
                        .with("of", answer.name())
                        .with("source", line.source)
                        .with("contribution", SourceList.rounded(line.contribution))
                        .with("share", Math.rint(1e6 * line.contribution * line.contribution / variance) / 1e4));
    }

    private static void addPairs(ResultTable table, List<Answer> values) {
        List<Map<ErrorSource, double[]>> weights = values.stream()
                .map(value -> value.estimate().parts().stream()
                        .collect(Collectors.toMap(
                                Estimate.Part::source, Estimate.Part::weights, (a, b) -> a, LinkedHashMap::new)))
                .collect(Collectors.toList());
        for (int a = 0; a < values.size(); a++) {
            for (int b = a + 1; b < values.size(); b++) {
                double correlation =
                        covariance(weights.get(a), weights.get(b)) / (sizeOf(values.get(a)) * sizeOf(values.get(b)));
                if (Math.abs(correlation) >= LEAST_CORRELATION) {
                    table.addRow()
                            .with("a", values.get(a).name())
                            .with("b", values.get(b).name())
                            .with("correlation", SourceList.rounded(Math.max(-1, Math.min(1, correlation))));
                }
            }
        }
    }

    private static double sizeOf(Answer answer) {
        return Objects.requireNonNull(answer.estimate().uncertainty());
    }

    private static double covariance(Map<ErrorSource, double[]> a, Map<ErrorSource, double[]> b) {
        double sum = 0;
        for (Map.Entry<ErrorSource, double[]> part : a.entrySet()) {
            double[] other = b.getOrDefault(part.getKey(), new double[0]);
            for (int i = 0; i < Math.min(other.length, part.getValue().length); i++) {
                sum += other[i] * part.getValue()[i];
            }
        }
        return sum;
    }
}
