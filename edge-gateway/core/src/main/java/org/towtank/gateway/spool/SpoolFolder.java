package org.towtank.gateway.spool;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;

/** Where a spool keeps its segments, which are numbered in the order of writing. */
public record SpoolFolder(Path root) {
    private static final String ENDING = ".spool";

    /** Visits every readable event that the spool still holds, published or not. No gateway may be running on it. */
    public void forEachEvent(Consumer<SpecificRecord> visitor) {
        try {
            for (Path segment : allSegments()) {
                try (var reader = new SegmentReader(segment, 0, Long.MAX_VALUE)) {
                    for (SpecificRecord event = reader.next(); event != null; event = reader.next()) {
                        visitor.accept(event);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path pending() {
        return root.resolve("pending");
    }

    Path published() {
        return root.resolve("published");
    }

    /** Published as far as they could be read, and never deleted. */
    Path damaged() {
        return root.resolve("damaged");
    }

    List<Path> places() {
        return List.of(pending(), published(), damaged());
    }

    Path pendingSegment(long number) {
        return pending().resolve(String.format(Locale.ROOT, "%010d", number) + ENDING);
    }

    List<Path> allSegments() throws IOException {
        List<Path> all = new ArrayList<>();
        for (Path place : places()) {
            all.addAll(segmentsIn(place));
        }
        all.sort(Comparator.comparingLong(SpoolFolder::numberOf));
        return all;
    }

    static List<Path> segmentsIn(Path place) throws IOException {
        try (var files = Files.list(place)) {
            return files.filter(file -> String.valueOf(file.getFileName()).matches("\\d{10}\\" + ENDING))
                    .sorted()
                    .toList();
        }
    }

    static long numberOf(Path segment) {
        return Long.parseLong(String.valueOf(segment.getFileName()).replace(ENDING, ""));
    }
}
