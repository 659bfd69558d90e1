package org.towtank.engine.analyser;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.data.Measurements;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.data.PointTables;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.data.Runs;
import org.towtank.campaign.data.Samples;
import org.towtank.campaign.data.Sensors;
import org.towtank.campaign.data.Zeroing.Zeroed;
import org.towtank.campaign.result.Warning;
import org.towtank.engine.journal.Recording;
import org.towtank.numerics.Refusal;

/** Turns an entry's samples into points or a run, through one set of sensors. */
final class EntryReader {
    private final Sensors sensors;
    private final List<Quantity> quantities;
    private final Function<Recording, Samples> samples;
    private final EntryZeros zeros;

    EntryReader(Sensors sensors, List<Quantity> quantities, Function<Recording, Samples> samples) {
        this.sensors = sensors;
        this.quantities = quantities;
        this.samples = samples;
        zeros = new EntryZeros(sensors, samples);
    }

    <R> Reduced<R> read(BoundEntry bound, Recording recording, Function<Run, R> reduce) {
        Entry entry = bound.entry();
        Double rate = recording.opened().getSampleRateHz();
        List<Warning> warnings = new ArrayList<>();
        Measurements gross = measure(bound, recording, warnings);
        Zeroed zeroed = zeros.takenOff(bound, recording, gross, warnings);
        warnings.addAll(gross.sensorWarnings(entry.source(), zeroed.data(), sensors));
        if (!entry.isRun()) {
            return new Reduced<>(points(bound, zeroed.data(), warnings), null, zeroed.drifts(), warnings, null);
        }
        try {
            return new Reduced<>(
                    List.of(),
                    run(bound, zeroed.data(), rate, warnings).map(reduce).orElse(null),
                    zeroed.drifts(),
                    warnings,
                    null);
        } catch (Refusal refusal) {
            return new Reduced<>(List.of(), null, List.of(), warnings, refusal.reason());
        }
    }

    private Measurements measure(BoundEntry bound, Recording recording, List<Warning> warnings) {
        if (!recording.parts().isEmpty()) {
            return new JoinedReader(sensors, samples)
                    .read(
                            recording,
                            bound.binding(),
                            bound.keys(),
                            bound.entry().source(),
                            warnings::add);
        }
        Samples stored = samples.apply(recording);
        return bound.entry().isRun()
                ? Measurements.ofRun(
                        bound.binding(), stored, sensors, recording.opened().getSampleRateHz(), bound.keys())
                : Measurements.ofPoints(bound.binding(), stored, sensors);
    }

    private List<Point> points(BoundEntry bound, Measurements data, List<Warning> warnings) {
        List<Point> rows = PointTables.rows(bound.constants(), data, warnings::add);
        ObjectNode changes = bound.entry().corrections();
        if (changes.isEmpty()) {
            return rows;
        }
        warnings.addAll(
                Corrections.warnings(bound.entry().name(), CorrectionCheck.idleInAll(rows, changes, quantities)));
        return rows.stream()
                .flatMap(row -> new Corrected(row, changes, quantities).point().stream())
                .toList();
    }

    /** Empty if corrections leave out all of its probes. */
    private Optional<Run> run(BoundEntry bound, Measurements data, @Nullable Double rate, List<Warning> warnings) {
        String name = bound.entry().name();
        // The columns stand as NaN, so a number in the corrected outline takes the place of its column.
        var corrected = new Corrected(
                bound.constants().overlaid(data.outline(name)), bound.entry().corrections(), quantities);
        warnings.addAll(Corrections.warnings(name, corrected.idle()));
        Point outline = corrected.point().orElse(null);
        if (outline == null) {
            return Optional.empty();
        }
        Map<String, Double> set = new HashMap<>(outline.values());
        set.values().removeIf(value -> value.isNaN());
        Set<String> kept = new HashSet<>(outline.values().keySet());
        kept.addAll(outline.labels().keySet());
        return Optional.of(Runs.of(
                data.only(kept),
                bound.constants(),
                new Point(name, set, outline.labels()),
                rate,
                bound.keys(),
                sensors.campaign(),
                warnings::add));
    }
}
