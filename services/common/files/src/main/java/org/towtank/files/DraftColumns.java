package org.towtank.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.data.Binding;
import org.towtank.campaign.data.ColumnNames;
import org.towtank.campaign.data.ColumnNames.Header;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Settings;
import org.towtank.events.Channel;
import org.towtank.events.SampleEncoding;
import org.towtank.files.table.Heading;
import org.towtank.files.table.TimeColumns;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.units.Dimension;
import org.towtank.numerics.units.Unit;
import org.towtank.numerics.units.Units;

/** The {@code columns} of a drafted campaign: the headers that are recognised, and a comment on each of the others. */
final class DraftColumns {
    private final Kind kind;
    private final Map<List<Header>, Long> fileCounts;
    private final ObjectNode mapping = Json.object();

    DraftColumns(Kind kind, List<FoundFile> files) {
        this.kind = kind;
        fileCounts = files.stream()
                .collect(Collectors.groupingBy(FoundFile::headers, LinkedHashMap::new, Collectors.counting()));
        // The readers know more words for time than a campaign does.
        files.stream()
                .filter(file -> file.sort() == FoundFile.Sort.SERIES
                        && !known(file.headers()).containsKey(Quantity.TIME))
                .map(file -> file.headers().stream()
                        .filter(header -> TimeColumns.isTime(new Heading(header.name(), header.unit())))
                        .toList())
                .filter(times -> times.size() == 1)
                .findFirst()
                .ifPresent(
                        times -> mapping.put(Quantity.TIME.name(), times.get(0).name()));
    }

    /** Whether it has a known column other than time. */
    boolean hasUseFor(FoundFile file) {
        return file.headers().stream()
                .flatMap(header -> known(List.of(header)).keySet().stream())
                .anyMatch(quantity -> !quantity.equals(Quantity.TIME));
    }

    List<String> lines() {
        Map<Quantity, Set<Header>> recognised = new LinkedHashMap<>();
        Map<Header, Long> others = new LinkedHashMap<>();
        fileCounts.forEach((headers, count) -> {
            Map<Quantity, Header> known = known(headers);
            known.forEach((quantity, header) -> recognised
                    .computeIfAbsent(quantity, first -> new LinkedHashSet<>())
                    .add(header));
            headers.stream()
                    .filter(header -> !known.containsValue(header))
                    .forEach(header -> others.merge(header, count, Long::sum));
        });
        List<String> lines = new ArrayList<>();
        recognised.forEach((quantity, headers) -> lines.addAll(recognised(quantity, List.copyOf(headers))));
        if (!others.isEmpty()) {
            lines.add(DraftText.comment(
                    "Not recognised, and so not used. To use one, put our name for it in place of the \"# ?\"."));
        }
        others.forEach((header, count) -> lines.add(DraftText.comment("?: " + DraftText.quoted(header.name()) + "  # "
                + (header.unit().isEmpty() ? "" : header.unit() + ", ") + "in " + DraftText.files(count)
                + guess(header, recognised.keySet()))));
        return lines;
    }

    private List<String> recognised(Quantity quantity, List<Header> headers) {
        String name = headers.get(0).name();
        String key = quantity.name().matches("[\\w.]+") ? quantity.name() : DraftText.quoted(quantity.name());
        String line = key + ": " + DraftText.quoted(name) + "  "
                + DraftText.comment(quantity.description() + "; found as "
                        + headers.stream().map(Header::toString).collect(Collectors.joining(", ")));
        List<String> lines = new ArrayList<>(List.of(adopt(quantity, name) ? line : DraftText.comment(line)));
        headers.stream()
                .flatMap(header -> unitProblem(quantity, header).stream())
                .distinct()
                .forEach(problem -> lines.add(DraftText.comment("To do: " + problem)));
        return lines;
    }

    /** Unless naming the header would make any file take another column than it does without. */
    private boolean adopt(Quantity quantity, String header) {
        if (mapping.has(quantity.name())) {
            return mapping.path(quantity.name()).asText().equals(header);
        }
        List<Map<Quantity, Header>> before = knownInAll();
        mapping.put(quantity.name(), header);
        if (!knownInAll().equals(before)) {
            mapping.remove(quantity.name());
        }
        return mapping.has(quantity.name());
    }

    private List<Map<Quantity, Header>> knownInAll() {
        return fileCounts.keySet().stream().map(this::known).toList();
    }

    /** Of columns that could each be the same quantity, none is taken. */
    private Map<Quantity, Header> known(List<Header> headers) {
        Map<Quantity, Header> known = new LinkedHashMap<>();
        try {
            new ColumnNames(kind.runQuantities(), withColumns(mapping))
                    .match(headers)
                    .forEach((quantity, index) -> known.put(quantity, headers.get(index)));
        } catch (Refusal ambiguous) {
            Map<Quantity, List<Header>> candidates = new LinkedHashMap<>();
            for (Header header : headers) {
                known(List.of(header))
                        .keySet()
                        .forEach(quantity -> candidates
                                .computeIfAbsent(quantity, first -> new ArrayList<>())
                                .add(header));
            }
            candidates.forEach((quantity, each) -> {
                if (each.size() == 1) {
                    known.put(quantity, each.get(0));
                }
            });
        }
        return known;
    }

    private static Optional<String> unitProblem(Quantity quantity, Header header) {
        var channel =
                new Channel(header.name(), header.unit(), SampleEncoding.FLOAT64, 1.0, 0.0, List.of(), null, null);
        try {
            var unused = Binding.of(
                    List.of(channel),
                    List.of(quantity),
                    withColumns(Json.object().put(quantity.name(), header.name())));
            return Optional.empty();
        } catch (Refusal refusal) {
            return Optional.of(refusal.reason());
        }
    }

    /** The quantities that still lack a column and that its unit would suit. */
    private String guess(Header header, Set<Quantity> taken) {
        Optional<Dimension> dimension = header.unit().isEmpty()
                ? Optional.empty()
                : Units.parse(header.unit()).map(Unit::dimension);
        if (dimension.filter(Dimension::isSignal).isPresent()) {
            return "; it would need a gain or a calibration under \"sensors\"";
        }
        List<String> fitting = kind.runQuantities().stream()
                .filter(quantity -> !taken.contains(quantity)
                        && dimension.equals(Optional.of(quantity.unit().dimension())))
                .map(Quantity::name)
                .toList();
        return fitting.isEmpty() ? "" : "; its unit would suit " + String.join(" or ", fitting);
    }

    private static Settings withColumns(ObjectNode columns) {
        return Settings.of(Json.object().set("columns", columns));
    }
}
