package org.towtank.backup;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.towtank.numerics.Refusal;

/** Copies the log into a folder. The log only grows, so a folder that holds an earlier backup of it gets only what is new. */
public record Backup(EventLog log, Consumer<String> progress) {

    public Manifest into(Path path) throws IOException, InterruptedException {
        Cut cut = log.cut();
        var folder = new BackupFolder(path);
        try (FileChannel unused = folder.claim()) {
            Map<String, List<Manifest.Part>> topics = new HashMap<>();
            if (folder.hasManifest()) {
                progress.accept("Checking the earlier backup in " + path);
                topics.putAll(folder.verified().topics());
                for (var topic : topics.entrySet()) {
                    requireContinued(folder, topic.getKey(), topic.getValue(), cut);
                }
            }
            for (var end : cut.ends().entrySet()) {
                String topic = end.getKey();
                topics.put(topic, extended(folder, topic, topics.getOrDefault(topic, List.of()), end.getValue()));
            }
            Manifest manifest = Manifest.of(topics, Instant.now().truncatedTo(ChronoUnit.SECONDS));
            folder.commit(manifest);
            return manifest;
        }
    }

    private List<Manifest.Part> extended(BackupFolder folder, String topic, List<Manifest.Part> earlier, long end)
            throws IOException, InterruptedException {
        List<Manifest.Part> parts = new ArrayList<>(earlier);
        long from = parts.isEmpty() ? 0 : last(parts).to();
        while (from < end) {
            byte[] file = log.read(topic, from, end);
            List<LogRecord> records = Segment.decode(file).records();
            if (records.isEmpty() || records.get(0).offset() != from) {
                throw new IOException("The server did not send " + topic + " from offset " + from + ".");
            }
            parts.add(folder.write(topic, from, from + records.size(), file));
            from += records.size();
            progress.accept(topic + ": " + from + " of " + end + " records");
        }
        return parts;
    }

    private void requireContinued(BackupFolder folder, String topic, List<Manifest.Part> parts, Cut cut)
            throws IOException, InterruptedException {
        if (parts.isEmpty()) {
            return;
        }
        LogRecord newest = last(Segment.decode(folder.read(topic, last(parts))).records());
        if (newest.offset() >= cut.end(topic)
                || !Segment.decode(log.read(topic, newest.offset(), newest.offset() + 1))
                        .records()
                        .equals(List.of(newest))) {
            throw Refusal.of(
                    "%s is a backup of another log: this installation does not have its record %d of %s. It is left as it was; name a new folder.",
                    folder.root(), newest.offset(), topic);
        }
    }

    private static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }
}
