package org.towtank.files;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Settings;
import org.towtank.engine.Catalogue;
import org.towtank.files.FoundFile.Sort;
import org.towtank.numerics.Refusal;

/** A campaign file that lists what a folder holds. What is in doubt is left as a comment, for the user to decide. */
public final class CampaignDraft {
    private static final Pattern NO_DATA = Pattern.compile(
            "(?is).*\\.(ya?ml|json|md|pdf|docx?|pptx?|html?|jpe?g|png|gif|bmp|tiff?|svg|mp4|avi|mov|py|m|vi)");
    private static final String ZERO_WORDS = "zero|zeros|tare|null|nullung|ноль|нуль|零点";
    private static final Pattern ZERO = Pattern.compile("(?iu)(?:.*\\P{L})?(?:" + ZERO_WORDS + ")(?:\\P{L}.*)?");
    private static final Pattern ONLY_ZERO = Pattern.compile("(?iu)(?:" + ZERO_WORDS + ")\\P{L}*");
    private static final int FEWEST_FOR_A_PATTERN = 4;

    private final Kind kind;
    private final NamedFiles files;
    private final String prefix;
    private final Consumer<String> notes;
    private final Map<String, List<String>> lines = new HashMap<>();

    private CampaignDraft(Kind kind, Path folder, Path seenAs, Consumer<String> notes) {
        this.kind = kind;
        this.notes = notes;
        files = new NamedFiles(folder.resolve("campaign.yaml"), null);
        String path = seenAs.normalize().toString().replace(File.separatorChar, '/');
        prefix = path.isEmpty() ? "" : path + "/";
    }

    /**
     * @param seenAs the folder's path from where the campaign file will lie
     * @param notes is told of each file that is left out
     */
    public static String of(Catalogue catalogue, String kindName, Path folder, Path seenAs, Consumer<String> notes) {
        var draft = new CampaignDraft(catalogue.require(kindName).kind(), folder, seenAs, notes);
        if (!Files.isDirectory(folder)) {
            throw Refusal.of("there is no folder %s. Name the one that holds the recordings.", folder);
        }
        List<FoundFile> found = draft.survey();
        if (found.stream().allMatch(file -> file.sort() == Sort.UNREADABLE)) {
            throw Refusal.of(
                    "%s has no table or recording that can be read. %s",
                    folder,
                    found.isEmpty()
                            ? "Name the folder that holds them."
                            : found.get(0).remarks().get(0));
        }
        draft.list(found);
        return CampaignTemplate.of(catalogue, kindName, draft.lines);
    }

    private List<FoundFile> survey() {
        List<String> paths = new FilePattern(files, "--from")
                .find("**").stream().filter(NO_DATA.asMatchPredicate().negate()).toList();
        var known = new KnownColumns(kind, Settings.of(Json.object()));
        List<FoundFile> found = new ArrayList<>();
        ReadAhead.forEach(
                paths,
                this::located,
                path -> FoundFile.read(path, files, kind, known),
                (path, tables) -> found.addAll(tables));
        return found;
    }

    private void list(List<FoundFile> found) {
        List<FoundFile> tables = found.stream()
                .filter(file -> file.sort() == Sort.SERIES || file.sort() == Sort.POINTS)
                .toList();
        var all = new DraftColumns(kind, tables);
        // If no header is known, any file may be the data.
        Predicate<FoundFile> isOfUse = tables.stream().anyMatch(all::hasUseFor) ? all::hasUseFor : file -> true;
        Set<Path> logged =
                found.stream().flatMap(file -> file.listed().stream()).collect(Collectors.toSet());
        List<FoundFile> entries = new ArrayList<>();
        List<FoundFile> zeros = new ArrayList<>();
        List<FoundFile> used = new ArrayList<>();
        for (FoundFile file : found) {
            if (file.sort() == Sort.LOG) {
                add("runs", "- log: " + quoted(file.path()));
                file.remarks().forEach(remark -> add("runs", "  " + DraftText.comment(remark)));
            } else if (file.sort() == Sort.UNREADABLE) {
                leaveOut(file, file.remarks().get(0));
            } else if (logged.contains(located(file.path()))) {
                used.add(file);
            } else if (!isOfUse.test(file)) {
                leaveOut(file, "no known column among " + file.headers() + ".");
            } else if (ZERO.matcher(file.stem()).matches()) {
                zeros.add(file);
            } else if (!logged.isEmpty() && file.sort() == Sort.SERIES) {
                leaveOut(file, "not in the log.");
            } else {
                entries.add(file);
            }
        }
        used.addAll(entries);
        listEntries(entries);
        if (zeros.size() == 1
                && ONLY_ZERO.matcher(zeros.get(0).stem()).matches()
                && !zeros.get(0).path().contains("/")) {
            add("zero", quoted(zeros.get(0).path()) + "  # taken for a zero by its name");
        } else {
            zeros.forEach(zero ->
                    leaveOut(zero, "a zero, by its name. Give it as the \"zero\" of the entries that it serves."));
        }
        new DraftColumns(kind, used).lines().forEach(line -> add("columns", line));
    }

    /** Files whose paths differ only in their numbers are one pattern, if that matches no other file. */
    private void listEntries(List<FoundFile> entries) {
        Map<String, Long> stems =
                entries.stream().collect(Collectors.groupingBy(FoundFile::stem, Collectors.counting()));
        Map<String, List<FoundFile>> alike = entries.stream()
                .collect(Collectors.groupingBy(
                        file -> file.path().replaceAll("\\d+(?:\\.\\d+)*(?=.*\\.)", "*"),
                        LinkedHashMap::new,
                        Collectors.toList()));
        alike.forEach((pattern, group) -> {
            if (group.size() >= FEWEST_FOR_A_PATTERN
                    && group.stream()
                            .allMatch(file -> file.sheet() == null
                                    && file.sort() == group.get(0).sort())
                    && new FilePattern(files, "--from")
                            .find(pattern)
                            .equals(group.stream().map(FoundFile::path).toList())) {
                addEntry(group, "- files: " + quoted(pattern) + "  # " + DraftText.files(group.size()));
                return;
            }
            for (FoundFile file : group) {
                String name =
                        stems.getOrDefault(file.stem(), 0L) > 1 ? ", name: " + DraftText.quoted(file.fullName()) : "";
                addEntry(List.of(file), entry(file, name));
            }
        });
        if (entries.stream().anyMatch(file -> file.sort() == Sort.POINTS)) {
            add(
                    "points",
                    "# Each of their rows is taken for a point. Move a time series to \"runs\", and give it a \"rate\".");
        }
    }

    private void addEntry(List<FoundFile> group, String line) {
        String list = listOf(group.get(0));
        add(list, line);
        group.stream()
                .flatMap(file -> file.remarks().stream())
                .distinct()
                .forEach(remark -> add(list, "  " + DraftText.comment(remark)));
    }

    private void leaveOut(FoundFile file, String why) {
        notes.accept(file.path() + (file.sheet() == null ? "" : ", " + file.sheet() + ",") + " is left out: " + why);
        add(listOf(file), DraftText.comment(entry(file, "") + "  # left out: " + why));
    }

    private String entry(FoundFile file, String moreKeys) {
        String keys = (file.sheet() == null ? "" : ", sheet: " + DraftText.quoted(file.sheet())) + moreKeys;
        return keys.isEmpty() ? "- file: " + quoted(file.path()) : "- {file: " + quoted(file.path()) + keys + "}";
    }

    private static String listOf(FoundFile file) {
        return file.sort() == Sort.POINTS ? "points" : "runs";
    }

    private void add(String key, String line) {
        lines.computeIfAbsent(key, first -> new ArrayList<>()).add(line);
    }

    private Path located(String path) {
        return NamedFiles.absolute(files.require(path, "--from"));
    }

    private String quoted(String path) {
        return DraftText.quoted(prefix + path);
    }
}
