package org.towtank.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.towtank.campaign.analysis.CommonKeys;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.data.ColumnNames.Header;
import org.towtank.campaign.keys.FlagShape;
import org.towtank.campaign.keys.GroupShape;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.ListShape;
import org.towtank.campaign.keys.NumberShape;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.keys.Shape;
import org.towtank.engine.analyser.ClosingZero;
import org.towtank.engine.journal.StoredFile;
import org.towtank.files.table.Cells;
import org.towtank.files.table.Column;
import org.towtank.files.table.Table;
import org.towtank.numerics.Refusal;

/** A tank's run log: a table with a row for each run, the column {@code file}, and columns named like an entry's keys. */
final class RunLog {
    static final List<String> PATH_KEYS = List.of(LogColumns.FILE, "zero", ClosingZero.KEY);

    private final LogColumns meanings;
    private final GroupShape entry;
    private final NamedFiles files;
    private final String place;
    private final String folder;
    private final String fileName;
    private final Table table;

    private record KeyColumn(Key key, Column column, DoubleUnaryOperator converter) {}

    /**
     * @param place the key that names it
     * @param format the keys beside that one, which may say how it is saved
     */
    RunLog(Kind kind, Settings campaign, NamedFiles files, String path, String place, JsonNode format) {
        this.files = files;
        this.place = place;
        meanings = new LogColumns(kind, campaign);
        entry = CommonKeys.entry(kind);
        folder = path.replace('\\', '/').replaceFirst("[^/]*$", "");
        Path file = files.require(path, place);
        fileName = String.valueOf(file.getFileName());
        table = Tables.read(file, meanings.options(format));
    }

    List<Header> headers() {
        return FilePacker.headers(table.columns());
    }

    /** The keys of each row that names a file, with paths from the campaign file. */
    List<ObjectNode> entries(FileNotes notes) {
        var self = new StoredFile("", fileName);
        table.notes().forEach(note -> notes.add(self, note));
        Collection<KeyColumn> columns = keyColumns(notes);
        int rows = columns.stream()
                .mapToInt(each -> each.column.values().length)
                .max()
                .orElse(0);
        List<ObjectNode> entries = new ArrayList<>();
        List<Integer> withoutFile = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            try {
                ObjectNode keys = row(columns, row);
                if (keys.has(LogColumns.FILE)) {
                    entries.add(withPaths(entry.check(withWindow(keys), "", Shape.Unknown.REFUSE)));
                } else if (!keys.isEmpty()) {
                    withoutFile.add(row + 1);
                }
            } catch (Refusal refusal) {
                throw refusal.at(fileName + ", data row " + (row + 1));
            }
        }
        if (entries.isEmpty()) {
            throw new KeyRefusal(
                    place, fileName + " names no files. It needs a column \"file\", but has " + headers() + ".");
        }
        if (!withoutFile.isEmpty()) {
            notes.add(
                    self,
                    "data row " + withoutFile.get(0)
                            + (withoutFile.size() > 1 ? " and " + (withoutFile.size() - 1) + " more are" : " is")
                            + " left out: without a file.");
        }
        return entries;
    }

    private Collection<KeyColumn> keyColumns(FileNotes notes) {
        Map<String, KeyColumn> byKey = new LinkedHashMap<>();
        List<Header> unused = new ArrayList<>();
        for (Column column : table.columns()) {
            var header = new Header(column.name(), column.unit());
            Key key = meanings.keyOf(header)
                    .filter(own -> meanings.isMapped(own, header)
                            || headers().stream().noneMatch(other -> meanings.isMapped(own, other)))
                    .orElse(null);
            if (key == null) {
                unused.add(header);
            } else if (column.fault() != null) {
                throw new Refusal(column.fault());
            } else if (byKey.put(key.name(), new KeyColumn(key, column, converter(key, header))) != null) {
                throw Refusal.of(
                        "%s: two columns could each be %s, the second being \"%s\". Rename one.",
                        fileName, key.name(), header);
            }
        }
        for (Header header : unused) {
            meanings.nearKey(header)
                    .filter(key -> !byKey.containsKey(key))
                    .ifPresent(key -> notes.add(
                            new StoredFile("", fileName),
                            "the column " + Cells.quoted(header.name()) + " is not used. Did you mean \"" + key
                                    + "\"?"));
        }
        if (!unused.isEmpty()) {
            notes.tell(fileName, "these columns are no keys of a run, and are not used: " + unused + ".");
        }
        return byKey.values();
    }

    private DoubleUnaryOperator converter(Key key, Header header) {
        try {
            return key.shape() instanceof NumberShape || key.shape() instanceof ListShape
                    ? meanings.converter(key, header)
                    : value -> value;
        } catch (Refusal refusal) {
            throw refusal.at(fileName);
        }
    }

    private static ObjectNode row(Collection<KeyColumn> columns, int row) {
        ObjectNode keys = Json.object();
        for (KeyColumn each : columns) {
            double[] values = each.column.values();
            if (row < values.length && Double.isFinite(values[row])) {
                keys.set(
                        each.key.name(),
                        each.column.labels().isEmpty()
                                ? DoubleNode.valueOf(each.converter.applyAsDouble(values[row]))
                                : typed(each, each.column.labels().get((int) values[row])));
            }
        }
        keys.properties().removeIf(key -> key.getValue().asText().matches("[-–—]"));
        return keys;
    }

    /** A flag may be ticked, and a pair is written as in a campaign file. */
    private static JsonNode typed(KeyColumn of, String text) {
        if (of.key.shape() instanceof FlagShape && text.matches("[01xX+]")) {
            return BooleanNode.valueOf(!text.equals("0"));
        }
        if (!(of.key.shape() instanceof ListShape list) || text.matches("[-–—]")) {
            return TextNode.valueOf(text);
        }
        ArrayNode items = Json.MAPPER.createArrayNode();
        String bare = text.replaceAll("^\\[|]$", "").strip();
        for (String item : bare.split(bare.matches(".*[\\s;].*") ? ",?[\\s;]+" : ",", -1)) {
            JsonNode value = list.element().check(TextNode.valueOf(item), of.key.name(), Shape.Unknown.REFUSE);
            items.add(value.isNumber() ? DoubleNode.valueOf(of.converter.applyAsDouble(value.asDouble())) : value);
        }
        return items;
    }

    private static ObjectNode withWindow(ObjectNode keys) {
        LogColumns.WINDOW.stream()
                .filter(keys::has)
                .forEach(end -> keys.withArrayProperty("window").add(keys.remove(end)));
        return keys;
    }

    private ObjectNode withPaths(ObjectNode keys) {
        for (String key : PATH_KEYS) {
            if (keys.has(key)) {
                keys.put(key, path(keys.path(key).asText(), key));
            }
        }
        return keys;
    }

    /** A log lies beside its files, and often names them without their endings. */
    private String path(String written, String key) {
        String beside = written.matches("([/\\\\]|[A-Za-z]:).*") ? written : folder + written;
        if (files.find(beside, key).isPresent()) {
            return beside;
        }
        List<String> withEnding = new FilePattern(files, key)
                .find(beside + ".*").stream()
                        .filter(match -> match.replaceFirst("\\.[^.]*$", "").length() == beside.length())
                        .toList();
        if (withEnding.size() == 1) {
            return withEnding.get(0);
        }
        if (withEnding.isEmpty() && files.find(written, key).isPresent()) {
            return written;
        }
        throw new KeyRefusal(
                key,
                withEnding.isEmpty()
                        ? "there is no file " + written + ". Paths are relative to the log."
                        : written + " could be " + String.join(" or ", withEnding) + ". Write its ending.");
    }
}
