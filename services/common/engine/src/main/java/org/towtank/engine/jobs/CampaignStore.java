package org.towtank.engine.jobs;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.avro.specific.SpecificRecord;
import org.towtank.engine.journal.Campaign;
import org.towtank.engine.journal.PackedEvents;
import org.towtank.schemas.CampaignId;

/**
 * A tank's folded campaigns. Only those in recent use are objects; the rest are packed, to save memory.
 * Not thread-safe.
 */
final class CampaignStore {
    private static final int MOST_UNPACKED = 32;

    private final Map<CampaignId, Campaign> unpacked = new LinkedHashMap<>(16, 0.75f, true);

    /** A campaign that is also unpacked is here only while it is unchanged. */
    private final Map<CampaignId, PackedEvents> packed = new HashMap<>();

    Campaign get(CampaignId id) {
        Campaign campaign = unpacked.get(id);
        if (campaign != null) {
            return campaign;
        }
        campaign = Campaign.unknown(id);
        PackedEvents events = packed.get(id);
        if (events != null) {
            for (SpecificRecord event : events.unpack()) {
                campaign = campaign.after(event);
            }
            hold(campaign);
        }
        return campaign;
    }

    void put(Campaign campaign) {
        packed.remove(campaign.id());
        hold(campaign);
    }

    private void hold(Campaign campaign) {
        unpacked.put(campaign.id(), campaign);
        if (unpacked.size() > MOST_UNPACKED) {
            Campaign idle = unpacked.values().iterator().next();
            packed.computeIfAbsent(idle.id(), id -> PackedEvents.of(idle.asEvents()));
            unpacked.remove(idle.id());
        }
    }
}
