package org.towtank.portal.actions;

import jakarta.inject.Singleton;
import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.result.Result;
import org.towtank.eventlog.EventWriter;
import org.towtank.events.ResultApproved;
import org.towtank.portal.view.CampaignRow;
import org.towtank.portal.view.Results;
import org.towtank.portal.view.ViewProgress;
import org.towtank.schemas.ResultId;
import org.towtank.schemas.Topic;

/** Marks the one result of a campaign that design offices should take. */
@Singleton
public class Approvals {
    private final Results results;
    private final ViewProgress progress;
    private final EventWriter writer;
    private final Clock clock;

    Approvals(Results results, ViewProgress progress, EventWriter writer, Clock clock) {
        this.results = results;
        this.progress = progress;
        this.writer = writer;
        this.clock = clock;
    }

    /** Returns once the view shows it. A null result withdraws the approval. */
    public void approve(CampaignRow row, @Nullable ResultId resultId, String author) {
        if (author.isBlank()) {
            throw new KeyRefusal("author", "give your name. The journal keeps it.");
        }
        if (resultId != null
                && results.document(row, resultId)
                        .map(Result::fromJson)
                        .filter(result -> result.failure() == null)
                        .isEmpty()) {
            throw new KeyRefusal(
                    "result",
                    "\"" + resultId + "\" is not a successful result of " + row.id()
                            + ". Choose one from its results.");
        }
        writer.append(
                row.tank(),
                Topic.JOURNAL,
                new ResultApproved(
                        row.id().value(), resultId == null ? null : resultId.value(), author, clock.millis()));
        progress.awaitJournal(row.tank());
    }
}
