package org.towtank.portal.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.Json;
import org.towtank.engine.changes.ReplayReport;
import org.towtank.portal.access.Caller;
import org.towtank.portal.actions.ArchiveReplays;
import org.towtank.portal.actions.Receipt;
import org.towtank.portal.actions.Replays;
import org.towtank.portal.view.Campaigns;
import org.towtank.portal.view.ReplayProgress;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.TankId;

@Path("/api/v1/tanks/{tank}")
public class ReplaysResource {
    private final Caller caller;
    private final Campaigns campaigns;
    private final ReplayProgress progress;
    private final Replays replays;
    private final ArchiveReplays archiveReplays;

    /** @param campaigns for a tank's replay: only those with these ids */
    public record Replay(
            @Nullable ObjectNode options,
            @Nullable String author,
            @Nullable List<CampaignId> campaigns) {
        ArchiveReplays.Scope scope(TankId tank, @Nullable String kind) {
            return new ArchiveReplays.Scope(
                    tank,
                    kind,
                    campaigns == null
                            ? List.of()
                            : campaigns.stream()
                                    .map(String::valueOf)
                                    .map(CampaignId::new)
                                    .toList());
        }

        ObjectNode changes() {
            return options == null ? Json.object() : options;
        }
    }

    ReplaysResource(
            Caller caller,
            Campaigns campaigns,
            ReplayProgress progress,
            Replays replays,
            ArchiveReplays archiveReplays) {
        this.caller = caller;
        this.campaigns = campaigns;
        this.progress = progress;
        this.replays = replays;
        this.archiveReplays = archiveReplays;
    }

    @POST
    @Path("campaigns/{campaign}/replays")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Analyse a campaign's stored data again; the options hold from now on")
    public Receipt replay(TankId tank, CampaignId campaign, @Nullable Replay body) {
        Replay replay = Bodies.required(body);
        return replays.request(campaigns.require(tank, campaign), replay.changes(), caller.author(replay.author()));
    }

    @POST
    @Path("replays")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Replay all of the tank's campaigns, or those of one kind")
    public ArchiveReplays.Started replayAll(TankId tank, @RestQuery @Nullable String kind, @Nullable Replay body) {
        Replay replay = Bodies.required(body);
        return archiveReplays.start(replay.scope(tank, kind), replay.changes(), caller.author(replay.author()));
    }

    @GET
    @Path("replays")
    @Operation(summary = "How many of the replays between two journal positions are done")
    public ReplayProgress.State progress(TankId tank, @RestQuery long from, @RestQuery long to) {
        return progress.of(tank, from, to);
    }

    @GET
    @Path("replays/changes")
    @Operation(summary = "What those replays changed, the largest first, up to the position at which they settled")
    public ReplayReport changes(
            TankId tank, @RestQuery long from, @RestQuery long to, @RestQuery @Nullable Long until) {
        return archiveReplays.report(tank, from, to, until == null ? Long.MAX_VALUE : until);
    }

    @GET
    @Path("replays/changes.csv")
    @Produces("text/csv; charset=UTF-8")
    @Operation(summary = "The same, as a table")
    public String changesAsCsv(TankId tank, @RestQuery long from, @RestQuery long to, @RestQuery @Nullable Long until) {
        return changes(tank, from, to, until).toCsv();
    }

    @POST
    @Path("replays/dry-run")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "What a replay of the tank would change. It answers when it is done, and stores nothing")
    public ReplayReport dryRun(TankId tank, @RestQuery @Nullable String kind, @Nullable Replay body) {
        Replay replay = Bodies.required(body);
        return archiveReplays.rehearse(replay.scope(tank, kind), replay.changes());
    }
}
