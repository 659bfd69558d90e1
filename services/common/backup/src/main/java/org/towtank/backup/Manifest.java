package org.towtank.backup;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a backup holds. It is written last, so a backup without one is unfinished.
 *
 * @param id a digest of {@code topics}, which also shows damage to the manifest itself
 */
public record Manifest(int format, String id, String made, Map<String, List<Part>> topics) {
    static final int FORMAT = 1;

    /** One file: the records from one offset up to, not including, another. */
    public record Part(long from, long to, long bytes, String sha256) {}

    public Manifest {
        topics = Collections.unmodifiableMap(new TreeMap<>(topics));
        topics.keySet().forEach(Cut::checkedTopic);
    }

    static Manifest of(Map<String, List<Part>> topics, Instant made) {
        return new Manifest(FORMAT, idOf(topics), made.toString(), topics);
    }

    public Cut cut() {
        Map<String, Long> ends = new HashMap<>();
        topics.forEach((topic, parts) -> ends.put(
                topic, parts.isEmpty() ? 0 : parts.get(parts.size() - 1).to()));
        return new Cut(ends);
    }

    public String summary() {
        List<Part> parts = topics.values().stream().flatMap(List::stream).toList();
        return String.format(
                Locale.ROOT,
                "backup %s of %s: %d records, %.1f MB, tanks %s",
                id,
                made,
                parts.stream().mapToLong(part -> part.to() - part.from()).sum(),
                parts.stream().mapToLong(Part::bytes).sum() / 1e6,
                cut().tanks());
    }

    boolean matchesItsId() {
        return idOf(topics).equals(id);
    }

    static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String idOf(Map<String, List<Part>> topics) {
        var text = new StringBuilder();
        new TreeMap<>(topics).forEach((topic, parts) -> {
            text.append(topic).append('\n');
            parts.forEach(part ->
                    text.append(part.from() + " " + part.to() + " " + part.bytes() + " " + part.sha256() + "\n"));
        });
        return sha256(text.toString().getBytes(StandardCharsets.UTF_8)).substring(0, 16);
    }
}
