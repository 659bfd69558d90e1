package org.towtank.portal.actions;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.UUID;
import org.apache.avro.specific.SpecificRecord;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.engine.Catalogue;
import org.towtank.engine.analyser.Preflight;
import org.towtank.engine.journal.Campaign;
import org.towtank.eventlog.EventWriter;
import org.towtank.events.EditMade;
import org.towtank.events.EditUndone;
import org.towtank.portal.view.CampaignRow;
import org.towtank.portal.view.Campaigns;
import org.towtank.portal.view.Selections;
import org.towtank.portal.view.ViewProgress;
import org.towtank.schemas.JournalPosition;
import org.towtank.schemas.Topic;

/** Makes and undoes edits. Each is an event with its author and reason; the raw data never change. */
@Singleton
public class Edits {
    private static final int LONGEST_REASON = 2000;

    private final Catalogue catalogue;
    private final Campaigns campaigns;
    private final Selections selections;
    private final ViewProgress progress;
    private final EventWriter writer;
    private final Clock clock;

    Edits(
            Catalogue catalogue,
            Selections selections,
            Campaigns campaigns,
            ViewProgress progress,
            EventWriter writer,
            Clock clock) {
        this.catalogue = catalogue;
        this.campaigns = campaigns;
        this.selections = selections;
        this.progress = progress;
        this.writer = writer;
        this.clock = clock;
    }

    /**
     * @param target a run's or point set's name, a point's id, or empty for the campaign's own keys
     * @param value in the campaign file's units; numbers may be text; a JSON null removes a key
     */
    public Receipt make(CampaignRow row, String target, String key, JsonNode value, String reason, String author) {
        requireSigned(reason, author);
        Campaign campaign = upToDate(row);
        JsonNode checked = EditableKeys.check(campaign, catalogue, target, key, value);
        var edit = new EditMade(
                row.id().value(),
                UUID.randomUUID().toString(),
                target,
                key,
                Json.canonical(checked),
                reason.strip(),
                author,
                clock.millis());
        Preflight.check(campaign.after(edit), catalogue);
        selections.inputCheck(row.tank()).check(campaign, campaign.after(edit));
        return write(row, campaign, edit);
    }

    public Receipt undo(CampaignRow row, String edit, String reason, String author) {
        requireSigned(reason, author);
        Campaign campaign = upToDate(row);
        if (campaign.editsInForce().stream().noneMatch(made -> made.getEdit().equals(edit))) {
            throw new KeyRefusal(
                    "edit", "\"" + edit + "\" is not in force. The campaign's journal lists those that are.");
        }
        return write(row, campaign, new EditUndone(row.id().value(), edit, reason.strip(), author, clock.millis()));
    }

    private Campaign upToDate(CampaignRow row) {
        progress.awaitJournal(row.tank());
        return campaigns.fold(row.tank(), row.id());
    }

    private Receipt write(CampaignRow row, Campaign before, SpecificRecord event) {
        JournalPosition position = new JournalPosition(writer.append(row.tank(), Topic.JOURNAL, event));
        return new Receipt(
                row.tank(), row.id(), position, true, campaigns.derivedIds(row.tank(), before.after(event)), List.of());
    }

    private static void requireSigned(String reason, String author) {
        if (reason.isBlank() || reason.length() > LONGEST_REASON) {
            throw new KeyRefusal(
                    "reason", "say why, in up to " + LONGEST_REASON + " characters. The journal keeps it.");
        }
        if (author.isBlank()) {
            throw new KeyRefusal("author", "give your name. The journal keeps it.");
        }
    }
}
