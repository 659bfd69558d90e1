package org.towtank.inertia.towing;

import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.towtank.inertia.stages.TowedRun;
import org.towtank.numerics.Estimate;

/**
 * What an algorithm makes of the runs.
 *
 * @param steadySpeeds of the runs that have one, in their order
 * @param drag f(v), hull resistance with the rig's losses, N against m/s, between the steady speeds
 */
record Solution(
        List<SteadySpeed> steadySpeeds,
        @Nullable DoubleFunction<Estimate> drag,
        @Nullable Estimate k11) {

    /**
     * @param estimate of v0, m/s
     * @param suspect whether the run fails to follow the others
     */
    record SteadySpeed(TowedRun run, Estimate estimate, boolean suspect) {
        double speed() {
            return estimate.value();
        }
    }
}
