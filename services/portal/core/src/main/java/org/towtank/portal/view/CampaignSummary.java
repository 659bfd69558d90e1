package org.towtank.portal.view;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A campaign as lists show it. */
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
        @Nullable String approvedResult) {}
