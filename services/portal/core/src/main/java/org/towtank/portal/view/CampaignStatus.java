package org.towtank.portal.view;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What is happening to a campaign. */
public enum CampaignStatus {
    /** It has no runs or points yet. */
    EMPTY,
    /** A gateway is recording a run. */
    MEASURING,
    /** Its latest change has no result yet. */
    ANALYSING,
    ANALYSED,
    /** Its newest result says why there is none. */
    FAILED;

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
