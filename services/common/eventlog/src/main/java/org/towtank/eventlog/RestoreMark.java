package org.towtank.eventlog;

import java.time.Duration;
import java.util.Collection;
import java.util.Optional;

/**
 * An empty topic that exists from the start of a restore to its end, and so outlasts any process. While it does, a journal
 * may lack the answers to its own events, and no service or portal acts on it.
 *
 * @param backup the id of the backup that is being restored
 */
public record RestoreMark(String backup) {
    /** A portal that can reach Kafka notices a mark's coming or going within this time. */
    public static final Duration NOTICE = Duration.ofSeconds(1);

    private static final String PREFIX = "towtank.restoring-";
    private static final String ID = "[0-9a-f]{16}";

    public static boolean isBackupId(String text) {
        return text.matches(ID);
    }

    public static Optional<RestoreMark> among(Collection<String> topics) {
        return topics.stream()
                .filter(topic -> topic.startsWith(PREFIX))
                .map(topic -> topic.substring(PREFIX.length()))
                .filter(RestoreMark::isBackupId)
                .sorted()
                .findFirst()
                .map(RestoreMark::new);
    }

    public String topic() {
        return PREFIX + backup;
    }
}
