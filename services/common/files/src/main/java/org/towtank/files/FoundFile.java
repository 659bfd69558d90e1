package org.towtank.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.data.ColumnNames.Header;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Settings;
import org.towtank.files.table.Column;
import org.towtank.files.table.Heading;
import org.towtank.files.table.Table;
import org.towtank.files.table.TimeColumns;
import org.towtank.files.table.Timing;
import org.towtank.numerics.Refusal;

/**
 * What a look at one file of a folder shows.
 *
 * @param path from that folder
 * @param sheet the sheet or group, if the file has several that could be meant
 * @param headers without those of time columns that have been given to their channels
 * @param remarks how it was read, or why it was not
 * @param listed for a run log, the paths that it names
 */
record FoundFile(
        String path, @Nullable String sheet, Sort sort, List<Header> headers, List<String> remarks, Set<Path> listed) {
    /** s. Rows that are further apart are points, each with the time at which it was noted. */
    private static final double LONGEST_STEP = 5;

    enum Sort {
        SERIES,
        POINTS,
        LOG,
        UNREADABLE
    }

    static List<FoundFile> read(String path, NamedFiles files, Kind kind, KnownColumns known) {
        Path file = files.require(path, path);
        FoundFile whole = read(path, null, file, known);
        // A log may have no number at all, and so be no table.
        Optional<FoundFile> log = whole.sort == Sort.UNREADABLE || namesFiles(whole.headers)
                ? asLog(path, files, kind)
                : Optional.empty();
        List<String> sheets = log.isEmpty() && whole.sort == Sort.UNREADABLE ? sheets(file, known) : List.of();
        return sheets.size() < 2
                ? List.of(log.orElse(whole))
                : sheets.stream().map(sheet -> read(path, sheet, file, known)).toList();
    }

    private static FoundFile read(String path, @Nullable String sheet, Path file, KnownColumns known) {
        try {
            return of(
                    path,
                    sheet,
                    Tables.read(
                            file,
                            sheet == null
                                    ? known.options()
                                    : known.options(Json.object().put("sheet", sheet))));
        } catch (Refusal refusal) {
            return unreadable(path, sheet, refusal);
        }
    }

    private static List<String> sheets(Path file, KnownColumns known) {
        List<String> names = new ArrayList<>();
        try {
            Tables.readEach(
                    file,
                    known.options(),
                    table -> table.columns().stream().limit(1).forEach(column -> names.add(column.group())));
            return names;
        } catch (Refusal unreadable) {
            return List.of();
        }
    }

    private static FoundFile of(String path, @Nullable String sheet, Table table) {
        List<Column> channels =
                table.columns().stream().filter(column -> !column.isTime()).toList();
        boolean isSeries =
                table.columns().stream().anyMatch(column -> !column.timing().equals(Timing.BY_ROW) || isClock(column));
        return new FoundFile(
                path,
                sheet,
                isSeries ? Sort.SERIES : Sort.POINTS,
                FilePacker.headers(channels),
                table.notes(),
                Set.of());
    }

    private static boolean isClock(Column column) {
        int rows = column.extent();
        if (rows < 2 || !TimeColumns.isTime(new Heading(column.name(), column.unit()))) {
            return false;
        }
        DoubleSummaryStatistics times =
                Arrays.stream(column.values()).filter(Double::isFinite).summaryStatistics();
        double step = (times.getMax() - times.getMin()) / (rows - 1) * TimeColumns.secondsPer(column.unit());
        return step > 0 && step <= LONGEST_STEP && column.values()[rows - 1] == times.getMax();
    }

    private static Optional<FoundFile> asLog(String path, NamedFiles files, Kind kind) {
        RunLog log;
        try {
            log = new RunLog(kind, Settings.of(Json.object()), files, path, "log", Json.object());
        } catch (Refusal noTable) {
            return Optional.empty();
        }
        if (!namesFiles(log.headers())) {
            return Optional.empty();
        }
        try {
            List<String> remarks = new ArrayList<>();
            Set<Path> listed = log.entries(new FileNotes(remarks::add)).stream()
                    .flatMap(keys -> RunLog.PATH_KEYS.stream()
                            .filter(keys::has)
                            .map(key -> NamedFiles.absolute(
                                    files.require(keys.path(key).asText(), key))))
                    .collect(Collectors.toSet());
            return Optional.of(new FoundFile(path, null, Sort.LOG, List.of(), remarks, listed));
        } catch (Refusal refusal) {
            return Optional.of(unreadable(path, null, refusal.at("as a run log")));
        }
    }

    private static boolean namesFiles(List<Header> headers) {
        return headers.stream().anyMatch(header -> LogColumns.isFile(header.name()));
    }

    private static FoundFile unreadable(String path, @Nullable String sheet, Refusal why) {
        return new FoundFile(path, sheet, Sort.UNREADABLE, List.of(), List.of(why.reason()), Set.of());
    }

    /** What its entry would be named. */
    String stem() {
        return withSheet(EntryLists.stem(path));
    }

    /** A name that tells it from files in other folders. */
    String fullName() {
        return withSheet(path.replaceFirst("\\.[^./]*$", "").replace('/', '-'));
    }

    private String withSheet(String name) {
        return sheet == null ? name : name + "-" + sheet;
    }
}
