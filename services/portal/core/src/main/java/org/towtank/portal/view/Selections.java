package org.towtank.portal.view;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.towtank.campaign.keys.InputReference;
import org.towtank.engine.Catalogue;
import org.towtank.engine.analyser.InputCheck;
import org.towtank.events.ResultApproved;
import org.towtank.events.ResultSelected;

/** Reads from the view which of a campaign's results were in use, and when. */
@Singleton
public class Selections {
    private final Catalogue catalogue;
    private final Campaigns campaigns;

    Selections(Catalogue catalogue, Campaigns campaigns) {
        this.catalogue = catalogue;
        this.campaigns = campaigns;
    }

    public InputCheck inputCheck(String tank) {
        return new InputCheck(
                catalogue,
                tank,
                id -> campaigns.fold(tank, id),
                reference -> campaigns
                        .find(tank, reference.campaign())
                        .flatMap(row -> pinned(row, reference.result()))
                        .isPresent());
    }

    /** The latest position that this result answered. */
    public Optional<Long> positionAnsweredBy(CampaignRow row, String resultId) {
        return selections(row)
                .filter(selected -> selected.getResultId().equals(resultId))
                .map(ResultSelected::getPosition)
                .max(Long::compare);
    }

    /** The id of the campaign's successful result that begins so, if there is just one. */
    private Optional<String> pinned(CampaignRow row, String prefix) {
        List<String> found = selections(row)
                .filter(selected -> !selected.getFailed())
                .map(ResultSelected::getResultId)
                .filter(id -> id.startsWith(prefix))
                .distinct()
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** The result that a reference to this campaign stood for at a journal position. */
    public Optional<String> resolve(CampaignRow row, InputReference reference, long position) {
        if (reference.use() == InputReference.Use.PINNED) {
            return pinned(row, reference.result());
        }
        Optional<String> approved = Optional.empty();
        Optional<String> newest = Optional.empty();
        long answered = -1;
        for (JournalEntry entry : campaigns.journal(row, -1)) {
            SpecificRecord event = entry.event();
            if (entry.position <= position && event instanceof ResultApproved approval) {
                approved = Optional.ofNullable(approval.getResultId());
            } else if (entry.position <= position
                    && event instanceof ResultSelected selected
                    && selected.getPosition() > answered) {
                answered = selected.getPosition();
                newest = selected.getFailed() ? newest : Optional.of(selected.getResultId());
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
