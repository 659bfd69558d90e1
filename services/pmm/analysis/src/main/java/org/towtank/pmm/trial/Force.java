package org.towtank.pmm.trial;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A component of the balance. */
public enum Force {
    X("N"),
    Y("N"),
    N("N·m");

    private final String unit;

    Force(String unit) {
        this.unit = unit;
    }

    public String unit() {
        return unit;
    }

    /** The name of this load when it is scaled. */
    public String prime() {
        return name() + "'";
    }

    /** The column that holds this load; as measured rather than scaled, if there are both. */
    public Optional<String> columnAmong(Set<String> columns) {
        return Stream.of(name(), prime()).filter(columns::contains).findFirst();
    }
}
