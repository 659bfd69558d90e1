package org.towtank.backup;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.towtank.numerics.Refusal;
import org.towtank.schemas.Topic;

/**
 * How far each topic that is kept for good goes.
 *
 * @param ends by topic, the offset after its last record
 */
public record Cut(Map<String, Long> ends) {
    /** The cluster's hashed tokens. Nothing points into it, so its offsets need not be kept. */
    static final String TOKENS = "towtank.access";

    /** The journal is first because it points into the others: whatever it holds, they hold by the time they are asked. */
    static final List<Topic> PERMANENT = List.of(Topic.JOURNAL, Topic.RESULTS, Topic.SAMPLES);

    public Cut {
        ends = Collections.unmodifiableMap(new TreeMap<>(ends));
        ends.keySet().forEach(Cut::checkedTopic);
    }

    public List<String> tanks() {
        return ends.keySet().stream()
                .flatMap(topic -> tankOf(topic).stream())
                .distinct()
                .toList();
    }

    long end(String topic) {
        return ends.getOrDefault(topic, 0L);
    }

    static Optional<String> tankOf(String topic) {
        return PERMANENT.stream().flatMap(sort -> sort.tankOf(topic).stream()).findFirst();
    }

    static String checkedTopic(String topic) {
        if (!topic.equals(TOKENS) && tankOf(topic).isEmpty()) {
            throw Refusal.of(
                    "\"%s\" is not a topic that backups hold: a tank's journal, results or samples, or %s.",
                    topic, TOKENS);
        }
        return topic;
    }
}
