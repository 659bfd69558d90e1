package org.towtank.engine.changes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.result.SpreadsheetText;

/**
 * What a replay changed, or would change.
 *
 * @param replayed how many campaigns were asked for. Those that rest on them are looked at too
 * @param skipped why each campaign that the options do not suit is left alone
 * @param changes the largest first
 */
public record ReplayReport(int replayed, List<String> skipped, List<CampaignChange> changes) {
    private static final String HEADINGS =
            "tank,campaign,name,kind,quantity,unit,before,after,percent,sigmas,moved,causes,newWarnings,failure,supersedesApproved,resultBefore,resultAfter";

    public ReplayReport {
        changes = changes.stream().sorted(CampaignChange.LARGEST_FIRST).toList();
    }

    public ReplayReport and(ReplayReport other) {
        return new ReplayReport(
                replayed + other.replayed,
                Stream.concat(skipped.stream(), other.skipped.stream()).toList(),
                Stream.concat(changes.stream(), other.changes.stream()).toList());
    }

    /** A row for each campaign, with its largest movement. It begins with the mark by which spreadsheets know UTF-8. */
    public String toCsv() {
        var csv = new StringBuilder("\uFEFF" + HEADINGS + "\r\n");
        for (CampaignChange change : changes) {
            Movement largest = change.largest();
            List<@Nullable Object> cells = new ArrayList<>(
                    List.of(change.tank().value(), change.campaign().value(), change.name(), change.kind()));
            cells.addAll(
                    largest == null
                            ? Collections.nCopies(6, null)
                            : Arrays.asList(
                                    largest.name(),
                                    largest.unit(),
                                    largest.before(),
                                    largest.after(),
                                    largest.percent(),
                                    largest.sigmas()));
            cells.addAll(Arrays.asList(
                    change.moved(),
                    String.join(". ", change.causes()),
                    change.newWarnings().stream()
                            .map(warning -> warning.code() + ": " + warning.message())
                            .collect(Collectors.joining(" ")),
                    change.failure(),
                    change.supersedesApproved(),
                    change.before(),
                    change.after()));
            csv.append(cells.stream().map(ReplayReport::cell).collect(Collectors.joining(",")))
                    .append("\r\n");
        }
        return csv.toString();
    }

    private static String cell(@Nullable Object value) {
        return value instanceof String text
                ? "\"" + SpreadsheetText.of(text).replace("\"", "\"\"") + "\""
                : Objects.toString(value, "");
    }
}
