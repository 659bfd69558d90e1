package org.towtank.schemas;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import org.towtank.events.ResultSelected;

/** An event's place in its tank's journal, and so the state of the tank with that event. */
public record JournalPosition(@JsonValue long offset) implements Comparable<JournalPosition> {
    /** Before every event. */
    public static final JournalPosition NONE = new JournalPosition(-1);

    public static final JournalPosition FIRST = new JournalPosition(0);

    /** After every event, however many are still to come. */
    public static final JournalPosition END = new JournalPosition(Long.MAX_VALUE);

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public JournalPosition {}

    /** That of the latest event which the selected result takes in. */
    public static JournalPosition answeredBy(ResultSelected selected) {
        return new JournalPosition(selected.getPosition());
    }

    public static JournalPosition later(JournalPosition one, JournalPosition other) {
        return one.isAfter(other) ? one : other;
    }

    public boolean isAfter(JournalPosition other) {
        return offset > other.offset;
    }

    public boolean isBefore(JournalPosition other) {
        return offset < other.offset;
    }

    public JournalPosition next() {
        return new JournalPosition(offset + 1);
    }

    @Override
    public int compareTo(JournalPosition other) {
        return Long.compare(offset, other.offset);
    }

    @Override
    public String toString() {
        return Long.toString(offset);
    }
}
