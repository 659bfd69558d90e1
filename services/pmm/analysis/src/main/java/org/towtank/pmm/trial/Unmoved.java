package org.towtank.pmm.trial;

import java.util.Arrays;
import java.util.function.Supplier;
import org.towtank.numerics.Choices;

/** Spares the budget's reruns the work that their move does not reach. Most sources move one channel or key alone. */
public final class Unmoved {
    private Unmoved() {}

    private record Work<T>(Object[] inputs, T outcome) {}

    /** @param inputs all that the work depends on; arrays are compared by their contents */
    public static <T> T reuse(Choices choices, String name, Supplier<T> work, Object... inputs) {
        Work<T> first = choices.hold(name, () -> new Work<>(inputs, work.get()));
        return Arrays.deepEquals(first.inputs, inputs) ? first.outcome : work.get();
    }
}
