package org.towtank.inertia.stages;

import java.util.List;
import java.util.Optional;

/**
 * The first kink at which a run turns from holding its speed to losing it. It is found from the record's shape alone, so
 * no slip in a weight, a mass or the ratio can hide it.
 *
 * @param drop in the acceleration, m/s²: F over the whole mass, if the weight does land here
 * @param after the stage that follows it
 */
record ApparentLanding(double drop, Stage after) {
    /** Shares of the speed. */
    private static final double MOST_SLOWING_BEFORE = 0.01;

    private static final double LEAST_SLOWING_AFTER = 0.02;
    /** The drop is at least the deceleration after it; this leaves room for noise. */
    private static final double LEAST_DROP = 0.5;

    /** @param pieces with their accelerations in m/s² */
    static Optional<ApparentLanding> among(List<Stage> pieces) {
        for (int k = 1; k < pieces.size(); k++) {
            Stage before = pieces.get(k - 1);
            Stage after = pieces.get(k);
            double drop = before.atEnd() - after.atStart();
            if (before.slowing() < MOST_SLOWING_BEFORE
                    && after.slowing() > LEAST_SLOWING_AFTER
                    && after.atStart() < 0
                    && drop > -LEAST_DROP * after.atStart()) {
                return Optional.of(new ApparentLanding(drop, after));
            }
        }
        return Optional.empty();
    }
}
