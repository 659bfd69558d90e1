package org.towtank.runtime;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.jboss.logging.Logger;
import org.towtank.eventlog.EventReader;
import org.towtank.eventlog.EventWriter;
import org.towtank.eventlog.LogUnavailableException;
import org.towtank.events.RunReduced;
import org.towtank.schemas.RunTally;
import org.towtank.schemas.TankId;
import org.towtank.schemas.Topic;
import org.towtank.wiring.RecentlyUsed;

/** One tank's reductions: the recently used in memory, the rest by their offsets in the reductions topic. */
final class ReductionCache {
    private static final Logger LOG = Logger.getLogger(ReductionCache.class);
    private static final long MEMORY_BYTES = 8 << 20;
    private static final int MOST_OFFSETS = 200_000;

    private final TankId tank;
    private final EventReader reader;
    private final EventWriter writer;
    private final Map<String, RunReduced> recent = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<String, Future<RecordMetadata>> beingWritten = new HashMap<>();

    /** By a hash of the key, which is checked on reading. What is forgotten is only made again. */
    private final Map<Long, Long> offsets = new RecentlyUsed<>(MOST_OFFSETS);

    private final AtomicLong reindexings = new AtomicLong();
    private long recentBytes;
    private long indexedTo;
    private long indexedAfter = -1;

    ReductionCache(TankId tank, EventReader reader, EventWriter writer) {
        this.tank = tank;
        this.reader = reader;
        this.writer = writer;
    }

    /** Others may have written to the topic since it was last read. */
    void reindex() {
        reindexings.incrementAndGet();
    }

    synchronized Optional<RunReduced> find(String key) {
        if (indexedAfter != reindexings.get()) {
            index();
        }
        RunReduced found = recent.get(key);
        Long offset = offsets.get(hash(key));
        if (found == null && offset != null) {
            found = reader.at(tank, Topic.REDUCTIONS, offset, RunReduced.class)
                    .filter(stored -> stored.getKey().equals(key))
                    .orElse(null);
            if (found != null) {
                remember(found);
            }
        }
        return Optional.ofNullable(found);
    }

    /** Does not wait for Kafka. A reduction that is lost is only made again. */
    synchronized void keep(RunReduced reduction) {
        remember(reduction);
        noteWritten();
        try {
            beingWritten.put(reduction.getKey(), writer.send(tank, Topic.REDUCTIONS, reduction.getKey(), reduction));
        } catch (LogUnavailableException lost) {
            LOG.debug("A reduction was not stored", lost);
        }
    }

    private void index() {
        long asked = reindexings.get();
        reader.read(tank, Topic.REDUCTIONS, indexedTo, Long.MAX_VALUE, (event, offset) -> {
            indexedTo = offset + 1;
            if (event instanceof RunReduced reduction) {
                offsets.put(hash(reduction.getKey()), offset);
                remember(reduction);
            }
        });
        indexedAfter = asked;
    }

    private void noteWritten() {
        beingWritten.entrySet().removeIf(write -> {
            if (!write.getValue().isDone()) {
                return false;
            }
            try {
                offsets.put(hash(write.getKey()), write.getValue().get().offset());
            } catch (ExecutionException lost) {
                LOG.debug("A reduction was not stored", lost);
            } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
            }
            return true;
        });
    }

    private void remember(RunReduced reduction) {
        if (recent.put(reduction.getKey(), reduction) == null) {
            recentBytes += reduction.getReduction().remaining();
        }
        for (Iterator<RunReduced> oldest = recent.values().iterator(); recentBytes > MEMORY_BYTES; oldest.remove()) {
            recentBytes -= oldest.next().getReduction().remaining();
        }
    }

    private static long hash(String key) {
        return ByteBuffer.wrap(RunTally.sha256().digest(key.getBytes(StandardCharsets.UTF_8)))
                .getLong();
    }
}
