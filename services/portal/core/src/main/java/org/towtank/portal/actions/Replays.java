package org.towtank.portal.actions;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import org.towtank.campaign.keys.Json;
import org.towtank.engine.Catalogue;
import org.towtank.engine.analyser.Preflight;
import org.towtank.eventlog.EventWriter;
import org.towtank.events.ReplayRequested;
import org.towtank.portal.view.CampaignRow;
import org.towtank.portal.view.Campaigns;
import org.towtank.schemas.JournalPosition;
import org.towtank.schemas.Topic;

/** Asks the services to analyse stored data again. */
@Singleton
public class Replays {
    private final Catalogue catalogue;
    private final Campaigns campaigns;
    private final EventWriter writer;
    private final Clock clock;

    Replays(Catalogue catalogue, Campaigns campaigns, EventWriter writer, Clock clock) {
        this.catalogue = catalogue;
        this.campaigns = campaigns;
        this.writer = writer;
        this.clock = clock;
    }

    /** @param options to hold from now on; a null value returns one to its default. Wrong ones are refused, and not stored. */
    public Receipt request(CampaignRow row, ObjectNode options, String author) {
        ReplayRequested request = checked(row, options, author);
        JournalPosition position = new JournalPosition(writer.append(row.tank(), Topic.JOURNAL, request));
        return new Receipt(
                row.tank(),
                row.id(),
                position,
                true,
                campaigns.derivedIds(row.tank(), campaigns.fold(row).after(request)),
                List.of());
    }

    ReplayRequested checked(CampaignRow row, ObjectNode options, String author) {
        var request = new ReplayRequested(row.id().value(), Json.canonical(options), author, clock.millis());
        if (!options.isEmpty()) {
            Preflight.check(campaigns.fold(row).after(request), catalogue);
        }
        return request;
    }
}
