package org.towtank.portal.view;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.InputReference;
import org.towtank.engine.Catalogue;
import org.towtank.engine.analyser.InputCheck;
import org.towtank.engine.journal.Campaign;
import org.towtank.events.ResultApproved;
import org.towtank.events.ResultSelected;
import org.towtank.wiring.RecentlyUsed;

/** Reads campaigns from the view. */
@Singleton
public class Campaigns {
    private final Database database;
    private final Catalogue catalogue;
    private final Map<RowKey, Folded> folds = Collections.synchronizedMap(new RecentlyUsed<>(64));

    private record Folded(long position, Campaign campaign) {}

    /** Whatever is null does not filter. */
    public record Filter(
            Collection<String> tanks,
            @Nullable String text,
            @Nullable String kind,
            @Nullable CampaignStatus status) {}

    Campaigns(Database database, Catalogue catalogue) {
        this.catalogue = catalogue;
        this.database = database;
    }

    /** Empty unless the campaign has been defined. */
    public Optional<CampaignRow> find(String tank, String id) {
        return row(new RowKey(tank, id)).filter(row -> !row.kind.isEmpty());
    }

    public CampaignRow require(String tank, String id) {
        return find(tank, id).orElseThrow(() -> new NotFound("Tank " + tank + " has no campaign " + id + "."));
    }

    /** The oldest first, which puts calibrations before what rests on them. */
    public List<CampaignRow> all(String tank) {
        return database.read(session -> session.createSelectionQuery(
                        "from CampaignRow where tank = ?1 and kind <> '' order by createdMillis, id", CampaignRow.class)
                .setParameter(1, tank)
                .getResultList());
    }

    /** The most recently changed first. */
    public Page<CampaignSummary> list(Filter filter, Page.Request page) {
        var where = new StringBuilder("from CampaignRow where kind <> '' and tank in :tanks");
        Map<String, Object> parameters = new HashMap<>(Map.of("tanks", filter.tanks()));
        if (filter.text() != null) {
            where.append(" and locate(:text, searchText) > 0");
            parameters.put("text", Projection.storable(filter.text()).toLowerCase(Locale.ROOT));
        }
        if (filter.kind() != null) {
            where.append(" and kind = :kind");
            parameters.put("kind", Projection.storable(filter.kind()));
        }
        if (filter.status() != null) {
            where.append(" and status = :status");
            parameters.put("status", filter.status());
        }
        return database.read(session -> {
            Mutiny.SelectionQuery<Long> count = session.createSelectionQuery("select count(*) " + where, Long.class);
            Mutiny.SelectionQuery<CampaignRow> rows =
                    session.createSelectionQuery(where + " order by changedMillis desc, tank, id", CampaignRow.class);
            parameters.forEach(count::setParameter);
            parameters.forEach(rows::setParameter);
            return count.getSingleResult()
                    .chain(total -> rows.setFirstResult(page.first())
                            .setMaxResults(page.size())
                            .getResultList()
                            .map(found -> page.of(
                                    found.stream().map(CampaignRow::summary).toList(), total)));
        });
    }

    /** The campaign as the view knows it, defined or not. */
    public Campaign fold(String tank, String id) {
        return row(new RowKey(tank, id)).map(this::fold).orElseGet(() -> Campaign.unknown(id));
    }

    public Campaign fold(CampaignRow row) {
        var key = new RowKey(row.tank, row.id);
        Folded known = folds.get(key);
        Folded start =
                known != null && known.position <= row.lastPosition ? known : new Folded(-1, Campaign.unknown(row.id));
        Campaign campaign = start.campaign;
        if (start.position < row.lastPosition) {
            for (JournalEntry entry : journal(row, start.position)) {
                campaign = campaign.after(entry.event());
            }
            remember(row, campaign);
        }
        return campaign;
    }

    public InputCheck inputCheck(String tank) {
        return new InputCheck(
                catalogue,
                tank,
                id -> fold(tank, id),
                reference -> find(tank, reference.campaign())
                        .flatMap(row -> pinned(row, reference.result()))
                        .isPresent());
    }

    /** The ids of the campaigns that are, or will be, derived from this one. */
    public List<String> derivedIds(String tank, Campaign source) {
        return catalogue.derivedIds(source, id -> fold(tank, id));
    }

    /** The campaign as it stood at a journal position. */
    public Campaign foldUpTo(CampaignRow row, long position) {
        Campaign campaign = Campaign.unknown(row.id);
        for (JournalEntry entry : journal(row, -1)) {
            campaign = entry.position <= position ? campaign.after(entry.event()) : campaign;
        }
        return campaign;
    }

    /** The latest position that this result answered. */
    public Optional<Long> positionAnsweredBy(CampaignRow row, String resultId) {
        return selections(row)
                .filter(selected -> selected.getResultId().equals(resultId))
                .map(ResultSelected::getPosition)
                .max(Long::compare);
    }

    /** The id of the campaign's successful result that begins so, if there is just one. */
    public Optional<String> pinned(CampaignRow row, String prefix) {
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
        for (JournalEntry entry : journal(row, -1)) {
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

    private Stream<ResultSelected> selections(CampaignRow row) {
        return journal(row, -1).stream().filter(entry -> entry.answers != null).map(entry ->
                (ResultSelected) entry.event());
    }

    /** The campaign's events after a position, in order. */
    public List<JournalEntry> journal(CampaignRow row, long after) {
        return database.read(session -> session.createSelectionQuery(
                        "from JournalEntry where tank = ?1 and campaign = ?2 and position > ?3 and position <= ?4 order by position",
                        JournalEntry.class)
                .setParameter(1, row.tank)
                .setParameter(2, row.id)
                .setParameter(3, after)
                .setParameter(4, row.lastPosition)
                .getResultList());
    }

    Optional<CampaignRow> row(RowKey key) {
        return Projection.isStorableId(key.id()) && Projection.isStorableId(key.tank())
                ? database.read(session -> session.get(CampaignRow.class, key).map(Optional::ofNullable))
                : Optional.empty();
    }

    void remember(CampaignRow row, Campaign campaign) {
        folds.put(new RowKey(row.tank, row.id), new Folded(row.lastPosition, campaign));
    }
}
