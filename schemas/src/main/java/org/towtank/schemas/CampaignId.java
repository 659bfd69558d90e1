package org.towtank.schemas;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Objects;
import org.apache.avro.specific.SpecificRecord;

/** A campaign's id, unique within its tank. It may hold any text, since the log may have ids that no user could give. */
public record CampaignId(@JsonValue String value) implements Comparable<CampaignId> {
    /** That of an event which belongs to no campaign. */
    public static final CampaignId NONE = new CampaignId("");

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public CampaignId {
        Objects.requireNonNull(value);
    }

    public static CampaignId of(SpecificRecord event) {
        return new CampaignId(EventCodec.campaignOf(event));
    }

    /** Returns this id if a user may give it, or throws {@link IllegalArgumentException} with a message for the user. */
    public CampaignId checked() {
        if (!value.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]{0,119}")) {
            throw new IllegalArgumentException(
                    "\"" + value
                            + "\" cannot be an id. Use up to 120 letters, digits, '.', '-' and '_', beginning with a letter or digit.");
        }
        return this;
    }

    @Override
    public int compareTo(CampaignId other) {
        return value.compareTo(other.value);
    }

    @Override
    public String toString() {
        return value;
    }
}
