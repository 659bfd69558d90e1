package org.towtank.engine.jobs;

import org.towtank.numerics.Refusal;

/** @param offset where the result lies on the results topic */
public record ResultRef(String campaign, String id, long offset) {
    public Refusal lost() {
        return Refusal.of("Result %s of %s is not in the log. Restore the log from a backup.", id, campaign);
    }
}
