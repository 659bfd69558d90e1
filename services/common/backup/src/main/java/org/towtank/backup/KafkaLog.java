package org.towtank.backup;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TopicExistsException;
import org.towtank.eventlog.Futures;
import org.towtank.eventlog.LogUnavailableException;
import org.towtank.eventlog.RestoreMark;
import org.towtank.eventlog.TankTopics;
import org.towtank.numerics.Refusal;
import org.towtank.schemas.TankId;
import org.towtank.schemas.Topic;

/** The log in Kafka. Thread-safe. Every method throws {@link LogUnavailableException} if Kafka does not answer. */
public final class KafkaLog implements EventLog, AutoCloseable {
    private static final long FILE_BYTES = 16 << 20;

    private final Admin admin;
    private final TankTopics tanks;
    private final RawRecords records;

    /** @param connection Kafka client settings: {@code bootstrap.servers} and any credentials */
    public KafkaLog(Map<String, Object> connection) {
        admin = TankTopics.admin(connection);
        tanks = new TankTopics(connection);
        records = new RawRecords(connection);
    }

    @Override
    public Cut cut() {
        if (tanks.isRestoring()) {
            throw new Refusal("A restore into this installation is unfinished. Finish it before making a backup.");
        }
        return ends();
    }

    @Override
    public byte[] read(String topic, long from, long to) {
        long end = tanks.namesSoon().contains(Cut.checkedTopic(topic)) ? end(topic) : 0;
        if (from < 0 || from >= to || to > end) {
            throw Refusal.of("%s ends at offset %d, so it has no records from %d to %d.", topic, end, from, to);
        }
        return new Segment(topic, records.read(topic, from, to, FILE_BYTES)).encode();
    }

    @Override
    public synchronized Cut beginRestore(String backup, Cut wanted) throws InterruptedException {
        var mark = markOf(backup);
        if (RestoreMark.among(tanks.namesSoon()).isEmpty()) {
            requireEmpty();
            create(mark.topic());
            Thread.sleep(RestoreMark.NOTICE.toMillis());
            try {
                requireEmpty();
            } catch (Refusal writtenMeanwhile) {
                remove(mark);
                throw writtenMeanwhile;
            }
        }
        requireBegun(mark);
        wanted.tanks().stream().map(TankId::new).forEach(tanks::create);
        while (!tanks.namesSoon()
                .containsAll(wanted.ends().keySet().stream()
                        .filter(KafkaLog::isTanks)
                        .toList())) {
            Thread.sleep(50);
        }
        wanted.tanks().stream().map(TankId::new).forEach(tanks::requireKeptForGood);
        return ends();
    }

    @Override
    public synchronized void restore(String backup, byte[] file) {
        requireBegun(markOf(backup));
        Segment segment = Segment.decode(file);
        String topic = segment.topic();
        List<LogRecord> all = segment.records();
        if (!isTanks(topic) || !tanks.namesSoon().contains(topic) || all.isEmpty()) {
            throw Refusal.of("The file holds no records of a tank that is being restored, but names %s.", topic);
        }
        long from = all.get(0).offset();
        long end = end(topic);
        if (end < from) {
            throw Refusal.of(
                    "%s ends at offset %d, but the file begins at %d. Run the restore again.", topic, end, from);
        }
        int present = (int) Math.min(all.size(), end - from);
        if (present > 0
                && !records.read(topic, from, from + present, Long.MAX_VALUE).equals(all.subList(0, present))) {
            throw disturbed(topic);
        }
        List<RecordMetadata> written = records.append(topic, all.subList(present, all.size()));
        for (int i = 0; i < written.size(); i++) {
            LogRecord record = all.get(present + i);
            if (written.get(i).offset() != record.offset()) {
                throw disturbed(topic);
            }
            if (written.get(i).timestamp() != record.timestampEpochMillis()) {
                throw Refusal.of(
                        "Kafka replaces the timestamps of %s. Set log.message.timestamp.type=CreateTime, and restore into a new installation.",
                        topic);
            }
        }
    }

    @Override
    public synchronized void finishRestore(String backup, byte[] tokens) throws InterruptedException {
        var mark = markOf(backup);
        requireBegun(mark);
        List<LogRecord> issuedAndRevoked = Segment.decode(tokens).records();
        if (!issuedAndRevoked.isEmpty()) {
            create(Cut.TOKENS);
            records.append(Cut.TOKENS, issuedAndRevoked);
        }
        remove(mark);
        Thread.sleep(RestoreMark.NOTICE.toMillis());
    }

    @Override
    public void close() {
        admin.close(Duration.ZERO);
        tanks.close();
    }

    private Cut ends() {
        Set<String> names = tanks.namesSoon();
        Map<String, Long> ends = new HashMap<>();
        for (Topic sort : Cut.PERMANENT) {
            names.stream().filter(name -> sort.tankOf(name).isPresent()).forEach(name -> ends.put(name, end(name)));
        }
        if (names.contains(Cut.TOKENS)) {
            ends.put(Cut.TOKENS, end(Cut.TOKENS));
        }
        return new Cut(ends);
    }

    private long end(String topic) {
        var partition = new TopicPartition(topic, 0);
        var ends = admin.listOffsets(Map.of(partition, OffsetSpec.latest()));
        return Futures.await(ends.partitionResult(partition), "find the end of " + topic)
                .offset();
    }

    private void requireEmpty() {
        ends().ends().forEach((topic, end) -> {
            if (end > 0 && isTanks(topic)) {
                throw Refusal.of(
                        "This installation is not empty: %s has %d records. Nothing was changed. Restore into a new one, such as \"towtank up --data NEW\".",
                        topic, end);
            }
        });
    }

    private void requireBegun(RestoreMark mark) {
        RestoreMark found = RestoreMark.among(tanks.namesSoon())
                .orElseThrow(() -> new Refusal("No restore has been begun. Run \"towtank restore\"."));
        if (!found.equals(mark)) {
            throw Refusal.of(
                    "The restore of backup %s is unfinished here, and this is backup %s. Finish that one, or restore into a new installation.",
                    found.backup(), mark.backup());
        }
    }

    private void create(String topic) {
        var keptForGood = new NewTopic(topic, Optional.of(1), Optional.empty())
                .configs(Map.of("cleanup.policy", "delete", "retention.ms", "-1", "retention.bytes", "-1"));
        try {
            Futures.await(admin.createTopics(List.of(keptForGood)).all(), "create " + topic);
        } catch (LogUnavailableException e) {
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw e;
            }
        }
    }

    private void remove(RestoreMark mark) {
        Futures.await(admin.deleteTopics(List.of(mark.topic())).all(), "delete " + mark.topic());
    }

    private static RestoreMark markOf(String backup) {
        if (!RestoreMark.isBackupId(backup)) {
            throw Refusal.of("\"%s\" is not a backup's id. Restore with \"towtank restore\".", backup);
        }
        return new RestoreMark(backup);
    }

    private static boolean isTanks(String topic) {
        return Cut.tankOf(topic).isPresent();
    }

    private static Refusal disturbed(String topic) {
        return Refusal.of(
                "Something else has written to %s during the restore, so its records cannot have their offsets. Stop the gateways, and restore into a new installation.",
                topic);
    }
}
