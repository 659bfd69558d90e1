package org.towtank.portal.api;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.towtank.portal.view.CampaignRow;
import org.towtank.portal.view.Campaigns;
import org.towtank.portal.view.Lineage;
import org.towtank.portal.view.NotFound;
import org.towtank.portal.view.Page;
import org.towtank.portal.view.Results;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.ResultId;
import org.towtank.schemas.TankId;

@Path("/api/v1/tanks/{tank}/campaigns/{campaign}")
public class LineageResource {
    private final Campaigns campaigns;
    private final Results results;
    private final Lineage lineage;

    LineageResource(Campaigns campaigns, Results results, Lineage lineage) {
        this.campaigns = campaigns;
        this.results = results;
        this.lineage = lineage;
    }

    @GET
    @Path("inputs")
    @Operation(summary = "The results that a result rests on; by default for the approved or else the newest")
    public Page<Lineage.Link> inputs(
            TankId tank, CampaignId campaign, @RestQuery @Nullable ResultId result, @BeanParam Paging paging) {
        CampaignRow row = campaigns.require(tank, campaign);
        return paging.request()
                .cut(Optional.ofNullable(result)
                        .or(row::offeredResult)
                        .map(id -> lineage.inputs(row, existing(row, id).value()))
                        .orElse(List.of()));
    }

    @GET
    @Path("dependants")
    @Operation(
            summary =
                    "Other campaigns' newest and approved results that rest on this campaign, or on one of its results")
    public Page<Lineage.Link> dependants(
            TankId tank, CampaignId campaign, @RestQuery @Nullable ResultId result, @BeanParam Paging paging) {
        CampaignRow row = campaigns.require(tank, campaign);
        return paging.request()
                .cut(lineage.dependants(
                        row, result == null ? "" : existing(row, result).value()));
    }

    private ResultId existing(CampaignRow row, ResultId result) {
        return results.selectedDocument(row, result)
                .map(document -> result)
                .orElseThrow(() -> new NotFound("Campaign " + row.id() + " has no result " + result + "."));
    }
}
