package org.towtank.gateway.acquisition;

import java.util.OptionalDouble;
import org.towtank.gateway.programme.Condition;
import org.towtank.numerics.Refusal;

/** Watches a run's samples, and says when the run is over. */
public interface RunPlan {
    /**
     * @return how many of these rows belong to the run; fewer than all only if it is over
     * @throws Refusal if the run has gone wrong
     */
    int accept(double[][] columns, int rows);

    boolean isOver();

    /** Whether what has been recorded is of use if the operator stops it early. */
    default boolean mayEndEarly() {
        return true;
    }

    /** Empty if it goes on until the operator stops it. */
    static OptionalDouble longestSeconds(Condition condition) {
        if (condition.steps().has("periods")) {
            return OptionalDouble.of(WholePeriods.longestSeconds(
                    condition.steps().number("periods"),
                    condition.entry().path("period").asDouble()));
        }
        return condition.steps().has("mirror")
                ? OptionalDouble.of(condition.steps().optionalNumber("seconds").orElse(MirrorSwing.USUAL_LIMIT_SECONDS))
                : condition.steps().optionalNumber("seconds");
    }
}
