package org.towtank.engine.analyser;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.analysis.Analysis;
import org.towtank.campaign.analysis.CommonKeys;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.data.Binding;
import org.towtank.campaign.data.ColumnNames.Header;
import org.towtank.campaign.data.Columns;
import org.towtank.campaign.data.FreeUnits;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.data.PointTables;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.keys.GroupShape;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.keys.Shape;
import org.towtank.engine.journal.Recording;
import org.towtank.events.Channel;
import org.towtank.events.RunOutcome;
import org.towtank.numerics.Refusal;

/** Binds one campaign's entries. Most have the same channels, which are matched to quantities only once. */
final class Binder {
    private final Analysis<?> analysis;
    private final Kind kind;
    private final GroupShape shape;
    private final Settings campaign;
    private final Map<Layout, Binding> bindings = new HashMap<>();

    private record Layout(List<Channel> channels, boolean isRun) {}

    Binder(Analysis<?> analysis, Settings campaign) {
        this.analysis = analysis;
        this.campaign = campaign;
        kind = analysis.kind();
        shape = CommonKeys.entry(kind);
    }

    /** @throws Refusal if the analysis can't use the entry */
    BoundEntry bind(Entry entry) {
        Settings keys = Settings.of(shape.withDefaults(
                shape.check(entry.keys().deepCopy().setAll(entry.corrections()), "", Shape.Unknown.REFUSE)));
        Point constants = PointTables.constants(entry.name(), keys, FreeUnits.asTyped(kind.quantities(), campaign));
        Point corrections = PointTables.constants(
                entry.name(),
                keys,
                kind.quantities().stream()
                        .filter(quantity -> entry.corrections().has(quantity.name()))
                        .toList());
        Recording recording = entry.recording();
        if (recording != null && recording.closed().getOutcome() != RunOutcome.COMPLETE) {
            throw Refusal.of(
                    "it did not end as planned (%s). Its samples are kept; repeat the run.",
                    recording.closed().getReason());
        }
        if (recording == null && entry.isRun()) {
            throw new Refusal("a run needs a \"file\". Put steady values under \"points\".");
        }
        Binding binding = recording == null ? new Binding(Map.of()) : binding(recording, entry.isRun());
        Set<String> present = new HashSet<>(binding.columns().keySet());
        present.addAll(constants.values().keySet());
        present.addAll(constants.labels().keySet());
        List<String> headers = recording == null
                ? List.of()
                : Binding.headers(recording.channels()).stream()
                        .map(Header::toString)
                        .toList();
        if (recording != null
                && entry.isRun()
                && !present.contains(Quantity.TIME.name())
                && !keys.has("rate")
                && recording.opened().getSampleRateHz() == null) {
            throw Refusal.of(
                    "there is no time column t among: %s. Name its header under \"columns\", or give the run a \"rate\".",
                    String.join("; ", headers));
        }
        analysis.requireColumns(new Columns(entry.isRun(), present, headers, keys, campaign));
        return new BoundEntry(entry, keys, constants, corrections, binding, bindZero(entry.zero()));
    }

    private Binding binding(Recording recording, boolean isRun) {
        return bindings.computeIfAbsent(
                new Layout(recording.channels(), isRun),
                layout -> Binding.of(layout.channels(), isRun ? kind.runQuantities() : kind.quantities(), campaign));
    }

    private @Nullable Binding bindZero(@Nullable Recording zero) {
        if (zero == null) {
            return null;
        }
        try {
            Binding binding = binding(zero, false);
            boolean kindHasLoads =
                    kind.quantities().stream().anyMatch(quantity -> quantity.role() == Quantity.Role.LOAD);
            if (kindHasLoads
                    && binding.columns().values().stream()
                            .noneMatch(column -> column.quantity().role() == Quantity.Role.LOAD)) {
                throw Refusal.of(
                        "it has no load or pressure among %s. Name its headers under \"columns\".",
                        Binding.headers(zero.channels()));
            }
            return binding;
        } catch (Refusal refusal) {
            throw refusal.at("its zero record");
        }
    }
}
