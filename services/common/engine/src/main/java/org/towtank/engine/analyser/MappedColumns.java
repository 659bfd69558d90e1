package org.towtank.engine.analyser;

import java.util.List;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.data.Binding;
import org.towtank.campaign.data.ColumnNames;
import org.towtank.campaign.data.ColumnNames.Header;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.keys.Spelling;
import org.towtank.campaign.result.Warning;
import org.towtank.campaign.result.WarningCode;
import org.towtank.engine.journal.Campaign;

/**
 * Checks the {@code columns} key against a campaign's headers. An entry that matches none would let another column
 * stand in without a word. This is no part of {@link Preflight}, since a campaign that is already stored with one must
 * still take edits and replays.
 */
public record MappedColumns(Settings campaign, List<Header> headers) {
    private static final WarningCode COLUMN_NOT_FOUND = WarningCode.probablyWrong("column-not-found");

    public static MappedColumns of(Campaign campaign, Kind kind) {
        return of(campaign, Entries.of(campaign, kind));
    }

    static MappedColumns of(Campaign campaign, List<Entry> entries) {
        return new MappedColumns(
                Settings.of(campaign.definition()),
                entries.stream()
                        .flatMap(Entry::recordings)
                        .flatMap(recording -> recording.stored().stream())
                        .flatMap(recording -> Binding.headers(recording.channels()).stream())
                        .distinct()
                        .toList());
    }

    /** The quantities whose header is nowhere; none while there are no data. */
    public List<String> unmatched() {
        var names = new ColumnNames(List.of(), campaign);
        return campaign.at("columns").names().stream()
                .filter(quantity ->
                        !headers.isEmpty() && headers.stream().noneMatch(header -> names.isMapped(quantity, header)))
                .toList();
    }

    public void require() {
        List<String> unmatched = unmatched();
        if (!unmatched.isEmpty()) {
            throw new KeyRefusal("columns." + unmatched.get(0), problem(unmatched.get(0)));
        }
    }

    List<Warning> warnings() {
        return unmatched().stream()
                .map(quantity -> COLUMN_NOT_FOUND.saying(
                        "columns.%s: %s Until it is corrected, a column with the usual name is used, if there is one.",
                        quantity, problem(quantity)))
                .toList();
    }

    private String problem(String quantity) {
        String given = campaign.at("columns").member(quantity).node().asText();
        boolean hasUnit = given.matches("(?s).*[\\[(,].*");
        List<String> valid = headers.stream()
                .map(header -> hasUnit ? header.toString() : header.name())
                .distinct()
                .toList();
        return "no file has the column \"" + given + "\". " + Spelling.suggest(given, valid);
    }
}
