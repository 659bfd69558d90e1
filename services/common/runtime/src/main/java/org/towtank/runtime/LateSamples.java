package org.towtank.runtime;

import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.towtank.engine.jobs.MissingRun;
import org.towtank.eventlog.EventReader;
import org.towtank.eventlog.EventWriter;
import org.towtank.eventlog.TankTopics;
import org.towtank.events.SampleBlock;
import org.towtank.events.SamplesFound;
import org.towtank.events.SamplesMissing;
import org.towtank.schemas.TankId;
import org.towtank.schemas.Topic;

/**
 * Watches a tank's samples topic for the blocks that closed runs lack, and tells the journal when some come. It reads
 * nothing while every run is whole. Not thread-safe.
 */
final class LateSamples {
    /** Bounds one look, so that tanks take turns. */
    private static final int RECORDS_PER_LOOK = 2000;

    /** How much a successor may have to search again. */
    private static final int RECORDS_PER_NOTE = 100_000;

    private final TankId tank;
    private final TankTopics topics;
    private final EventReader reader;
    private final EventWriter writer;

    /** How far this process has searched beyond what the journal says; past all offsets once the journal is told. */
    private final Map<MissingRun, Long> searched = new HashMap<>();

    LateSamples(TankId tank, TankTopics topics, EventReader reader, EventWriter writer) {
        this.tank = tank;
        this.topics = topics;
        this.reader = reader;
        this.writer = writer;
    }

    void look(List<MissingRun> missing) {
        searched.keySet().retainAll(missing);
        missing.forEach(run -> searched.putIfAbsent(run, run.searchedToOffset()));
        long from = searched.values().stream().min(Long::compare).orElse(Long.MAX_VALUE);
        long to = from == Long.MAX_VALUE
                ? from
                : Math.min(from + RECORDS_PER_LOOK, topics.endOffset(tank, Topic.SAMPLES));
        if (from >= to) {
            return;
        }
        Map<List<String>, LongSummaryStatistics> found = new HashMap<>();
        Map<List<String>, Long> wantedFrom = new HashMap<>();
        searched.forEach((run, offset) -> wantedFrom.put(List.of(run.campaign().value(), run.run()), offset));
        reader.read(tank, Topic.SAMPLES, from, to, (event, offset) -> {
            if (event instanceof SampleBlock block) {
                List<String> run = List.of(block.getCampaign(), block.getRun());
                if (offset >= wantedFrom.getOrDefault(run, Long.MAX_VALUE)) {
                    found.computeIfAbsent(run, first -> new LongSummaryStatistics())
                            .accept(offset);
                }
            }
        });
        searched.replaceAll((run, offset) -> offset >= to
                ? offset
                : report(run, found.get(List.of(run.campaign().value(), run.run())), to));
    }

    /** Returns where the search for this run goes on. */
    private long report(MissingRun run, @Nullable LongSummaryStatistics offsets, long to) {
        if (offsets != null) {
            writer.append(
                    tank,
                    Topic.JOURNAL,
                    new SamplesFound(run.campaign().value(), run.run(), offsets.getMin(), offsets.getMax() + 1));
            return Long.MAX_VALUE;
        }
        if (to - run.searchedToOffset() > RECORDS_PER_NOTE) {
            writer.append(tank, Topic.JOURNAL, new SamplesMissing(run.campaign().value(), run.run(), to));
            return Long.MAX_VALUE;
        }
        return to;
    }
}
