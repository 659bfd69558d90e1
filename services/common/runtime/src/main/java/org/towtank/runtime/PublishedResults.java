package org.towtank.runtime;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.towtank.eventlog.EventReader;
import org.towtank.eventlog.EventWriter;
import org.towtank.eventlog.LogUnavailableException;
import org.towtank.eventlog.TankTopics;
import org.towtank.events.ResultComputed;
import org.towtank.events.ResultSelected;
import org.towtank.schemas.Topic;

/**
 * Writes each of a tank's results once. A service may die between writing a result and selecting it, and other services
 * share the topic, so after a takeover every record that the journal does not point to is looked at.
 */
final class PublishedResults {
    private final String tank;
    private final TankTopics topics;
    private final EventReader reader;
    private final EventWriter writer;
    private final Map<String, Long> offsetsById = new ConcurrentHashMap<>();
    private final Set<Long> knownOffsets = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean mustRecheck = new AtomicBoolean(true);

    PublishedResults(String tank, TankTopics topics, EventReader reader, EventWriter writer) {
        this.tank = tank;
        this.topics = topics;
        this.reader = reader;
        this.writer = writer;
    }

    void noteSelected(ResultSelected selected) {
        note(selected.getResultId(), selected.getResultOffset());
    }

    void recheck() {
        mustRecheck.set(true);
    }

    /** Returns the result's offset, writing it only if it is not there yet. */
    synchronized long publishOnce(ResultComputed result) {
        try {
            if (mustRecheck.getAndSet(false)) {
                readUnknown();
            }
            Long known = offsetsById.get(result.getResultId());
            long offset = known != null ? known : writer.append(tank, Topic.RESULTS, result);
            note(result.getResultId(), offset);
            return offset;
        } catch (LogUnavailableException unsure) {
            recheck();
            throw unsure;
        }
    }

    private void readUnknown() {
        long end = topics.endOffset(tank, Topic.RESULTS);
        for (long offset = 0; offset < end; offset++) {
            if (!knownOffsets.contains(offset)) {
                long at = offset;
                reader.at(tank, Topic.RESULTS, at, ResultComputed.class)
                        .ifPresentOrElse(result -> note(result.getResultId(), at), () -> knownOffsets.add(at));
            }
        }
    }

    private void note(String resultId, long offset) {
        offsetsById.putIfAbsent(resultId, offset);
        knownOffsets.add(offset);
    }
}
