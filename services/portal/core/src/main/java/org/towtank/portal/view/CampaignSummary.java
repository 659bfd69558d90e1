package org.towtank.portal.view;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A campaign as lists show it.
 *
 * @param superseded whether the newest result differs from the approved one, which stays approved
 * @param outdated whether an older version made the newest result
 */
public record CampaignSummary(
        String campaign,
        String name,
        String kind,
        String tank,
        CampaignStatus status,
        int runs,
        Instant created,
        Instant changed,
        @Nullable String newestResult,
        @Nullable String approvedResult,
        boolean superseded,
        List<String> supersededBecause,
        boolean outdated) {}
