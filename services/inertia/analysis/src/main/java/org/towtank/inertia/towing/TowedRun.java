package org.towtank.inertia.towing;

import org.jspecify.annotations.Nullable;
import org.towtank.inertia.Trace;

/**
 * All that is kept of one run: its speed, m/s, as a few dozen means over each stage.
 *
 * @param weight kg
 * @param fromPosition whether the speeds are differences of recorded positions
 */
record TowedRun(
        String name,
        double weight,
        boolean fromPosition,
        Trace pull,
        @Nullable Trace coast) {

    TowedRun withPull(Trace other) {
        return new TowedRun(name, weight, fromPosition, other, coast);
    }

    double end() {
        return coast == null ? pull.end() : coast.end();
    }
}
