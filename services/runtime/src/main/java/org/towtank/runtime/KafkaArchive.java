package org.towtank.runtime;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.towtank.campaign.engine.Archive;
import org.towtank.campaign.journal.Recording;
import org.towtank.campaign.result.Result;
import org.towtank.eventlog.EventReader;
import org.towtank.eventlog.EventWriter;
import org.towtank.eventlog.LogUnavailableException;
import org.towtank.events.ResultComputed;
import org.towtank.events.ResultSelected;
import org.towtank.events.RunReduced;
import org.towtank.events.SampleBlock;
import org.towtank.numerics.Refusal;
import org.towtank.schemas.Topic;
import org.towtank.wiring.RecentlyUsed;

/** One tank's samples, results and reductions in Kafka. Thread-safe. */
final class KafkaArchive implements Archive {
    /** More than all services' workers can have written without yet selecting it. */
    private static final int NEWEST_RESULTS = 16;

    private final String tank;
    private final EventReader reader;
    private final EventWriter writer;
    private final ReductionCache reductions;
    private final Map<Long, Result> calibrations = Collections.synchronizedMap(new RecentlyUsed<>(8));
    private final Map<String, Long> published = new ConcurrentHashMap<>();
    private final AtomicBoolean mustRecheck = new AtomicBoolean(true);

    KafkaArchive(String tank, EventReader reader, EventWriter writer) {
        this.tank = tank;
        this.reader = reader;
        this.writer = writer;
        reductions = new ReductionCache(tank, reader, writer);
    }

    String tank() {
        return tank;
    }

    @Override
    public List<SampleBlock> blocks(Recording recording) {
        return reaching(() -> reader.blocks(tank, recording.opened(), recording.closed()));
    }

    @Override
    public Result result(ResultSelected selected) {
        Result result = calibrations.get(selected.getResultOffset());
        if (result == null) {
            result = reaching(() -> reader.at(tank, Topic.RESULTS, selected.getResultOffset(), ResultComputed.class))
                    .filter(event -> event.getResultId().equals(selected.getResultId()))
                    .map(event -> Result.fromJson(event.getDocument()))
                    .orElseThrow(() -> Refusal.of(
                            "Result %s of %s is not in the log. Restore the log from a backup.",
                            selected.getResultId(), selected.getCampaign()));
            calibrations.put(selected.getResultOffset(), result);
        }
        return result;
    }

    @Override
    public Optional<RunReduced> reduction(String key) {
        return reaching(() -> reductions.find(key));
    }

    @Override
    public void keep(RunReduced reduction) {
        reductions.keep(reduction);
    }

    /** Another replica, or this one before a crash, may have written a result and died before selecting it. */
    void recheckNewestResults() {
        mustRecheck.set(true);
        reductions.reindex();
    }

    /** Returns the result's offset, writing it only if it is not there yet. */
    synchronized long publishOnce(ResultComputed result) {
        try {
            if (mustRecheck.getAndSet(false)) {
                reader.readLast(tank, Topic.RESULTS, NEWEST_RESULTS, (event, offset) -> {
                    if (event instanceof ResultComputed earlier) {
                        published.putIfAbsent(earlier.getResultId(), offset);
                    }
                });
            }
            return published.computeIfAbsent(result.getResultId(), id -> writer.append(tank, Topic.RESULTS, result));
        } catch (LogUnavailableException unsure) {
            mustRecheck.set(true);
            throw unsure;
        }
    }

    private static <T> T reaching(Supplier<T> read) {
        try {
            return read.get();
        } catch (LogUnavailableException e) {
            throw new Unreachable(e);
        }
    }
}
