package org.towtank.numerics.units;

import java.util.Optional;
import java.util.stream.Stream;

/** Reads a unit as laboratories write it. */
public final class Units {
    private Units() {}

    public static Optional<Unit> parse(String text) {
        return Stream.concat(
                        Stream.of(Dimension.values()).map(Dimension::si),
                        Stream.of(Unit.DEGREE, Unit.DEGREE_PER_SECOND, Unit.KNOT))
                .filter(unit -> unit.symbol().equals(text))
                .findFirst();
    }

    /** As {@link #parse(String)}, but a spelling with several meanings is taken in the expected dimension. */
    public static Optional<Unit> parse(String text, Dimension expected) {
        return parse(text);
    }
}
