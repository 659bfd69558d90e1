package org.towtank.cli.client;

import java.util.List;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.JournalPosition;
import org.towtank.schemas.TankId;

/** The portal's word that a change is in the log, at a journal position. */
public record Receipt(
        TankId tank,
        CampaignId campaign,
        JournalPosition position,
        boolean added,
        List<CampaignId> derived,
        List<String> notes) {}
