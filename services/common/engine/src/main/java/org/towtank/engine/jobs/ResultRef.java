package org.towtank.engine.jobs;

import org.towtank.numerics.Refusal;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.ResultId;

/** @param offset where the result lies on the results topic */
public record ResultRef(CampaignId campaign, ResultId id, long offset) {
    public Refusal lost() {
        return Refusal.of("Result %s of %s is not in the log. Restore the log from a backup.", id, campaign);
    }
}
