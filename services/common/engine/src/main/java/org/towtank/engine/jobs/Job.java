package org.towtank.engine.jobs;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towtank.engine.journal.Campaign;
import org.towtank.events.ResultSelected;

/** Work that one journal event calls for. It holds all it depends on, so it gives the same answer whenever it is done. */
public sealed interface Job {

    /** The journal offset of the event that called for it. */
    long position();

    /** The campaign that the answer is written to. */
    String campaignId();

    /** Answered by a {@link ResultSelected} for this position. */
    record Analyse(long position, Campaign campaign, List<CalibrationLink> calibrations, boolean isReplay)
            implements Job {
        @Override
        public String campaignId() {
            return campaign.id();
        }
    }

    /** Answered by the derived campaign's definition. */
    record Derive(long position, String campaignId, Campaign source, ResultSelected sourceResult) implements Job {}

    /** A named calibration's newest successful result, or else why there is none. */
    record CalibrationLink(String campaign, @Nullable ResultSelected result, String problem) {
        String version() {
            return result == null ? problem : result.getResultId();
        }
    }
}
