package org.towtank.gateway.spool;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/**
 * The part of a spool that Kafka has not acknowledged. It hands out only what is synced, so the log never holds a sample
 * that the spool could lose. One thread drains it.
 */
public final class Backlog {
    private static final int SMALLEST_BATCH_BYTES = 1 << 20;
    private static final int LARGEST_BATCH_BYTES = 16 << 20;
    private static final Duration QUICK = Duration.ofMillis(500);

    private final Spool spool;
    private final Duration keepPublished;
    private final Consumer<String> notes;
    /** Bytes that were waiting at the start, less those sent since. */
    private final AtomicLong carried = new AtomicLong();

    private @Nullable Path segment;
    private long sent;
    private int batchBytes = SMALLEST_BATCH_BYTES;

    /** Made before anything is appended. */
    public Backlog(Spool spool, Duration keepPublished, Consumer<String> notes) {
        this.spool = spool;
        this.keepPublished = keepPublished;
        this.notes = notes;
        try {
            for (Path waiting : SpoolFolder.segmentsIn(spool.folder().pending())) {
                carried.addAndGet(Files.size(waiting) - markOf(waiting));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public long bytes() {
        return Math.max(0, carried.get() + spool.appendedBytes());
    }

    /**
     * Gives the oldest events to {@code publisher}. If that throws, the same events come again.
     *
     * @return false if there was nothing to do
     */
    public boolean drainSome(Consumer<List<SpecificRecord>> publisher) {
        try {
            Spool.Synced synced = spool.synced();
            Path oldest = oldest();
            if (oldest == null) {
                return false;
            }
            long number = SpoolFolder.numberOf(oldest);
            boolean isSealed = number < synced.segment();
            long limit = isSealed ? Files.size(oldest) : number == synced.segment() ? synced.bytes() : 0;
            if (sent < limit) {
                publishBatch(oldest, limit, publisher);
                return true;
            }
            if (isSealed) {
                retire(oldest);
            }
            return isSealed;
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the spool: " + e, e);
        }
    }

    private @Nullable Path oldest() throws IOException {
        if (segment == null) {
            segment = SpoolFolder.segmentsIn(spool.folder().pending()).stream()
                    .findFirst()
                    .orElse(null);
            sent = segment == null ? 0 : markOf(segment);
        }
        return segment;
    }

    private void publishBatch(Path from, long limit, Consumer<List<SpecificRecord>> publisher) throws IOException {
        List<SpecificRecord> events = new ArrayList<>();
        long reached;
        long unreadable;
        try (var reader = new SegmentReader(from, sent, limit)) {
            SpecificRecord event;
            while ((event = reader.next()) != null) {
                events.add(event);
                if (reader.position() - sent >= batchBytes) {
                    break;
                }
            }
            reached = event == null ? reader.end() : reader.position();
            unreadable = reader.skippedBytes() + reached - reader.position();
        }
        publishPaced(events, reached - sent, publisher);
        if (unreadable > 0) {
            Files.write(sidecar(from, "damaged"), new byte[0]);
            notes.accept(unreadable + " bytes of " + from + " are damaged. The rest is published, and the file goes to "
                    + spool.folder().damaged() + ". Check the disk, and repeat the run.");
        }
        carried.addAndGet(sent - reached);
        sent = reached;
        mark(from);
    }

    /** Large batches keep a fast link busy, but on a slow one they would time out for ever. */
    private void publishPaced(List<SpecificRecord> events, long bytes, Consumer<List<SpecificRecord>> publisher) {
        int doubled = (int) Math.min(LARGEST_BATCH_BYTES, Math.max(batchBytes, 2 * bytes));
        batchBytes = SMALLEST_BATCH_BYTES;
        long start = System.nanoTime();
        publisher.accept(events);
        if (System.nanoTime() - start < QUICK.toNanos()) {
            batchBytes = doubled;
        }
    }

    /** An acknowledgement may not mean that the broker's disk has it, so the segment stays a while longer. */
    private void retire(Path done) throws IOException {
        SpoolFolder folder = spool.folder();
        Path place = Files.exists(sidecar(done, "damaged")) ? folder.damaged() : folder.published();
        Files.setLastModifiedTime(done, FileTime.from(Instant.now()));
        Files.move(done, place.resolve(done.getFileName()), StandardCopyOption.ATOMIC_MOVE);
        segment = null;
        Files.deleteIfExists(sidecar(done, "sent"));
        Files.deleteIfExists(sidecar(done, "damaged"));
        forgetExpired();
    }

    /** Deletes the segments that were published long enough ago. */
    public void forgetExpired() {
        Instant oldestKept = Instant.now().minus(keepPublished);
        try {
            for (Path old : SpoolFolder.segmentsIn(spool.folder().published())) {
                if (Files.getLastModifiedTime(old).toInstant().isAfter(oldestKept)) {
                    return;
                }
                Files.delete(old);
            }
        } catch (IOException e) {
            notes.accept("Cannot delete old files of the spool: " + e);
        }
    }

    /** Not synced: without a mark the segment is only sent again. The complement tells a torn one. */
    private void mark(Path of) throws IOException {
        Files.write(
                sidecar(of, "sent"),
                ByteBuffer.allocate(2 * Long.BYTES).putLong(sent).putLong(~sent).array());
    }

    private static long markOf(Path segment) throws IOException {
        Path file = sidecar(segment, "sent");
        ByteBuffer mark = ByteBuffer.wrap(Files.exists(file) ? Files.readAllBytes(file) : new byte[0]);
        boolean isWhole = mark.limit() == 2 * Long.BYTES && mark.getLong(0) == ~mark.getLong(Long.BYTES);
        return isWhole && mark.getLong(0) <= Files.size(segment) ? mark.getLong(0) : 0;
    }

    private static Path sidecar(Path segment, String ending) {
        return segment.resolveSibling(segment.getFileName() + "." + ending);
    }
}
