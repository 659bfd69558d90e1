package org.towtank.engine.analyser;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.towtank.campaign.data.Binding;
import org.towtank.campaign.data.Measurements;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.data.Samples;
import org.towtank.campaign.data.Sensors;
import org.towtank.campaign.data.Zero;
import org.towtank.campaign.data.Zeroing;
import org.towtank.campaign.data.Zeroing.Zeroed;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Warning;
import org.towtank.engine.journal.Recording;

/** Takes each entry's zero records off its loads. A record that serves many entries is read once. */
final class EntryZeros {
    private final Sensors sensors;
    private final Function<Recording, Samples> samples;
    private final Map<String, Measurements> shared = new HashMap<>();

    EntryZeros(Sensors sensors, Function<Recording, Samples> samples) {
        this.sensors = sensors;
        this.samples = samples;
    }

    Zeroed takenOff(BoundEntry bound, Recording recording, Measurements gross, List<Warning> warnings) {
        Entry entry = bound.entry();
        Recording zero = entry.zero();
        if (zero == null
                || gross.binding().columns().values().stream()
                        .noneMatch(column -> column.quantity().role() == Quantity.Role.LOAD)) {
            return new Zeroed(gross, List.of());
        }
        var zeroing = new Zeroing(entry.name(), gross, bound.constants());
        boolean isOwn = zero.id().equals(recording.id());
        Measurements before = isOwn
                ? gross
                : measure(
                        zero,
                        Objects.requireNonNull(bound.zeroBinding()),
                        bound.keys(),
                        "The zero of " + entry.name(),
                        warnings);
        Zero opening = Zero.opening(before, isOwn, zeroing, warnings::add);
        ClosingZero zeroAfter = entry.zeroAfter();
        if (zeroAfter == null) {
            return zeroing.minus(opening);
        }
        boolean closesItself = zeroAfter.recording().id().equals(recording.id());
        Measurements after = closesItself
                ? gross
                : measure(
                        zeroAfter.recording(),
                        Objects.requireNonNull(bound.zeroAfterBinding()),
                        bound.keys(),
                        "The closing zero of " + entry.name(),
                        warnings);
        Optional<Zero> closing = Zero.closing(after, closesItself, zeroing, warnings::add);
        if (closing.isEmpty()) {
            return zeroing.minus(opening);
        }
        double[] stamps =
                entry.isRun() ? gross.stamps(recording.opened().getSampleRateHz(), bound.keys()) : new double[0];
        int rows = gross.samples().rows();
        return zeroing.minus(
                opening, closing.get(), zeroAfter.timing().shares(opening, closing.get(), stamps, rows, bound.keys()));
    }

    private Measurements measure(Recording zero, Binding binding, Settings entry, String name, List<Warning> warnings) {
        // Any stretch of a record at rest will do, so a short overlap of its clocks is no fault.
        Measurements record = zero.parts().isEmpty()
                ? shared.computeIfAbsent(zero.id(), id -> Measurements.ofZero(binding, samples.apply(zero), sensors))
                : shared.computeIfAbsent(
                        zero.id() + entry.optionalNumber("rate"),
                        id -> new JoinedReader(sensors, samples).read(zero, binding, entry, name, overlap -> {}));
        warnings.addAll(record.impossible().warnings(name));
        return record;
    }
}
