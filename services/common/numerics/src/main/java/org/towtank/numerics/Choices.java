package org.towtank.numerics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * An analysis's discrete choices, such as a window, a degree or the suspect points. For its uncertainty budget the
 * analysis is run again on slightly moved data, and a choice that flipped there would pass for a steep slope. Not
 * thread-safe.
 */
public final class Choices {
    private final Map<String, List<Object>> made;
    private final Map<String, Integer> asked = new HashMap<>();
    private final boolean areHeld;

    public Choices() {
        this(new HashMap<>(), false);
    }

    private Choices(Map<String, List<Object>> made, boolean areHeld) {
        this.made = made;
        this.areHeld = areHeld;
    }

    /**
     * Makes the choice or, on moved data, gives the one that was made. A name may be used several times, in the same
     * order.
     *
     * @param choice gives indices, names or flags: nothing that should move with the data
     */
    @SuppressWarnings("unchecked")
    public <T> T hold(String name, Supplier<T> choice) {
        List<Object> earlier = made.computeIfAbsent(name, first -> new ArrayList<>());
        if (areHeld) {
            int turn = asked.merge(name, 1, Integer::sum) - 1;
            return turn < earlier.size() ? (T) earlier.get(turn) : choice.get();
        }
        T chosen = choice.get();
        earlier.add(chosen);
        return chosen;
    }

    /** Whether this is a run on moved data, of which only the estimates count. Checks and other plots may be left out. */
    public boolean areHeld() {
        return areHeld;
    }

    /** These choices, for one run on moved data. */
    public Choices held() {
        return new Choices(made, true);
    }
}
