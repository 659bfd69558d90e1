package org.towtank.engine.analyser;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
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
import org.towtank.campaign.data.ZeroTiming;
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
        Settings keys = keysWith(entry, quantity -> true);
        // Whether a probe's quantity can be set for the whole entry depends on its rows, and is left to the reduction.
        Point constants = PointTables.constants(
                entry.name(),
                entry.corrections().isEmpty() ? keys : keysWith(entry, quantity -> !quantity.isPerProbe()),
                FreeUnits.asTyped(kind.quantities(), campaign));
        checkClosingZero(entry, keys);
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
        kind.quantities().stream().map(Quantity::name).filter(keys::has).forEach(present::add);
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
        if (recording != null) {
            JoinedReader.requireClocks(recording, keys, false);
        }
        analysis.requireColumns(new Columns(entry.isRun(), present, headers, keys, campaign));
        return new BoundEntry(
                entry,
                keys,
                constants,
                binding,
                bindZero(entry.zero(), keys, "its zero record"),
                bindZero(entry.zeroAfter() == null ? null : entry.zeroAfter().recording(), keys, "its closing zero"));
    }

    /** The entry's checked keys, with the corrections of some quantities in place of its own. */
    private Settings keysWith(Entry entry, Predicate<Quantity> corrected) {
        ObjectNode keys = entry.keys().deepCopy();
        kind.quantities().stream()
                .filter(quantity -> entry.corrections().has(quantity.name()) && corrected.test(quantity))
                .forEach(quantity ->
                        keys.set(quantity.name(), entry.corrections().path(quantity.name())));
        return Settings.of(shape.withDefaults(shape.check(keys, "", Shape.Unknown.REFUSE)));
    }

    private static void checkClosingZero(Entry entry, Settings keys) {
        if (entry.zeroAfter() != null && entry.zero() == null) {
            throw new Refusal("a closing zero needs an opening one. Add \"zero\" beside \"zeroAfter\".");
        }
        double[] times = keys.numbers(ZeroTiming.KEY);
        if (times.length > 0 && (entry.zeroAfter() == null || !entry.isRun())) {
            throw new Refusal("\"zeroTimes\" belongs to a run with a \"zeroAfter\". Remove it.");
        }
        if (times.length > 0 && times[0] >= times[1]) {
            throw Refusal.of(
                    "\"zeroTimes\" is %s. Give the opening zero's time first; before the run it is negative.",
                    keys.at(ZeroTiming.KEY).node());
        }
    }

    /** A zero's time only helps to place it, so one that can't be made out does no harm. */
    private Binding withTimeIfClear(Recording zero) {
        try {
            return binding(zero, true);
        } catch (Refusal unclear) {
            return binding(zero, false);
        }
    }

    private Binding binding(Recording recording, boolean isRun) {
        return bindings.computeIfAbsent(
                new Layout(recording.channels(), isRun),
                layout -> Binding.of(layout.channels(), isRun ? kind.runQuantities() : kind.quantities(), campaign));
    }

    private @Nullable Binding bindZero(@Nullable Recording zero, Settings keys, String place) {
        if (zero == null) {
            return null;
        }
        try {
            JoinedReader.requireClocks(zero, keys, true);
            Binding binding = zero.parts().isEmpty() ? withTimeIfClear(zero) : binding(zero, true);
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
            throw refusal.at(place);
        }
    }
}
