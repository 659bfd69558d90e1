package org.towtank.portal.pages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.ResultTable;

/** A result of any kind, ready for its page. */
record ResultView(Result result) {

    private static final int MOST_SUSPECTS = 12;

    /**
     * A run or point that does not follow the fit.
     *
     * @param probe empty unless just one of its probes is off
     */
    record Suspect(String name, String probe, boolean run) {}

    record Download(String format, String label) {}

    public List<Download> downloads() {
        return result.failure() != null
                ? List.of()
                : List.of(
                        new Download("xlsx", "Workbook"),
                        new Download("pdf", "PDF"),
                        new Download("csv", "CSV"),
                        new Download("json", "JSON"),
                        new Download("coefficients", "Coefficients"));
    }

    public List<TableView> tables() {
        return result.tables().entrySet().stream()
                .map(table -> TableView.of(table.getKey(), table.getValue(), 1, null))
                .toList();
    }

    public boolean hasUncertainties() {
        return result.values().values().stream().anyMatch(value -> value.uncertainty() != null)
                || result.tables().values().stream()
                        .anyMatch(table -> !table.answers().isEmpty());
    }

    public @Nullable BudgetView budget() {
        return BudgetView.of(result, "").orElse(null);
    }

    public List<Suspect> suspects() {
        return allSuspects().stream().limit(MOST_SUSPECTS).toList();
    }

    public int moreSuspects() {
        return Math.max(0, allSuspects().size() - MOST_SUSPECTS);
    }

    private List<Suspect> allSuspects() {
        Map<String, Suspect> suspects = new LinkedHashMap<>();
        for (ResultTable table : result.tables().values()) {
            for (ResultTable.Row row : table.rows()) {
                String target = TableView.targetOf(row);
                if (TableView.isSuspect(row) && !target.isEmpty()) {
                    suspects.merge(
                            target,
                            new Suspect(target, row.text(Quantity.PROBE), target.equals(row.text("run"))),
                            (first, next) ->
                                    first.probe.equals(next.probe) ? first : new Suspect(target, "", first.run));
                }
            }
        }
        return List.copyOf(suspects.values());
    }
}
