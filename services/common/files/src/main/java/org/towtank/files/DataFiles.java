package org.towtank.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.analysis.CommonKeys;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.data.Binding;
import org.towtank.campaign.data.ColumnNames;
import org.towtank.campaign.data.ColumnNames.Header;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.Settings;
import org.towtank.engine.analyser.ClosingZero;
import org.towtank.engine.journal.StoredFile;
import org.towtank.files.table.ReadOptions;

/** Reads the files that one definition names, and puts references to their content in place of their paths. */
final class DataFiles {
    private static final List<String> FORMAT_KEYS =
            CommonKeys.FILE_FORMAT.stream().map(Key::name).toList();

    private static final int MOST_HEADERS_REMEMBERED = 10_000;

    private final ObjectNode definition;
    private final Settings settings;
    private final Kind kind;
    private final NamedFiles files;
    private final ValueBudget budget;
    private final Consumer<String> notes;
    private final Map<String, PackedTable> tables = new LinkedHashMap<>();
    private final Map<List<String>, List<Quantity>> meanings = new ConcurrentHashMap<>();

    private enum Use {
        POINTS,
        RUN,
        ZERO
    }

    /** A key that names a file. */
    private record Mention(ObjectNode holder, String key, Path file, ReadOptions options, Use use) {
        String fileName() {
            return String.valueOf(file.getFileName());
        }
    }

    DataFiles(ObjectNode definition, Kind kind, NamedFiles files, ValueBudget budget, Consumer<String> notes) {
        this.definition = definition;
        settings = Settings.of(definition);
        this.kind = kind;
        this.files = files;
        this.budget = budget;
        this.notes = notes;
    }

    Collection<PackedTable> read() {
        nameSheetsOfOneFile();
        List<Mention> mentions = new ArrayList<>();
        for (String list : List.of("points", "runs")) {
            if (definition.path(list) instanceof ArrayNode entries) {
                for (int i = 0; i < entries.size(); i++) {
                    ObjectNode entry = entries.path(i) instanceof ObjectNode keys
                            ? keys
                            : Json.object().set("file", entries.path(i));
                    String path = list + "[" + (i + 1) + "].";
                    mention(entry, "file", path, list.equals("runs") ? Use.RUN : Use.POINTS)
                            .ifPresent(mentions::add);
                    mention(entry, "zero", path, Use.ZERO).ifPresent(mentions::add);
                    mention(entry, ClosingZero.KEY, path, Use.ZERO).ifPresent(mentions::add);
                    entries.set(i, entry.remove(FORMAT_KEYS));
                }
            }
        }
        mention(definition, "zero", "", Use.ZERO).ifPresent(mentions::add);
        mention(definition, ClosingZero.KEY, "", Use.ZERO).ifPresent(mentions::add);
        definition.remove(FORMAT_KEYS);
        ReadAhead.forEach(mentions, Mention::file, this::pack, this::store);
        requireMappedHeaders();
        return tables.values();
    }

    private Optional<Mention> mention(ObjectNode holder, String key, String path, Use use) {
        if (!holder.has(key)) {
            return Optional.empty();
        }
        var options = new ReadOptions(
                format(holder, "encoding"),
                format(holder, "separator"),
                format(holder, "decimal"),
                format(holder, "sheet"),
                (name, unit) -> !meanings(name, unit).isEmpty(),
                (name, unit) ->
                        meanings(name, unit).stream().anyMatch(quantity -> quantity.role() == Quantity.Role.LABEL));
        return Optional.of(
                new Mention(holder, key, files.require(holder.path(key).asText(), path + key), options, use));
    }

    /** Runs on several threads at once. */
    private PackedTable pack(Mention mention) {
        var names = new ColumnNames(mention.use() == Use.RUN ? kind.runQuantities() : kind.quantities(), settings);
        return PackedTable.of(Tables.read(mention.file(), mention.options()), names, mention.fileName());
    }

    private void store(Mention mention, PackedTable packed) {
        packed.notes().forEach(note -> notes.accept(mention.fileName() + ": " + note));
        String id = packed.id();
        long rows = packed.closed().getRows();
        if (mention.use() == Use.POINTS) {
            budget.spendOnPoints(rows, mention.fileName());
        }
        if (tables.putIfAbsent(id, packed) == null) {
            budget.spend(rows * packed.channels().size(), mention.fileName());
        }
        mention.holder().put(mention.key(), new StoredFile(id, mention.fileName()).toString());
    }

    /** Entries are named after their files, which would give all sheets of a workbook one name. */
    private void nameSheetsOfOneFile() {
        Map<String, List<JsonNode>> byFile = Stream.of("points", "runs")
                .flatMap(list -> definition.path(list).valueStream())
                .collect(Collectors.groupingBy(entry -> entry.path("file").asText()));
        byFile.forEach((file, entries) -> {
            for (JsonNode entry : entries) {
                if (entries.size() > 1 && entry instanceof ObjectNode keys && keys.has("sheet") && !keys.has("name")) {
                    keys.put(
                            "name",
                            file.replaceAll("^.*[/\\\\]|\\.[^./\\\\]*$", "") + "-"
                                    + keys.path("sheet").asText());
                }
            }
        });
    }

    /** A misspelt header of an optional column would otherwise drop that column without a word. */
    private void requireMappedHeaders() {
        var names = new ColumnNames(kind.runQuantities(), settings);
        List<Header> headers = tables.values().stream()
                .flatMap(table -> Binding.headers(table.channels()).stream())
                .distinct()
                .toList();
        for (String quantity :
                headers.isEmpty() ? List.<String>of() : settings.at("columns").names()) {
            if (headers.stream().noneMatch(header -> names.isMapped(quantity, header))) {
                notes.accept("No file has the column "
                        + definition.path("columns").path(quantity) + " that \"columns\" gives for " + quantity + ".");
                if (!names.match(headers).keySet().stream()
                        .map(Quantity::name)
                        .toList()
                        .contains(quantity)) {
                    throw new KeyRefusal(
                            "columns." + quantity,
                            "no file has the column "
                                    + definition.path("columns").path(quantity) + ". Their headers are " + headers
                                    + ".");
                }
            }
        }
    }

    private @Nullable String format(JsonNode entry, String key) {
        JsonNode stated = entry.has(key) ? entry.path(key) : definition.path(key);
        return stated.isMissingNode() ? null : stated.asText();
    }

    /** Remembered, since a campaign's files mostly have the same headers. */
    private List<Quantity> meanings(String name, String unit) {
        if (meanings.size() > MOST_HEADERS_REMEMBERED) {
            meanings.clear();
        }
        return meanings.computeIfAbsent(
                List.of(name, unit),
                unused -> List.copyOf(new ColumnNames(kind.runQuantities(), settings)
                        .match(List.of(new Header(name, unit)))
                        .keySet()));
    }
}
