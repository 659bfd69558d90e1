package org.towtank.engine.analyser;

import com.fasterxml.jackson.databind.ObjectReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.analysis.Analysis;
import org.towtank.campaign.data.Binding;
import org.towtank.campaign.data.Measurements;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.data.PointTables;
import org.towtank.campaign.data.Runs;
import org.towtank.campaign.data.Samples;
import org.towtank.campaign.data.Sensors;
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
    private final Map<String, Measurements> zeros = new HashMap<>();

    /** A table's points or a run's reduction, or else why the analysis refused the run. */
    record Reduced<R>(
            List<Point> points,
            @Nullable R run,
            List<Warning> warnings,
            @Nullable String refusal) {}

    Reducer(Analysis<R> analysis, Sensors sensors, Archive archive, Origin origin) {
        this.analysis = analysis;
        this.sensors = sensors;
        this.archive = archive;
        this.origin = origin;
        reader = Json.MAPPER.readerFor(
                Json.MAPPER.getTypeFactory().constructParametricType(Reduced.class, analysis.reductionType()));
    }

    Reduced<R> reduce(BoundEntry bound) {
        Recording recording = bound.entry().recording();
        if (recording == null) {
            return new Reduced<>(List.of(bound.constants()), null, List.of(), null);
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
        Measurements gross = measure(recording, bound.binding());
        Recording zero = bound.entry().zero();
        Measurements data = zero == null
                ? gross
                : gross.minusZero(
                        zeros.computeIfAbsent(
                                zero.id(), id -> measure(zero, Objects.requireNonNull(bound.zeroBinding()))),
                        bound.constants());
        List<Warning> warnings =
                new ArrayList<>(gross.sensorWarnings(bound.entry().source(), data, sensors));
        if (!bound.entry().isRun()) {
            List<Point> rows = PointTables.rows(bound.constants(), data, warnings::add);
            return new Reduced<>(
                    rows.stream().map(row -> row.overlaid(bound.corrections())).toList(), null, warnings, null);
        }
        try {
            R run = analysis.reduce(Runs.of(
                    data,
                    bound.constants(),
                    bound.corrections(),
                    recording.opened().getSampleRateHz(),
                    bound.keys(),
                    sensors.campaign(),
                    warnings::add));
            return new Reduced<>(List.of(), run, warnings, null);
        } catch (Refusal refusal) {
            return new Reduced<>(List.of(), null, warnings, refusal.reason());
        }
    }

    private Measurements measure(Recording recording, Binding binding) {
        return Measurements.of(binding, samples(recording), sensors);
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
