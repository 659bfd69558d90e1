package org.towtank.runtime;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;
import org.towtank.campaign.analysis.Catalogue;
import org.towtank.campaign.journal.Job;
import org.towtank.campaign.journal.TankJournal;
import org.towtank.eventlog.EventReader;

/** One tank's folded journal. It hands out jobs only while this replica owns the tank and has read up to date. */
final class FollowedTank {
    private static final Logger LOG = Logger.getLogger(FollowedTank.class);

    private final Catalogue catalogue;
    private final KafkaArchive archive;
    private final Consumer<Task> tasks;
    private final TankJournal journal;
    private long nextOffset;
    private long upToDateAt;
    private boolean owned;

    FollowedTank(Catalogue catalogue, KafkaArchive archive, Consumer<Task> tasks) {
        this.catalogue = catalogue;
        this.archive = archive;
        this.tasks = tasks;
        journal = new TankJournal(catalogue::derivedIds);
    }

    KafkaArchive archive() {
        return archive;
    }

    /** Returns the offset to read on from. */
    synchronized long own(long journalEnd) {
        owned = true;
        upToDateAt = journalEnd;
        archive.recheckNewestResults();
        if (isInCharge()) {
            handOut(journal.unanswered(), System.currentTimeMillis());
        }
        return nextOffset;
    }

    synchronized void disown() {
        owned = false;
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
            handOut(wasInCharge ? jobs : journal.unanswered(), record.timestamp());
        }
    }

    synchronized boolean needs(Job job) {
        return isInCharge() && journal.isUnanswered(job);
    }

    synchronized OptionalLong offsetOf(String campaign, String resultId) {
        return journal.offsetOf(campaign, resultId);
    }

    private boolean isInCharge() {
        return owned && nextOffset >= upToDateAt;
    }

    private List<Job> fold(ConsumerRecord<byte[], byte[]> record, SpecificRecord event) {
        try {
            return journal.apply(record.offset(), event);
        } catch (RuntimeException malformed) {
            LOG.warnf("Set aside record %d of %s: %s", record.offset(), record.topic(), malformed);
            return List.of();
        }
    }

    private void handOut(List<Job> jobs, long calledEpochMillis) {
        jobs.stream()
                .filter(job -> !(job instanceof Job.Analyse analyse)
                        || catalogue.find(analyse.campaign().kind()).isPresent())
                .forEach(job -> tasks.accept(new Task(this, job, calledEpochMillis)));
    }
}
