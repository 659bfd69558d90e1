package org.towtank.files;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.data.ColumnNames;
import org.towtank.campaign.data.ColumnNames.Header;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.keys.Settings;
import org.towtank.files.table.ReadOptions;

/** Tells the readers which headers a campaign has a use for. Thread-safe. */
final class KnownColumns {
    private static final int MOST_HEADERS_REMEMBERED = 10_000;

    private final ColumnNames names;
    private final Map<List<String>, List<Quantity>> meanings = new ConcurrentHashMap<>();

    KnownColumns(Kind kind, Settings campaign) {
        names = new ColumnNames(kind.runQuantities(), campaign);
    }

    /** @param places where the keys of a file's format may stand, the nearest first */
    ReadOptions options(JsonNode... places) {
        return new ReadOptions(
                format("encoding", places),
                format("separator", places),
                format("decimal", places),
                format("sheet", places),
                (name, unit) -> !meanings(name, unit).isEmpty(),
                (name, unit) ->
                        meanings(name, unit).stream().anyMatch(quantity -> quantity.role() == Quantity.Role.LABEL));
    }

    static @Nullable String format(String key, JsonNode... places) {
        return Stream.of(places)
                .filter(keys -> keys.has(key))
                .map(keys -> keys.path(key).asText())
                .findFirst()
                .orElse(null);
    }

    /** Remembered, since a campaign's files mostly have the same headers. */
    private List<Quantity> meanings(String name, String unit) {
        if (meanings.size() > MOST_HEADERS_REMEMBERED) {
            meanings.clear();
        }
        return meanings.computeIfAbsent(
                List.of(name, unit),
                unused ->
                        List.copyOf(names.match(List.of(new Header(name, unit))).keySet()));
    }
}
