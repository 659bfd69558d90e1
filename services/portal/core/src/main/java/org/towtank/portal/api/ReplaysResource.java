package org.towtank.portal.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.Json;
import org.towtank.portal.access.Caller;
import org.towtank.portal.actions.ArchiveReplays;
import org.towtank.portal.actions.Receipt;
import org.towtank.portal.actions.Replays;
import org.towtank.portal.view.Campaigns;
import org.towtank.portal.view.Journals;

@Path("/api/v1/tanks/{tank}")
public class ReplaysResource {
    private final Caller caller;
    private final Campaigns campaigns;
    private final Journals journals;
    private final Replays replays;
    private final ArchiveReplays archiveReplays;

    public record Replay(
            @Nullable ObjectNode options, @Nullable String author) {
        ObjectNode changes() {
            return options == null ? Json.object() : options;
        }
    }

    public record ReplayProgress(long done) {}

    ReplaysResource(
            Caller caller, Campaigns campaigns, Journals journals, Replays replays, ArchiveReplays archiveReplays) {
        this.caller = caller;
        this.campaigns = campaigns;
        this.journals = journals;
        this.replays = replays;
        this.archiveReplays = archiveReplays;
    }

    @POST
    @Path("campaigns/{campaign}/replays")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Analyse a campaign's stored data again; the options hold from now on")
    public Receipt replay(String tank, String campaign, @Nullable Replay body) {
        Replay replay = Bodies.required(body);
        return replays.request(campaigns.require(tank, campaign), replay.changes(), caller.author(replay.author()));
    }

    @POST
    @Path("replays")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Replay all of the tank's campaigns, or those of one kind")
    public ArchiveReplays.Started replayAll(String tank, @RestQuery @Nullable String kind, @Nullable Replay body) {
        Replay replay = Bodies.required(body);
        return archiveReplays.start(tank, kind, replay.changes(), caller.author(replay.author()));
    }

    @GET
    @Path("replays")
    @Operation(summary = "How many of the replays between two journal positions are done")
    public ReplayProgress progress(String tank, @RestQuery long from, @RestQuery long to) {
        return new ReplayProgress(journals.replaysDone(tank, from, to));
    }
}
