package org.towtank.portal.view;

import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jboss.logging.Logger;
import org.towtank.engine.journal.Campaign;
import org.towtank.events.ResultComputed;
import org.towtank.numerics.Refusal;
import org.towtank.schemas.EventCodec;
import org.towtank.schemas.Topic;
import org.towtank.schemas.UnreadableEventException;

/** Turns records into rows. The same log always gives the same rows, however it is cut into batches. */
@Singleton
class Projection {
    private static final Logger LOG = Logger.getLogger(Projection.class);
    private static final int LONGEST_ID = 300;

    private final Database database;
    private final Campaigns campaigns;
    private final MeterRegistry metrics;

    Projection(Database database, Campaigns campaigns, MeterRegistry metrics) {
        this.database = database;
        this.campaigns = campaigns;
        this.metrics = metrics;
    }

    /** PostgreSQL's text cannot hold a NUL. */
    static String storable(String text) {
        return text.replace('\0', ' ');
    }

    static boolean isStorableId(String id) {
        return id.length() <= LONGEST_ID && id.indexOf('\0') < 0;
    }

    /** Applies the records that come next in one topic, in one transaction. */
    void apply(String topic, List<ConsumerRecord<byte[], byte[]>> records) {
        if (!records.isEmpty()) {
            var reached = new Progress(topic, records.get(records.size() - 1).offset() + 1);
            Topic.JOURNAL.tankOf(topic).ifPresent(tank -> applyJournal(tank, records, reached));
            Topic.RESULTS.tankOf(topic).ifPresent(tank -> applyResults(tank, records, reached));
        }
    }

    private void applyJournal(String tank, List<ConsumerRecord<byte[], byte[]>> records, Progress reached) {
        List<JournalEntry> entries = new ArrayList<>();
        Map<String, CampaignRow> rows = new LinkedHashMap<>();
        Map<String, Campaign> folds = new HashMap<>();
        forEachSound(records, (record, event) -> {
            String id = EventCodec.campaignOf(event);
            if (!id.isEmpty()) {
                CampaignRow known = rows.get(id);
                CampaignRow row = known != null
                        ? known
                        : campaigns
                                .row(new RowKey(tank, id))
                                .orElseGet(() -> new CampaignRow(tank, id, record.timestamp()));
                Campaign before = folds.computeIfAbsent(id, unused -> campaigns.fold(row));
                Campaign after = before.after(event);
                row.apply(record.offset(), record.timestamp(), event, before, after);
                rows.put(id, row);
                folds.put(id, after);
            }
            entries.add(new JournalEntry(tank, record.offset(), record.timestamp(), event));
        });
        database.write(session -> insert(session, entries)
                .chain(() -> upsert(session, rows.values().toArray()))
                .chain(() -> session.upsert(reached))
                .replaceWith(true));
        rows.forEach((id, row) -> campaigns.remember(row, folds.getOrDefault(id, Campaign.unknown(id))));
    }

    /** A repeated result keeps the place where it first appeared. */
    private void applyResults(String tank, List<ConsumerRecord<byte[], byte[]>> records, Progress reached) {
        Map<String, ResultRow> rows = new LinkedHashMap<>();
        forEachSound(records, (record, event) -> {
            if (!(event instanceof ResultComputed result) || !isStorableId(result.getResultId())) {
                throw new Refusal("it is not a result");
            }
            rows.putIfAbsent(result.getResultId(), new ResultRow(tank, record.offset(), result));
        });
        database.write(session -> session.createSelectionQuery(
                        "select id from ResultRow where tank = :tank and id in :ids", String.class)
                .setParameter("tank", tank)
                .setParameter("ids", rows.keySet())
                .getResultList()
                .chain(stored -> insert(
                        session,
                        rows.values().stream()
                                .filter(row -> !stored.contains(row.id))
                                .toList()))
                .chain(() -> session.upsert(reached))
                .replaceWith(true));
    }

    /** A record that can't be read or makes no sense is set aside: it stays in Kafka, and holds up no other. */
    private void forEachSound(
            List<ConsumerRecord<byte[], byte[]>> records,
            BiConsumer<ConsumerRecord<byte[], byte[]>, SpecificRecord> action) {
        for (ConsumerRecord<byte[], byte[]> record : records) {
            try {
                SpecificRecord event = EventCodec.decode(record.value());
                if (!isStorableId(EventCodec.campaignOf(event))) {
                    throw new Refusal("its campaign id is malformed");
                }
                action.accept(record, event);
            } catch (Database.Unavailable outage) {
                throw outage;
            } catch (UnreadableEventException | RuntimeException unsound) {
                LOG.warnf("Set aside record %d of %s: %s", record.offset(), record.topic(), unsound.getMessage());
                metrics.counter("towtank.records.set.aside", "topic", record.topic())
                        .increment();
            }
        }
    }

    private static Uni<Void> insert(Mutiny.StatelessSession session, List<?> rows) {
        return rows.isEmpty() ? Uni.createFrom().voidItem() : session.insertAll(rows.toArray());
    }

    private static Uni<Void> upsert(Mutiny.StatelessSession session, Object[] rows) {
        return rows.length == 0 ? Uni.createFrom().voidItem() : session.upsertAll(rows);
    }
}
