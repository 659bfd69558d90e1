package org.towtank.portal.view;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.towtank.events.ResultSelected;

/** Reads results from the view. */
@Singleton
public class Results {
    private final Database database;

    Results(Database database) {
        this.database = database;
    }

    /** The result's JSON. */
    public Optional<String> document(CampaignRow campaign, String resultId) {
        return database.read(session -> session.createSelectionQuery(
                        "select document from ResultRow where tank = ?1 and id = ?2 and campaign = ?3", String.class)
                .setParameter(1, campaign.tank)
                .setParameter(2, Projection.storable(resultId))
                .setParameter(3, campaign.id)
                .getSingleResultOrNull()
                .map(Optional::ofNullable));
    }

    /** The id of the first result that takes in the journal up to a position; empty until a service has given it. */
    public Optional<String> answering(CampaignRow campaign, long position) {
        Optional<JournalEntry> selection = database.read(session -> session.createSelectionQuery(
                        "from JournalEntry where tank = ?1 and campaign = ?2 and position > ?3 and answers >= ?3 order by answers, position",
                        JournalEntry.class)
                .setParameter(1, campaign.tank)
                .setParameter(2, campaign.id)
                .setParameter(3, position)
                .setMaxResults(1)
                .getSingleResultOrNull()
                .map(Optional::ofNullable));
        return selection.map(entry -> ((ResultSelected) entry.event()).getResultId());
    }

    /** All that a campaign has had, the most recently computed first. */
    public Page<ResultSummary> list(CampaignRow campaign, Page.Request page) {
        String where = "where tank = ?1 and campaign = ?2";
        return database.read(session -> session.createSelectionQuery(
                        "select count(*) from ResultRow " + where, Long.class)
                .setParameter(1, campaign.tank)
                .setParameter(2, campaign.id)
                .getSingleResult()
                .chain(total -> session.createSelectionQuery(
                                ResultSummary.SELECT + where + " order by logOffset desc", Object[].class)
                        .setParameter(1, campaign.tank)
                        .setParameter(2, campaign.id)
                        .setFirstResult(page.first())
                        .setMaxResults(page.size())
                        .getResultList()
                        .map(rows ->
                                page.of(rows.stream().map(ResultSummary::of).toList(), total))));
    }
}
