package org.towtank.schemas;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Objects;

/** A tank's id. It may hold any text, since an address may name a tank that cannot exist. */
public record TankId(@JsonValue String value) implements Comparable<TankId> {
    /** The tank of those who name none. */
    public static final TankId MAIN = new TankId("main");

    static final String FORM = "[a-z0-9][a-z0-9_-]{0,62}";

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public TankId {
        Objects.requireNonNull(value);
    }

    /** Returns this id if a tank may have it, or throws {@link IllegalArgumentException} with a message for the user. */
    public TankId checked() {
        if (!value.matches(FORM)) {
            throw new IllegalArgumentException("\"" + value
                    + "\" cannot be a tank's id. Use up to 63 lower-case Latin letters, digits, '-' and '_'.");
        }
        return this;
    }

    @Override
    public int compareTo(TankId other) {
        return value.compareTo(other.value);
    }

    @Override
    public String toString() {
        return value;
    }
}
