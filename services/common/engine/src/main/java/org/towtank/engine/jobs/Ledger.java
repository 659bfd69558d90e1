package org.towtank.engine.jobs;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.analysis.Derivation;
import org.towtank.engine.journal.NamedInput;
import org.towtank.events.ResultSelected;

/** What has been asked of one campaign and answered, and the little of its state that scheduling needs. */
final class Ledger {
    final String id;
    final ResultHistory results;

    /** Campaigns that name this one, once did, or are derived from it. */
    final Set<String> dependants = new TreeSet<>();

    /** Empty until it is defined. */
    String kind = "";

    /** Whether a user's events have used the id. */
    boolean isUsers;

    List<NamedInput> inputs = List.of();
    List<String> inputVersions = List.of();

    /** Those that apply to it as a source. */
    List<Derivation> derivations = List.of();

    /** For a derived campaign: its source, and the position of the source's answer that it was made from. */
    @Nullable
    String source;

    long sourcePosition = -1;

    /** Where its newest answer stands in the journal, and whether that answered live work. */
    long selectedAt = -1;

    boolean wasLive;

    private long called = -1;
    private long calledLive = -1;
    private long answered = -1;
    private long waitingSinceMillis;
    private long lastCalledMillis;

    Ledger(String id) {
        this.id = id;
        results = new ResultHistory(id);
    }

    void call(long position, long atMillis, boolean isLive) {
        if (!isBusy() || (isLive && !isLive())) {
            waitingSinceMillis = atMillis;
        }
        lastCalledMillis = atMillis;
        called = position;
        calledLive = isLive ? position : calledLive;
    }

    /** False for an answer that a later one has overtaken. */
    boolean answer(long position, long atMillis, ResultSelected selected) {
        results.note(selected);
        if (selected.getPosition() <= answered) {
            return false;
        }
        wasLive = isLive();
        answered = selected.getPosition();
        selectedAt = position;
        waitingSinceMillis = isBusy() ? lastCalledMillis : atMillis;
        results.select(selected);
        return true;
    }

    long called() {
        return called;
    }

    long answered() {
        return answered;
    }

    long waitingSinceMillis() {
        return waitingSinceMillis;
    }

    boolean isBusy() {
        return called > answered;
    }

    boolean isLive() {
        return calledLive > answered;
    }

    boolean isFreeFor(String other) {
        return source == null ? !isUsers : source.equals(other);
    }
}
