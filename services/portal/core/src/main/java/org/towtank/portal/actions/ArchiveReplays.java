package org.towtank.portal.actions;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.result.Result;
import org.towtank.engine.changes.CampaignChange;
import org.towtank.engine.changes.ReplayReport;
import org.towtank.eventlog.EventWriter;
import org.towtank.events.ReplayRequested;
import org.towtank.numerics.Refusal;
import org.towtank.portal.view.CampaignRow;
import org.towtank.portal.view.Campaigns;
import org.towtank.portal.view.ReplayProgress;
import org.towtank.portal.view.Results;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.TankId;
import org.towtank.schemas.Topic;

/** Replays many of a tank's campaigns, and says what that changed or would change. */
@Singleton
public class ArchiveReplays {
    private final Campaigns campaigns;
    private final Results results;
    private final ReplayProgress progress;
    private final Replays replays;
    private final DryRun dryRun;
    private final EventWriter writer;

    /**
     * @param from the first request's journal position; with {@code to}, it identifies the replay
     * @param skipped why each campaign that the options do not suit was left alone
     * @param campaigns the ids of those that are replayed
     */
    public record Started(long requested, long from, long to, List<String> skipped, List<CampaignId> campaigns) {}

    /** Whatever is null or empty does not narrow it. */
    public record Scope(TankId tank, @Nullable String kind, List<CampaignId> campaigns) {}

    private record Plan(List<ReplayRequested> requests, List<String> skipped) {}

    ArchiveReplays(
            Campaigns campaigns,
            Results results,
            ReplayProgress progress,
            Replays replays,
            DryRun dryRun,
            EventWriter writer) {
        this.campaigns = campaigns;
        this.results = results;
        this.progress = progress;
        this.replays = replays;
        this.dryRun = dryRun;
        this.writer = writer;
    }

    public Started start(Scope scope, ObjectNode options, String author) {
        Plan plan = plan(scope, options, author);
        var positions = new LongSummaryStatistics();
        plan.requests.forEach(request -> positions.accept(writer.append(scope.tank, Topic.JOURNAL, request)));
        return new Started(
                positions.getCount(),
                positions.getMin(),
                positions.getMax(),
                plan.skipped,
                plan.requests.stream().map(CampaignId::of).toList());
    }

    /** @param until the position at which it settled, so that what happened later is not put down to it */
    public ReplayReport report(TankId tank, long from, long to, long until) {
        List<CampaignChange> changes = new ArrayList<>();
        for (ReplayProgress.Outcome outcome : progress.outcomes(tank, from, to, until)) {
            results.at(tank, outcome.before())
                    .flatMap(before -> results.at(tank, outcome.after())
                            .flatMap(after -> change(outcome.campaign(), before, after)))
                    .ifPresent(changes::add);
        }
        return new ReplayReport(progress.requested(tank, from, to).size(), List.of(), changes);
    }

    /** The report that the replay would have. Nothing is stored. */
    public ReplayReport rehearse(Scope scope, ObjectNode options) {
        Plan plan = plan(scope, options, "");
        Map<CampaignId, CampaignRow> rows =
                campaigns.all(scope.tank).stream().collect(Collectors.toMap(CampaignRow::id, row -> row));
        List<CampaignChange> changes = new ArrayList<>();
        dryRun.of(
                scope.tank,
                plan.requests,
                rows.keySet(),
                (before, after) -> change(
                                Objects.requireNonNull(rows.get(new CampaignId(after.campaign()))), before, after)
                        .ifPresent(changes::add));
        return new ReplayReport(plan.requests.size(), plan.skipped, changes);
    }

    private Optional<CampaignChange> change(CampaignRow row, Result before, Result after) {
        return CampaignChange.between(
                before,
                after,
                () -> row.approvedResult()
                        .flatMap(id -> results.document(row, id))
                        .map(Result::fromJson));
    }

    private Plan plan(Scope scope, ObjectNode options, String author) {
        var plan = new Plan(new ArrayList<>(), new ArrayList<>());
        List<CampaignRow> rows = scope.campaigns.isEmpty()
                ? campaigns.all(scope.tank)
                : scope.campaigns.stream()
                        .distinct()
                        .map(id -> campaigns.require(scope.tank, id))
                        .toList();
        for (CampaignRow row : rows) {
            try {
                if (scope.kind == null || row.kind().equals(scope.kind)) {
                    plan.requests.add(replays.checked(row, options, author));
                }
            } catch (Refusal refusal) {
                plan.skipped.add(refusal.at(row.id().value()).reason());
            }
        }
        if (plan.requests.isEmpty()) {
            throw new Refusal(
                    plan.skipped.isEmpty()
                            ? "Tank " + scope.tank + " has no such campaign to replay."
                            : "The options suit no campaign. " + plan.skipped.get(0));
        }
        return plan;
    }
}
