package org.towtank.campaign.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One row of a result's table {@code budget}.
 *
 * @param contribution signed, in the answer's unit
 * @param share of the answer's variance, in %
 */
public record BudgetLine(String source, double contribution, double share) {
    /** By the answer's name, the largest first. Empty for a result of 0.1.0. */
    public static Map<String, List<BudgetLine>> allIn(Result result) {
        Map<String, List<BudgetLine>> lines = new LinkedHashMap<>();
        for (ResultTable.Row row : result.rows(ResultTable.BUDGET)) {
            if (row.number("share").isPresent()) {
                lines.computeIfAbsent(row.text("of"), first -> new ArrayList<>())
                        .add(new BudgetLine(
                                row.text("source"),
                                row.number("contribution").orElse(0),
                                row.number("share").getAsDouble()));
            }
        }
        return lines;
    }
}
