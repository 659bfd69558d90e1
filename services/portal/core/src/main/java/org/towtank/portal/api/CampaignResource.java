package org.towtank.portal.api;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.towtank.portal.view.CampaignRow;
import org.towtank.portal.view.CampaignSummary;
import org.towtank.portal.view.Campaigns;
import org.towtank.portal.view.NotFound;
import org.towtank.portal.view.Page;
import org.towtank.portal.view.ResultSummary;
import org.towtank.portal.view.Results;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.JournalPosition;
import org.towtank.schemas.ResultId;
import org.towtank.schemas.TankId;

@Path("/api/v1/tanks/{tank}/campaigns/{campaign}")
@Produces(MediaType.APPLICATION_JSON)
public class CampaignResource {
    private final Campaigns campaigns;
    private final Results results;

    CampaignResource(Campaigns campaigns, Results results) {
        this.campaigns = campaigns;
        this.results = results;
    }

    @GET
    @Operation(summary = "One campaign")
    public CampaignSummary campaign(TankId tank, CampaignId campaign) {
        return campaigns.summary(campaigns.require(tank, campaign));
    }

    @GET
    @Path("result")
    @Operation(summary = "The approved result or, if none is, the newest; 202 while there is none yet")
    public Response result(TankId tank, CampaignId campaign) {
        CampaignRow row = campaigns.require(tank, campaign);
        return documentOrNotYet(row, row.offeredResult());
    }

    @GET
    @Path("results")
    @Operation(summary = "Every result that the campaign has had")
    public Page<ResultSummary> results(TankId tank, CampaignId campaign, @BeanParam Paging paging) {
        return results.list(campaigns.require(tank, campaign), paging.request());
    }

    @GET
    @Path("results/newest")
    @Operation(summary = "The newest result, approved or not; 202 while there is none yet")
    public Response newest(TankId tank, CampaignId campaign) {
        CampaignRow row = campaigns.require(tank, campaign);
        return documentOrNotYet(row, row.newestResult());
    }

    @GET
    @Path("results/answering/{position}")
    @Operation(summary = "The result that answers a receipt's position; 202 until it has come")
    public Response answering(TankId tank, CampaignId campaign, long position) {
        return campaigns
                .find(tank, campaign)
                .map(row -> documentOrNotYet(row, results.answering(row, new JournalPosition(position))))
                .orElseGet(CampaignResource::notYet);
    }

    @GET
    @Path("results/{id}")
    @Operation(summary = "One result, which never changes")
    public Response byId(TankId tank, CampaignId campaign, ResultId id) {
        CampaignRow row = campaigns.require(tank, campaign);
        String document = results.document(row, id)
                .orElseThrow(() -> new NotFound("Campaign " + campaign + " has no result " + id + "."));
        return SupersededHeaders.on(Response.ok(document), row, Optional.of(id)).build();
    }

    private Response documentOrNotYet(CampaignRow row, Optional<ResultId> resultId) {
        return resultId.flatMap(id -> results.selectedDocument(row, id))
                .map(document -> SupersededHeaders.on(Response.ok(document), row, resultId)
                        .build())
                .orElseGet(CampaignResource::notYet);
    }

    private static Response notYet() {
        return Response.accepted().header("Retry-After", 1).build();
    }
}
