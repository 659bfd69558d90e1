package org.towtank.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.analysis.CommonKeys;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.data.Binding;
import org.towtank.campaign.data.ColumnNames;
import org.towtank.campaign.data.ColumnNames.Header;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.journal.StoredFile;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.Settings;
import org.towtank.files.table.ReadOptions;
import org.towtank.files.table.Table;
import org.towtank.files.table.Tables;

/** Reads the files that one definition names, and puts references to their content in place of their paths. */
final class DataFiles {
    private static final List<String> FORMAT_KEYS =
            CommonKeys.FILE_FORMAT.stream().map(Key::name).toList();

    private final ObjectNode definition;
    private final Kind kind;
    private final BiFunction<String, String, Path> resolver;
    private final Consumer<String> notes;
    private final Map<String, PackedTable> tables = new LinkedHashMap<>();

    /** @param resolver gives the file for a path as written and the key that it was written under */
    DataFiles(ObjectNode definition, Kind kind, BiFunction<String, String, Path> resolver, Consumer<String> notes) {
        this.definition = definition;
        this.kind = kind;
        this.resolver = resolver;
        this.notes = notes;
    }

    Collection<PackedTable> read() {
        for (String list : List.of("points", "runs")) {
            if (definition.path(list) instanceof ArrayNode entries) {
                for (int i = 0; i < entries.size(); i++) {
                    ObjectNode entry = entries.path(i) instanceof ObjectNode keys
                            ? keys
                            : Json.object().set("file", entries.path(i));
                    String path = list + "[" + (i + 1) + "].";
                    store(entry, "file", path, list.equals("runs") ? kind.runQuantities() : kind.quantities());
                    store(entry, "zero", path, kind.quantities());
                    entries.set(i, entry.remove(FORMAT_KEYS));
                }
            }
        }
        store(definition, "zero", "", kind.quantities());
        definition.remove(FORMAT_KEYS);
        requireMappedHeaders();
        return tables.values();
    }

    private void store(ObjectNode holder, String key, String path, List<Quantity> quantities) {
        if (!holder.has(key)) {
            return;
        }
        Path file = resolver.apply(holder.path(key).asText(), path + key);
        String fileName = String.valueOf(file.getFileName());
        var names = new ColumnNames(quantities, Settings.of(definition));
        Table table = Tables.read(
                file,
                new ReadOptions(
                        format(holder, "encoding"),
                        format(holder, "separator"),
                        format(holder, "decimal"),
                        format(holder, "sheet"),
                        (name, unit) -> matches(names, name, unit, quantity -> true),
                        (name, unit) ->
                                matches(names, name, unit, quantity -> quantity.role() == Quantity.Role.LABEL)));
        table.notes().forEach(note -> notes.accept(fileName + ": " + note));
        PackedTable packed = PackedTable.of(table, names, fileName);
        tables.putIfAbsent(packed.id(), packed);
        holder.put(key, new StoredFile(packed.id(), fileName).toString());
    }

    /** A misspelt header of an optional column would otherwise drop that column without a word. */
    private void requireMappedHeaders() {
        Settings settings = Settings.of(definition);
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

    private static boolean matches(ColumnNames names, String name, String unit, Predicate<Quantity> wanted) {
        return names.match(List.of(new Header(name, unit))).keySet().stream().anyMatch(wanted);
    }
}
