package org.towtank.runtime;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.towtank.engine.Catalogue;
import org.towtank.engine.jobs.Job;
import org.towtank.engine.jobs.TankJournal;
import org.towtank.eventlog.EventReader;
import org.towtank.events.ResultSelected;

/**
 * One tank's folded journal. It hands out jobs only while this replica owns the tank and has read as far as the journal
 * went when it took the tank over: until then, what looks unanswered may be answered further on.
 */
final class FollowedTank {
    private static final Logger LOG = Logger.getLogger(FollowedTank.class);
    private static final long UNKNOWN = Long.MAX_VALUE;

    private final Catalogue catalogue;
    private final KafkaArchive archive;
    private final PublishedResults results;
    private final Consumer<Task> tasks;
    private final Consumer<Takeover> takeovers;
    private final TankJournal journal;
    private final Map<Long, Long> calledEpochMillis = new HashMap<>();
    /** Held while an answer is written. Taken before this object's own lock. */
    private final Object writing = new Object();

    private long nextOffset;
    private long upToDateAt = UNKNOWN;
    private boolean owned;
    private @Nullable Takeover takeover;

    /** One spell of owning the tank, which waits to be told where the journal ends. */
    final class Takeover {
        String tank() {
            return archive.tank();
        }

        boolean isCurrent() {
            synchronized (FollowedTank.this) {
                return equals(takeover);
            }
        }

        void complete(long journalEnd) {
            synchronized (FollowedTank.this) {
                if (isCurrent()) {
                    upToDateAt = journalEnd;
                    handOut(isInCharge() ? journal.unanswered() : List.of());
                }
            }
        }
    }

    FollowedTank(
            Catalogue catalogue,
            KafkaArchive archive,
            PublishedResults results,
            Consumer<Task> tasks,
            Consumer<Takeover> takeovers) {
        this.catalogue = catalogue;
        this.archive = archive;
        this.results = results;
        this.tasks = tasks;
        this.takeovers = takeovers;
        journal = new TankJournal(catalogue::derivedIds);
    }

    KafkaArchive archive() {
        return archive;
    }

    PublishedResults results() {
        return results;
    }

    /** Returns the offset to read on from. */
    synchronized long own() {
        owned = true;
        results.recheck();
        archive.reindex();
        beginTakeover();
        return nextOffset;
    }

    /** Waits for an answer that is being written, so that the next owner finds it and does not write it again. */
    void disown() {
        synchronized (writing) {
            synchronized (this) {
                owned = false;
                takeover = null;
                upToDateAt = UNKNOWN;
            }
        }
    }

    synchronized void read(ConsumerRecord<byte[], byte[]> record) {
        if (record.offset() < nextOffset) {
            return;
        }
        boolean wasInCharge = isInCharge();
        nextOffset = record.offset() + 1;
        List<Job> jobs =
                EventReader.decoded(record).map(event -> fold(record, event)).orElse(List.of());
        if (isInCharge()) {
            handOut(wasInCharge ? jobs : journal.unanswered());
        } else {
            beginTakeover();
        }
    }

    synchronized boolean needs(Job job) {
        return isInCharge() && journal.isUnanswered(job);
    }

    /** False, and nothing is written, if the job has been answered or the tank has gone to another replica. */
    boolean writeIfNeeded(Job job, Runnable write) {
        synchronized (writing) {
            boolean isNeeded = needs(job);
            if (isNeeded) {
                write.run();
            }
            return isNeeded;
        }
    }

    synchronized boolean isOwned() {
        return owned;
    }

    synchronized boolean isCatchingUp() {
        return takeover != null && !isInCharge();
    }

    private boolean isInCharge() {
        return nextOffset >= upToDateAt;
    }

    /** Not while the journal is empty, since a restore may yet fill it. */
    private void beginTakeover() {
        if (owned && takeover == null && nextOffset > 0) {
            var begun = new Takeover();
            takeover = begun;
            takeovers.accept(begun);
        }
    }

    private List<Job> fold(ConsumerRecord<byte[], byte[]> record, SpecificRecord event) {
        try {
            if (event instanceof ResultSelected selected) {
                results.noteSelected(selected);
            }
            List<Job> jobs = journal.apply(record.offset(), event);
            if (!jobs.isEmpty()) {
                calledEpochMillis.put(record.offset(), record.timestamp());
            }
            return jobs;
        } catch (RuntimeException malformed) {
            LOG.warnf("Set aside record %d of %s: %s", record.offset(), record.topic(), malformed);
            return List.of();
        }
    }

    private void handOut(List<Job> jobs) {
        for (Job job : jobs) {
            if (!(job instanceof Job.Analyse analyse)
                    || catalogue.find(analyse.campaign().kind()).isPresent()) {
                tasks.accept(new Task(this, job, calledEpochMillis.getOrDefault(job.position(), 0L)));
            }
        }
    }
}
