package org.towtank.engine.jobs;

import java.util.List;
import org.towtank.campaign.analysis.Derivation;
import org.towtank.engine.journal.Campaign;

/** Work that the journal calls for. It holds all it depends on, so it gives the same answer whenever it is done. */
public sealed interface Job {
    /** The journal offset of the latest event that called for it. */
    long position();

    /** The campaign that the answer is written to. */
    String campaignId();

    /** Answered by a {@link ResultSelected} for this position. */
    record Analyse(long position, Campaign campaign, List<InputLink> inputs) implements Job {
        @Override
        public String campaignId() {
            return campaign.id();
        }
    }

    /** Answered by the derived campaign's definition. */
    record Derive(long position, String campaignId, Derivation derivation, Campaign source, ResultRef sourceResult)
            implements Job {}
}
