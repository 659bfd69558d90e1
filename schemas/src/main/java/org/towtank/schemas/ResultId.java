package org.towtank.schemas;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Objects;
import java.util.Optional;
import org.towtank.events.ResultApproved;
import org.towtank.events.ResultComputed;
import org.towtank.events.ResultSelected;

/** A result's id: a digest of all that it was made from. It may hold any text, since a user may ask for any. */
public record ResultId(@JsonValue String value) {
    private static final int SHORT_LENGTH = 8;

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public ResultId {
        Objects.requireNonNull(value);
    }

    public static ResultId of(ResultComputed result) {
        return new ResultId(result.getResultId());
    }

    public static ResultId of(ResultSelected selected) {
        return new ResultId(selected.getResultId());
    }

    /** Empty if the event withdraws an approval. */
    public static Optional<ResultId> of(ResultApproved approval) {
        return Optional.ofNullable(approval.getResultId()).map(ResultId::new);
    }

    /** Its first digits, as pages and file names show it. */
    public String shortForm() {
        return value.substring(0, Math.min(value.length(), SHORT_LENGTH));
    }

    @Override
    public String toString() {
        return value;
    }
}
