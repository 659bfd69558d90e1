package org.towtank.backup;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Puts a backup into an empty installation. Run again after an interruption, it goes on where it stopped. */
public record Restore(EventLog log, Consumer<String> progress) {

    /** Reads the whole backup, and refuses it if any of it is damaged or missing. */
    public static Manifest check(Path path) throws IOException {
        return new BackupFolder(path).verified();
    }

    public Manifest from(Path path) throws IOException, InterruptedException {
        progress.accept("Checking " + path);
        Manifest manifest = check(path);
        var folder = new BackupFolder(path);
        Cut wanted = manifest.cut();
        Cut present = log.beginRestore(manifest.id(), wanted);
        List<LogRecord> tokens = new ArrayList<>();
        for (var entry : manifest.topics().entrySet()) {
            String topic = entry.getKey();
            for (Manifest.Part part : entry.getValue()) {
                if (topic.equals(Cut.TOKENS)) {
                    tokens.addAll(Segment.decode(folder.read(topic, part)).records());
                } else if (part.to() >= Math.min(present.end(topic), wanted.end(topic))) {
                    // The last file that is there already goes again, to be compared.
                    log.restore(manifest.id(), folder.read(topic, part));
                    progress.accept(topic + ": " + part.to() + " of " + wanted.end(topic) + " records");
                }
            }
        }
        log.finishRestore(manifest.id(), new Segment(Cut.TOKENS, tokens).encode());
        return manifest;
    }
}
