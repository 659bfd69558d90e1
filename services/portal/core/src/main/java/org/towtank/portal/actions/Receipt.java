package org.towtank.portal.actions;

import java.util.List;
import java.util.stream.Stream;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.JournalPosition;
import org.towtank.schemas.TankId;

/**
 * Says that a change is in the log, and how to wait for its result.
 *
 * @param position the journal position that the result will answer
 * @param added false if the log already had all of it
 * @param derived the campaigns that are made from this one's result
 * @param notes what the user should know
 */
public record Receipt(
        TankId tank,
        CampaignId campaign,
        JournalPosition position,
        boolean added,
        List<CampaignId> derived,
        List<String> notes) {

    Receipt withNotes(List<String> more) {
        return new Receipt(
                tank,
                campaign,
                position,
                added,
                derived,
                Stream.concat(notes.stream(), more.stream()).toList());
    }
}
