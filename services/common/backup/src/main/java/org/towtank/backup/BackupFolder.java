package org.towtank.backup;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import org.towtank.campaign.keys.Json;
import org.towtank.numerics.Refusal;

/** A backup on disk: {@code manifest.json}, and a folder of container files for each topic. */
record BackupFolder(Path root) {
    private static final String MANIFEST = "manifest.json";
    private static final String LOCK = "towtank-backup.lock";

    /** Makes the folder, for its owner alone, and keeps other backups out of it until the channel is closed. */
    FileChannel claim() throws IOException {
        if (!Files.exists(root)) {
            Files.createDirectories(root);
            if (root.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwx------"));
            }
        } else if (!Files.exists(root.resolve(LOCK)) && !hasManifest() && !isEmptyFolder()) {
            throw Refusal.of("%s is neither an empty folder nor a backup. Name a new folder.", root);
        }
        FileChannel lock = FileChannel.open(root.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lock.tryLock() == null) {
            lock.close();
            throw Refusal.of("Another backup is being written to %s. Wait for it to end.", root);
        }
        return lock;
    }

    boolean hasManifest() {
        return Files.isRegularFile(root.resolve(MANIFEST));
    }

    /** The manifest, once every file that it lists has been read and found whole. */
    Manifest verified() throws IOException {
        Manifest manifest = manifest();
        for (var topic : manifest.topics().entrySet()) {
            for (Manifest.Part part : topic.getValue()) {
                read(topic.getKey(), part);
            }
        }
        return manifest;
    }

    byte[] read(String topic, Manifest.Part part) throws IOException {
        Path file = file(topic, part.from());
        if (!Files.isRegularFile(file)) {
            throw damaged(file, "is missing");
        }
        if (Files.size(file) != part.bytes()) {
            throw damaged(file, "has " + Files.size(file) + " bytes, not " + part.bytes());
        }
        byte[] bytes = Files.readAllBytes(file);
        if (!Manifest.sha256(bytes).equals(part.sha256())) {
            throw damaged(file, "does not match its SHA-256");
        }
        return bytes;
    }

    Manifest.Part write(String topic, long from, long to, byte[] bytes) throws IOException {
        Files.createDirectories(root.resolve(topic));
        writeDurably(file(topic, from), bytes);
        return new Manifest.Part(from, to, bytes.length, Manifest.sha256(bytes));
    }

    /** Until this has happened, the folder is the backup that it was before. */
    void commit(Manifest manifest) throws IOException {
        Path draft = root.resolve(MANIFEST + ".new");
        writeDurably(draft, Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
        Files.move(draft, root.resolve(MANIFEST), StandardCopyOption.ATOMIC_MOVE);
    }

    private Manifest manifest() throws IOException {
        Path file = root.resolve(MANIFEST);
        if (!hasManifest()) {
            throw Refusal.of(
                    "%s has no %s, so it is not a backup, or one that was never finished. Name a folder that \"towtank backup\" has completed.",
                    root, MANIFEST);
        }
        try {
            JsonNode json = Json.MAPPER.readTree(file.toFile());
            int format = json.path("format").asInt();
            if (format > Manifest.FORMAT) {
                throw Refusal.of("%s has format %d, from a newer Towtank. Use that version.", file, format);
            }
            Manifest manifest = format == Manifest.FORMAT ? Json.MAPPER.treeToValue(json, Manifest.class) : null;
            if (manifest == null || !manifest.matchesItsId()) {
                throw damaged(file, "has been changed");
            }
            return manifest;
        } catch (JsonProcessingException malformed) {
            throw damaged(file, "cannot be read");
        }
    }

    private boolean isEmptyFolder() {
        String[] names = root.toFile().list();
        return names != null && names.length == 0;
    }

    private Path file(String topic, long from) {
        return root.resolve(topic).resolve(String.format(Locale.ROOT, "%020d.avro", from));
    }

    private static void writeDurably(Path file, byte[] bytes) throws IOException {
        try (var out = new FileOutputStream(file.toFile())) {
            out.write(bytes);
            out.getFD().sync();
        }
    }

    private static Refusal damaged(Path file, String how) {
        return Refusal.of("The backup is damaged: %s %s. Use another copy, or back up into a new folder.", file, how);
    }
}
