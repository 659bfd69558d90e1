package org.towtank.engine.analyser;

import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.analysis.Analysis;
import org.towtank.campaign.data.Measurements;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.data.PointTables;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.data.Runs;
import org.towtank.campaign.data.Samples;
import org.towtank.campaign.data.Sensors;
import org.towtank.campaign.data.ZeroDrift;
import org.towtank.campaign.data.Zeroing.Zeroed;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.result.Warning;
import org.towtank.engine.journal.Recording;
import org.towtank.events.RunReduced;
import org.towtank.events.SampleBlock;
import org.towtank.numerics.Refusal;

/** Reduces one campaign's entries, reading an entry's samples only if its reduction is not already kept. */
final class Reducer<R> {
    private final Analysis<R> analysis;
    private final Sensors sensors;
    private final Archive archive;
    private final Origin origin;
    private final ObjectReader reader;
    private final EntryZeros zeros;
    private final Corrections corrections;
    private final List<Quantity> quantities;

    /** A table's points or a run's reduction, or else why the analysis refused the run. */
    record Reduced<R>(
            List<Point> points,
            @Nullable R run,
            List<ZeroDrift> drifts,
            List<Warning> warnings,
            @Nullable String refusal) {}

    Reducer(Analysis<R> analysis, Sensors sensors, Archive archive, Origin origin) {
        this.analysis = analysis;
        this.sensors = sensors;
        this.archive = archive;
        this.origin = origin;
        zeros = new EntryZeros(sensors, this::samples);
        corrections = Corrections.of(origin.job().campaign());
        quantities = analysis.kind().quantities();
        reader = Json.MAPPER.readerFor(
                Json.MAPPER.getTypeFactory().constructParametricType(Reduced.class, analysis.reductionType()));
    }

    /** The corrections of single points are not yet applied, so that a new one costs no reduction. */
    Reduced<R> reduce(BoundEntry bound) {
        Reduced<R> reduced = keptOrFresh(bound);
        origin.note(reduced.drifts());
        List<Warning> warnings = new ArrayList<>(reduced.warnings());
        warnings.addAll(corrections.ignoredIn(reduced.points(), quantities));
        return new Reduced<>(reduced.points(), reduced.run(), reduced.drifts(), warnings, reduced.refusal());
    }

    private Reduced<R> keptOrFresh(BoundEntry bound) {
        Recording recording = bound.entry().recording();
        if (recording == null) {
            return new Reduced<>(List.of(bound.constants()), null, List.of(), List.of(), null);
        }
        String key = origin.reductionKey(bound.entry());
        Optional<Reduced<R>> kept = archive.reduction(key).flatMap(this::ifSameShape);
        if (kept.isPresent()) {
            return kept.get();
        }
        try {
            byte[] fresh = Json.MAPPER.writeValueAsBytes(fromSamples(bound, recording));
            archive.keep(new RunReduced(origin.job().campaign().id(), key, ByteBuffer.wrap(fresh)));
            // Also a fresh reduction is read back, so that a kept one can never give other numbers.
            return reader.readValue(fresh);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One of another shape would be read with zeros for its missing fields. Only the same shape is written back the same. */
    private Optional<Reduced<R>> ifSameShape(RunReduced kept) {
        byte[] stored = new byte[kept.getReduction().remaining()];
        kept.getReduction().duplicate().get(stored);
        try {
            Reduced<R> reduced = reader.readValue(stored);
            byte[] again = Json.MAPPER.writeValueAsBytes(reduced);
            // A map's order may differ between processes.
            boolean isSame =
                    Arrays.equals(stored, again) || Json.MAPPER.readTree(stored).equals(Json.MAPPER.readTree(again));
            return isSame ? Optional.of(reduced) : Optional.empty();
        } catch (IOException otherShape) {
            return Optional.empty();
        }
    }

    private Reduced<R> fromSamples(BoundEntry bound, Recording recording) {
        Entry entry = bound.entry();
        Double rate = recording.opened().getSampleRateHz();
        Measurements gross = entry.isRun()
                ? Measurements.ofRun(bound.binding(), samples(recording), sensors, rate, bound.keys())
                : Measurements.ofPoints(bound.binding(), samples(recording), sensors);
        List<Warning> warnings = new ArrayList<>();
        Zeroed zeroed = zeros.takenOff(bound, recording, gross, warnings);
        warnings.addAll(gross.sensorWarnings(entry.source(), zeroed.data(), sensors));
        if (!entry.isRun()) {
            return new Reduced<>(points(bound, zeroed.data(), warnings), null, zeroed.drifts(), warnings, null);
        }
        try {
            return new Reduced<>(List.of(), run(bound, zeroed.data(), rate, warnings), zeroed.drifts(), warnings, null);
        } catch (Refusal refusal) {
            return new Reduced<>(List.of(), null, List.of(), warnings, refusal.reason());
        }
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

    /** Null if corrections leave out all of its probes. */
    private @Nullable R run(BoundEntry bound, Measurements data, @Nullable Double rate, List<Warning> warnings) {
        String name = bound.entry().name();
        // The columns stand as NaN, so a number in the corrected outline takes the place of its column.
        var corrected = new Corrected(
                bound.constants().overlaid(data.outline(name)), bound.entry().corrections(), quantities);
        warnings.addAll(Corrections.warnings(name, corrected.idle()));
        Point outline = corrected.point().orElse(null);
        if (outline == null) {
            return null;
        }
        Map<String, Double> set = new HashMap<>(outline.values());
        set.values().removeIf(value -> value.isNaN());
        Set<String> kept = new HashSet<>(outline.values().keySet());
        kept.addAll(outline.labels().keySet());
        return analysis.reduce(Runs.of(
                data.only(kept),
                bound.constants(),
                new Point(name, set, outline.labels()),
                rate,
                bound.keys(),
                sensors.campaign(),
                warnings::add));
    }

    private Samples samples(Recording recording) {
        List<SampleBlock> blocks = archive.blocks(recording);
        try {
            return recording.samples(blocks);
        } catch (Refusal refusal) {
            throw new IncompleteRecording(recording, refusal.reason());
        }
    }
}
