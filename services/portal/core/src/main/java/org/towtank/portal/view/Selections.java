package org.towtank.portal.view;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.towtank.campaign.keys.InputReference;
import org.towtank.engine.Catalogue;
import org.towtank.engine.analyser.InputCheck;
import org.towtank.events.ResultApproved;
import org.towtank.events.ResultSelected;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.JournalPosition;
import org.towtank.schemas.ResultId;
import org.towtank.schemas.TankId;

/** Reads from the view which of a campaign's results were in use, and when. */
@Singleton
public class Selections {
    private final Catalogue catalogue;
    private final Campaigns campaigns;

    Selections(Catalogue catalogue, Campaigns campaigns) {
        this.catalogue = catalogue;
        this.campaigns = campaigns;
    }

    public InputCheck inputCheck(TankId tank) {
        return new InputCheck(
                catalogue,
                tank,
                id -> campaigns.fold(tank, id),
                reference -> campaigns
                        .find(tank, new CampaignId(reference.campaign()))
                        .flatMap(row -> pinned(row, reference.result()))
                        .isPresent());
    }

    /** The latest position that this result answered. */
    public Optional<JournalPosition> positionAnsweredBy(CampaignRow row, ResultId resultId) {
        return selections(row)
                .filter(selected -> ResultId.of(selected).equals(resultId))
                .map(JournalPosition::answeredBy)
                .max(Comparator.naturalOrder());
    }

    /** The id of the campaign's successful result that begins so, if there is just one. */
    private Optional<ResultId> pinned(CampaignRow row, String prefix) {
        List<ResultId> found = selections(row)
                .filter(selected -> !selected.getFailed())
                .map(ResultSelected::getResultId)
                .filter(id -> id.startsWith(prefix))
                .distinct()
                .map(ResultId::new)
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** The result that a reference to this campaign stood for at a journal position. */
    public Optional<ResultId> resolve(CampaignRow row, InputReference reference, JournalPosition position) {
        if (reference.use() == InputReference.Use.PINNED) {
            return pinned(row, reference.result());
        }
        Optional<ResultId> approved = Optional.empty();
        Optional<ResultId> newest = Optional.empty();
        JournalPosition answered = JournalPosition.NONE;
        for (JournalEntry entry : campaigns.journal(row, -1)) {
            SpecificRecord event = entry.event();
            if (entry.position <= position.offset() && event instanceof ResultApproved approval) {
                approved = ResultId.of(approval);
            } else if (entry.position <= position.offset()
                    && event instanceof ResultSelected selected
                    && JournalPosition.answeredBy(selected).isAfter(answered)) {
                answered = JournalPosition.answeredBy(selected);
                newest = selected.getFailed() ? newest : Optional.of(ResultId.of(selected));
            }
        }
        return reference.use() == InputReference.Use.APPROVED && approved.isPresent() ? approved : newest;
    }

    Stream<ResultSelected> selections(CampaignRow row) {
        return campaigns.journal(row, -1).stream()
                .filter(entry -> entry.answers != null)
                .map(entry -> (ResultSelected) entry.event());
    }
}
