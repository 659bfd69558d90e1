package org.towtank.portal.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.Json;
import org.towtank.portal.actions.Receipt;
import org.towtank.portal.actions.Replays;
import org.towtank.portal.view.CampaignRow;
import org.towtank.portal.view.CampaignSummary;
import org.towtank.portal.view.Campaigns;
import org.towtank.portal.view.Page;
import org.towtank.portal.view.ResultSummary;
import org.towtank.portal.view.Results;

@Path("/api/v1/tanks/{tank}/campaigns/{campaign}")
@Produces(MediaType.APPLICATION_JSON)
public class CampaignResource {
    private final Campaigns campaigns;
    private final Results results;
    private final Replays replays;

    public record Replay(
            @Nullable ObjectNode options, @Nullable String author) {}

    CampaignResource(Campaigns campaigns, Results results, Replays replays) {
        this.campaigns = campaigns;
        this.results = results;
        this.replays = replays;
    }

    @GET
    @Operation(summary = "One campaign")
    public CampaignSummary campaign(String tank, String campaign) {
        return require(tank, campaign).summary();
    }

    @GET
    @Path("result")
    @Operation(summary = "The approved result or, if none is, the newest; 202 while there is none yet")
    public Response result(String tank, String campaign) {
        CampaignRow row = require(tank, campaign);
        CampaignSummary summary = row.summary();
        return documentOrNotYet(
                row,
                Optional.ofNullable(
                        summary.approvedResult() == null ? summary.newestResult() : summary.approvedResult()));
    }

    @GET
    @Path("results")
    @Operation(summary = "Every result that the campaign has had")
    public Page<ResultSummary> results(String tank, String campaign, @BeanParam Paging paging) {
        return results.list(require(tank, campaign), paging.request());
    }

    @GET
    @Path("results/newest")
    @Operation(summary = "The newest result, approved or not; 202 while there is none yet")
    public Response newest(String tank, String campaign) {
        CampaignRow row = require(tank, campaign);
        return documentOrNotYet(row, Optional.ofNullable(row.summary().newestResult()));
    }

    @GET
    @Path("results/answering/{position}")
    @Operation(summary = "The result that answers a receipt's position; 202 until it has come")
    public Response answering(String tank, String campaign, long position) {
        return campaigns
                .find(tank, campaign)
                .map(row -> documentOrNotYet(row, results.answering(row, position)))
                .orElseGet(CampaignResource::notYet);
    }

    @GET
    @Path("results/{id}")
    @Operation(summary = "One result, which never changes")
    public String byId(String tank, String campaign, String id) {
        return results.document(require(tank, campaign), id)
                .orElseThrow(() -> new NotFoundException("Campaign " + campaign + " has no result " + id + "."));
    }

    @POST
    @Path("replays")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Analyse the stored data again; the options hold from now on")
    public Receipt replay(String tank, String campaign, @Nullable Replay body) {
        Replay replay = body == null ? new Replay(null, null) : body;
        return replays.request(
                require(tank, campaign),
                Objects.requireNonNullElseGet(replay.options(), Json::object),
                Objects.requireNonNullElse(replay.author(), ""));
    }

    private CampaignRow require(String tank, String campaign) {
        return campaigns
                .find(tank, campaign)
                .orElseThrow(() -> new NotFoundException("Tank " + tank + " has no campaign " + campaign + "."));
    }

    private Response documentOrNotYet(CampaignRow row, Optional<String> resultId) {
        return resultId.flatMap(id -> results.document(row, id))
                .map(document -> Response.ok(document).build())
                .orElseGet(CampaignResource::notYet);
    }

    private static Response notYet() {
        return Response.accepted().header("Retry-After", 1).build();
    }
}
