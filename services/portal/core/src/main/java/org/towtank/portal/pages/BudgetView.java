package org.towtank.portal.pages;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.towtank.campaign.result.BudgetLine;
import org.towtank.campaign.result.CellName;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.RowLabels;

/** One answer's budget as bars, with the other answers to choose from. */
record BudgetView(List<Choice> choices, String of, Result.Value answer, List<BudgetLine> lines) {
    record Choice(String name, String label) {}

    /**
     * Empty if no answer has more than scatter.
     *
     * @param wanted an answer's name; by default the first of those that the most sources reach
     */
    static Optional<BudgetView> of(Result result, String wanted) {
        Map<String, List<BudgetLine>> budgets = BudgetLine.allIn(result);
        budgets.keySet().removeIf(name -> result.answer(name).isEmpty());
        if (budgets.isEmpty() || !result.hasBudget()) {
            return Optional.empty();
        }
        String name = budgets.containsKey(wanted)
                ? wanted
                : Collections.max(
                                budgets.entrySet(),
                                Comparator.comparingInt(
                                        budget -> budget.getValue().size()))
                        .getKey();
        Map<String, RowLabels> labels = new HashMap<>();
        return Optional.of(new BudgetView(
                budgets.keySet().stream()
                        .map(each -> new Choice(each, label(result, each, labels)))
                        .toList(),
                name,
                result.answer(name).orElseThrow(),
                Objects.requireNonNull(budgets.get(name))));
    }

    private static String label(Result result, String answer, Map<String, RowLabels> known) {
        CellName cell = CellName.parse(answer).orElse(null);
        if (cell == null || result.values().containsKey(answer)) {
            return answer;
        }
        RowLabels labels = known.computeIfAbsent(
                cell.table(),
                table -> RowLabels.of(Objects.requireNonNull(result.tables().get(table))));
        String row = labels.of(labels.table().rows().get(cell.row()));
        return row.isEmpty() ? answer : cell.column() + " (" + cell.table() + ": " + row + ")";
    }
}
