package org.towtank.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.towtank.engine.changes.CampaignChange;
import org.towtank.engine.changes.Movement;
import org.towtank.engine.changes.ReplayReport;

/** Prints what a replay changed, as one table. */
final class ReportPrinter {
    private ReportPrinter() {}

    static void print(ReplayReport report, boolean isDryRun, PrintWriter out) {
        String summary = report.changes().isEmpty()
                ? (isDryRun ? "no number would move" : "no number moved") + ", and there is no new warning."
                : report.changes().size() + (isDryRun ? " would change" : " changed") + ", the largest first.";
        out.println((isDryRun ? "Dry run, nothing stored. " : "") + "Of " + report.replayed()
                + " replayed and what rests on them, " + summary);
        if (report.changes().isEmpty()) {
            return;
        }
        var table = new TextTable(List.of(
                "campaign",
                "tank",
                "largest change",
                "before",
                "after",
                "%",
                "σ",
                "approved",
                "new warnings",
                "because"));
        report.changes().forEach(change -> table.add(cells(change)));
        out.println();
        table.print(out);
    }

    private static List<String> cells(CampaignChange change) {
        Movement largest = change.largest();
        List<String> cells =
                new ArrayList<>(List.of(change.campaign().value(), change.tank().value()));
        cells.addAll(
                largest == null
                        ? List.of(change.failure() == null ? "" : "no result", "", "", "", "")
                        : List.of(
                                largest.name(),
                                TextTable.number(largest.before(), 6),
                                largest.after() == null ? "gone" : TextTable.number(largest.after(), 6),
                                TextTable.number(largest.percent(), 3),
                                TextTable.number(largest.sigmas(), 2)));
        cells.add(change.supersedesApproved() ? "superseded" : "");
        cells.add(change.newWarnings().stream()
                .map(warning -> (warning.standsOut() ? "!! " : "") + warning.code())
                .distinct()
                .collect(Collectors.joining(", ")));
        cells.add(String.join("; ", change.causes()));
        return cells;
    }
}
