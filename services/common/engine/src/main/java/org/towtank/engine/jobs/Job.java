package org.towtank.engine.jobs;

import java.util.List;
import org.towtank.campaign.analysis.Derivation;
import org.towtank.engine.journal.Campaign;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.JournalPosition;

/** Work that the journal calls for. It holds all it depends on, so it gives the same answer whenever it is done. */
public sealed interface Job {
    /** The journal offset of the latest event that called for it. */
    JournalPosition position();

    /** The campaign that the answer is written to. */
    CampaignId campaignId();

    /** Answered by a {@link ResultSelected} for this position. */
    record Analyse(JournalPosition position, Campaign campaign, List<InputLink> inputs) implements Job {
        @Override
        public CampaignId campaignId() {
            return campaign.id();
        }
    }

    /** Answered by the derived campaign's definition. */
    record Derive(
            JournalPosition position,
            CampaignId campaignId,
            Derivation derivation,
            Campaign source,
            ResultRef sourceResult)
            implements Job {}
}
