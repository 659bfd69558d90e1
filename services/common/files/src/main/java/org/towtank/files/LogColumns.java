package org.towtank.files;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.towtank.campaign.analysis.CommonKeys;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.data.ColumnNames;
import org.towtank.campaign.data.ColumnNames.Header;
import org.towtank.campaign.data.FreeUnits;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.data.ZeroTiming;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.NumberShape;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.keys.Spelling;
import org.towtank.files.table.ReadOptions;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.units.Unit;
import org.towtank.numerics.units.Units;

/** Ties the columns of a run log to the keys of an entry, and gives each cell in the campaign file's units. */
final class LogColumns {
    static final String FILE = "file";

    /** The two ends of a window may have a column each. */
    static final List<String> WINDOW = List.of("from", "to");

    private static final Set<String> FILE_NAMES = Set.of(FILE, "filename", "datafile", "файл", "имяфайла", "文件", "文件名");

    private final List<Key> keys;
    private final ColumnNames quantities;
    private final Map<String, Quantity> byName = new HashMap<>();
    private final Settings campaign;

    LogColumns(Kind kind, Settings campaign) {
        this.campaign = campaign;
        // A log's loads are the operator's notes, and its "N" is as likely a run's number.
        List<Quantity> conditions = FreeUnits.asTyped(kind.quantities(), campaign).stream()
                .filter(quantity -> quantity.role() != Quantity.Role.LOAD)
                .toList();
        conditions.forEach(quantity -> byName.put(quantity.name(), quantity));
        quantities = new ColumnNames(conditions, campaign);
        keys = Stream.concat(
                        CommonKeys.entry(kind).keys().stream(),
                        WINDOW.stream().map(end -> Key.number(end, "an end of the window, s")))
                .filter(key -> byName.containsKey(key.name())
                        || kind.quantities().stream()
                                .noneMatch(quantity -> quantity.name().equals(key.name())))
                .toList();
    }

    static boolean isFile(String header) {
        return FILE_NAMES.contains(folded(header));
    }

    /** @param format the keys that say how the log is saved */
    ReadOptions options(JsonNode format) {
        return new ReadOptions(
                KnownColumns.format("encoding", format),
                KnownColumns.format("separator", format),
                KnownColumns.format("decimal", format),
                KnownColumns.format("sheet", format),
                (name, unit) -> keyOf(new Header(name, unit)).isPresent(),
                (name, unit) -> keyOf(new Header(name, unit))
                        .filter(key -> !(key.shape() instanceof NumberShape))
                        .isPresent(),
                LogColumns::isFile);
    }

    Optional<Key> keyOf(Header header) {
        String name = isFile(header.name()) ? FILE : folded(header.name());
        return keys.stream()
                .filter(key ->
                        !byName.containsKey(key.name()) && folded(key.name()).equals(name))
                .findFirst()
                .or(() -> quantities.match(List.of(header)).keySet().stream()
                        .flatMap(quantity ->
                                keys.stream().filter(key -> key.name().equals(quantity.name())))
                        .findFirst());
    }

    /** Whether the campaign's {@code columns} give this header for the key. */
    boolean isMapped(Key key, Header header) {
        return quantities.isMapped(key.name(), header);
    }

    Optional<String> nearKey(Header header) {
        return keys.stream()
                .map(Key::name)
                .filter(key -> Spelling.isNear(folded(header.name()), key))
                .findFirst();
    }

    /** From the column's unit to the key's. */
    DoubleUnaryOperator converter(Key key, Header header) {
        String written = header.unit().isEmpty()
                ? campaign.at("units").member(key.name()).node().asText()
                : header.unit();
        if (written.isEmpty()) {
            return value -> value;
        }
        Optional<Unit> wanted = unitOf(key);
        Optional<Unit> given =
                wanted.isPresent() ? Units.parse(written, wanted.get().dimension()) : Units.parse(written);
        if (wanted.isEmpty() && given.filter(unit -> unit.factor() == 1).isPresent()) {
            return value -> value;
        }
        if (wanted.isEmpty()
                || given.isEmpty()
                || given.get().dimension() != wanted.get().dimension()) {
            throw Refusal.of(
                    "the column \"%s\" is in %s, which does not fit %s (%s). Correct the header.",
                    header.name(), written, key.name(), key.description());
        }
        return given.get().factor() == wanted.get().factor()
                        && given.get().offset() == wanted.get().offset()
                ? value -> value
                : value -> wanted.get().fromSi(given.get().toSi(value));
    }

    /** A key that is no quantity states its unit at the end of its description. */
    private Optional<Unit> unitOf(Key key) {
        Quantity quantity = byName.get(key.name());
        if (quantity != null) {
            return Optional.of(quantity.unit());
        }
        return Units.parse(
                switch (key.name()) {
                    case "rate" -> "Hz";
                    case "window", ZeroTiming.KEY -> "s";
                    default -> key.description().replaceFirst(";.*", "").replaceFirst(".*, ", "");
                });
    }

    private static String folded(String name) {
        return name.replaceAll("[\\s_-]", "").toLowerCase(Locale.ROOT);
    }
}
