package org.towtank.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towtank.campaign.analysis.CommonKeys;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.data.ColumnNames.Header;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.Settings;

/** Writes out a definition's {@code points} and {@code runs}: an entry for each match of a pattern, and each row of a log. */
final class EntryLists {
    private final ObjectNode definition;
    private final Kind kind;
    private final NamedFiles files;
    private final FileNotes notes;
    private final Consumer<List<Header>> logHeaders;

    EntryLists(ObjectNode definition, Kind kind, NamedFiles files, FileNotes notes, Consumer<List<Header>> logHeaders) {
        this.definition = definition;
        this.kind = kind;
        this.files = files;
        this.notes = notes;
        this.logHeaders = logHeaders;
    }

    /** Changes the definition to hold the keys of the entries that it returns. */
    List<ListedEntry> expand() {
        List<ListedEntry> written =
                Stream.of("points", "runs").flatMap(this::written).toList();
        Set<Path> named = namedOneByOne(written);
        List<ListedEntry> all = new ArrayList<>();
        List<ListedEntry> found = new ArrayList<>();
        for (ListedEntry entry : written) {
            if (entry.keys().has("files") || entry.keys().has("log")) {
                List<ListedEntry> many = many(entry, named);
                all.addAll(many);
                found.addAll(many);
            } else {
                all.add(entry);
            }
        }
        nameSheetsOfOneFile(all);
        nameByFolders(found, all);
        for (String list : List.of("points", "runs")) {
            if (definition.path(list) instanceof ArrayNode entries) {
                entries.removeAll();
                all.stream()
                        .filter(entry -> entry.isRun() == list.equals("runs"))
                        .forEach(entry -> entries.add(entry.keys()));
            }
        }
        return all;
    }

    private Stream<ListedEntry> written(String list) {
        JsonNode entries = definition.path(list);
        return IntStream.range(0, entries.size())
                .mapToObj(i -> new ListedEntry(
                        entries.path(i) instanceof ObjectNode keys
                                ? keys
                                : Json.object().set("file", entries.path(i)),
                        list + "[" + (i + 1) + "]",
                        list.equals("runs")));
    }

    /** A file with an entry of its own is not taken a second time, and neither is the campaign file or a log. */
    private Set<Path> namedOneByOne(List<ListedEntry> entries) {
        Set<Path> named = new HashSet<>(Set.of(NamedFiles.absolute(files.campaignFile())));
        if (entries.stream()
                .anyMatch(entry -> entry.keys().has("files") || entry.keys().has("log"))) {
            for (ListedEntry entry : entries) {
                JsonNode file = entry.keys().path(entry.keys().has("log") ? "log" : "file");
                (file.isArray() ? file.valueStream() : Stream.of(file))
                        .flatMap(one -> files.find(ListedEntry.pathOf(one), entry.path() + ".file").stream())
                        .forEach(path -> named.add(NamedFiles.absolute(path)));
            }
        }
        return named;
    }

    private List<ListedEntry> many(ListedEntry entry, Set<Path> named) {
        ObjectNode common = entry.keys().deepCopy();
        String key = common.has("log") ? "log" : "files";
        String place = entry.path() + "." + key;
        String given = common.remove(key).asText();
        for (String other : List.of("file", "files", "name")) {
            if (common.has(other)) {
                throw new KeyRefusal(
                        entry.path() + "." + other,
                        "cannot stand beside \"" + key
                                + "\", which makes many entries. Remove it, or give it an entry of its own.");
            }
        }
        List<ObjectNode> own;
        if (key.equals("log")) {
            var log = new RunLog(kind, Settings.of(definition), files, given, place, common);
            logHeaders.accept(log.headers());
            own = log.entries(notes);
            CommonKeys.FILE_FORMAT.forEach(format -> common.remove(format.name()));
        } else {
            own = new FilePattern(files, place)
                    .require(given).stream()
                            .filter(match -> !named.contains(NamedFiles.absolute(files.require(match, place))))
                            .map(match -> Json.object().put("file", match))
                            .toList();
        }
        return own.stream()
                .map(keys -> new ListedEntry(common.deepCopy().setAll(keys), entry.path(), entry.isRun()))
                .toList();
    }

    /** Entries are named after their files, which would give all sheets of a workbook one name. */
    private static void nameSheetsOfOneFile(List<ListedEntry> entries) {
        Map<String, Long> uses =
                entries.stream().collect(Collectors.groupingBy(ListedEntry::file, Collectors.counting()));
        for (ListedEntry entry : entries) {
            ObjectNode keys = entry.keys();
            if (uses.getOrDefault(entry.file(), 0L) > 1 && keys.has("sheet") && !keys.has("name")) {
                keys.put("name", stem(entry.file()) + "-" + keys.path("sheet").asText());
            }
        }
    }

    /** Each day may begin again with run1. If any does, all are named with their folders, so that none is mistaken. */
    private static void nameByFolders(List<ListedEntry> found, List<ListedEntry> all) {
        List<ListedEntry> unnamed =
                found.stream().filter(entry -> !entry.keys().has("name")).toList();
        Map<String, Long> uses = all.stream()
                .collect(Collectors.groupingBy(
                        entry -> entry.keys().path("name").asText(stem(entry.file())), Collectors.counting()));
        if (unnamed.stream().allMatch(entry -> uses.getOrDefault(stem(entry.file()), 0L) == 1)) {
            return;
        }
        List<List<String>> folders =
                unnamed.stream().map(entry -> folders(entry.file())).toList();
        List<String> first = folders.get(0);
        // Folders that all share tell nothing, and would tie the names to where the data lie.
        long shared = IntStream.range(0, first.size())
                .takeWhile(i -> folders.stream()
                        .allMatch(each -> each.size() > i + 1 && each.get(i).equals(first.get(i))))
                .count();
        for (ListedEntry entry : unnamed) {
            entry.keys()
                    .put(
                            "name",
                            Stream.concat(folders(entry.file()).stream().skip(shared), Stream.of(stem(entry.file())))
                                    .collect(Collectors.joining("-")));
        }
    }

    private static List<String> folders(String path) {
        List<String> names = Stream.of(path.split("[/\\\\]"))
                .filter(name -> !name.matches("\\.{0,2}"))
                .toList();
        return names.subList(0, Math.max(0, names.size() - 1));
    }

    static String stem(String path) {
        return path.replaceAll("^.*[/\\\\]|\\.[^./\\\\]*$", "");
    }
}
