package org.towtank.portal.view;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.towtank.engine.jobs.ResultRef;
import org.towtank.events.ResultSelected;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.JournalPosition;
import org.towtank.schemas.ResultId;
import org.towtank.schemas.TankId;

/** Follows a replay, which is known by the journal positions of its first and last request. */
@Singleton
public class ReplayProgress {
    private final Database database;
    private final Campaigns campaigns;
    private final Lineage lineage;
    private final Journals journals;

    /**
     * @param done how many of the requests have their result
     * @param settledAt a journal position by which also all that rests on them has been redone; null until then
     */
    public record State(long done, @Nullable JournalPosition settledAt) {}

    /** A campaign's newest result before a replay, and after it. */
    public record Outcome(CampaignRow campaign, ResultRef before, ResultRef after) {}

    ReplayProgress(Database database, Campaigns campaigns, Lineage lineage, Journals journals) {
        this.database = database;
        this.campaigns = campaigns;
        this.lineage = lineage;
        this.journals = journals;
    }

    public State of(TankId tank, long from, long to) {
        boolean isInView = journals.lastPosition(tank).offset() >= to;
        Object[] counts = database.read(session -> session.createSelectionQuery("""
                select count(*), count(case when c.answeredPosition >= j.position then 1 end)
                from JournalEntry j join CampaignRow c on c.tank = j.tank and c.id = j.campaign
                where j.tank = ?1 and j.position between ?2 and ?3 and j.type = 'ReplayRequested'""", Object[].class)
                .setParameter(1, tank.value())
                .setParameter(2, from)
                .setParameter(3, to)
                .getSingleResult());
        boolean isSettled = isInView && counts[0].equals(counts[1]) && dependantsAreRedone(tank, from, to);
        return new State((Long) counts[1], isSettled ? journals.lastPosition(tank) : null);
    }

    public List<CampaignId> requested(TankId tank, long from, long to) {
        return database
                .read(session -> session.createSelectionQuery(
                                "select distinct campaign from JournalEntry where tank = ?1 and position between ?2 and ?3 and type = 'ReplayRequested'",
                                String.class)
                        .setParameter(1, tank.value())
                        .setParameter(2, from)
                        .setParameter(3, to)
                        .getResultList())
                .stream()
                .map(CampaignId::new)
                .toList();
    }

    /** For the replayed campaigns and all that rest on them, where another result is now the newest. */
    public List<Outcome> outcomes(TankId tank, long from, long to, long until) {
        Set<CampaignId> reached = reached(requested(tank, from, to), lineage.edges(tank));
        List<Outcome> outcomes = new ArrayList<>();
        for (CampaignRow row : campaigns.all(tank)) {
            if (reached.contains(row.id()) && row.selectedAt > from) {
                newestBy(row, new JournalPosition(from))
                        .ifPresent(before -> newestBy(row, new JournalPosition(until))
                                .filter(after -> !after.id().equals(before.id()))
                                .ifPresent(after -> outcomes.add(new Outcome(row, before, after))));
            }
        }
        return outcomes;
    }

    private boolean dependantsAreRedone(TankId tank, long from, long to) {
        List<Lineage.Edge> edges = lineage.edges(tank);
        Set<CampaignId> reached = reached(requested(tank, from, to), edges);
        Map<CampaignId, CampaignRow> rows =
                campaigns.all(tank).stream().collect(Collectors.toMap(CampaignRow::id, row -> row));
        return edges.stream().filter(edge -> reached.contains(edge.input())).noneMatch(edge -> {
            CampaignRow input = rows.get(edge.input());
            CampaignRow dependant = rows.get(edge.dependant());
            return input != null && dependant != null && isBehind(dependant, input);
        });
    }

    private boolean isBehind(CampaignRow dependant, CampaignRow input) {
        long answered = dependant.answeredPosition;
        if (input.id.equals(dependant.source) && answered < input.selectedAt) {
            return campaigns.derivedIds(input.tank(), campaigns.fold(input)).contains(dependant.id());
        }
        return answered < Math.max(input.soundSince, input.chosenSince)
                && campaigns.fold(dependant).inputs().stream()
                        .anyMatch(named -> named.campaign().equals(input.id())
                                && answered
                                        < input.inUseSince(named.reference().use())
                                                .offset());
    }

    private Optional<ResultRef> newestBy(CampaignRow row, JournalPosition position) {
        return database.read(session -> session.createSelectionQuery(
                                "from JournalEntry where tank = ?1 and campaign = ?2 and position <= ?3 and answers is not null order by answers desc, position",
                                JournalEntry.class)
                        .setParameter(1, row.tank)
                        .setParameter(2, row.id)
                        .setParameter(3, position.offset())
                        .setMaxResults(1)
                        .getSingleResultOrNull()
                        .map(Optional::ofNullable))
                .map(entry -> (ResultSelected) entry.event())
                .map(selected -> new ResultRef(row.id(), ResultId.of(selected), selected.getResultOffset()));
    }

    private static Set<CampaignId> reached(List<CampaignId> requested, List<Lineage.Edge> edges) {
        Set<CampaignId> reached = new HashSet<>(requested);
        for (int known = -1; known < reached.size(); ) {
            known = reached.size();
            edges.stream()
                    .filter(edge -> reached.contains(edge.input()))
                    .forEach(edge -> reached.add(edge.dependant()));
        }
        return reached;
    }
}
