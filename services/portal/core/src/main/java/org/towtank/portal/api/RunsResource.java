package org.towtank.portal.api;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.data.Window;
import org.towtank.portal.traces.StoredRun;
import org.towtank.portal.traces.Trace;
import org.towtank.portal.traces.Traces;
import org.towtank.portal.view.Campaigns;
import org.towtank.portal.view.NotFound;
import org.towtank.portal.view.Page;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.TankId;

@Path("/api/v1/tanks/{tank}/campaigns/{campaign}")
public class RunsResource {
    private final Campaigns campaigns;
    private final Traces traces;

    RunsResource(Campaigns campaigns, Traces traces) {
        this.campaigns = campaigns;
        this.traces = traces;
    }

    @GET
    @Path("runs")
    @Operation(summary = "The campaign's runs, point sets and zeros")
    public Page<StoredRun> runs(TankId tank, CampaignId campaign, @BeanParam Paging paging) {
        return paging.request().cut(traces.runs(campaigns.require(tank, campaign)));
    }

    @GET
    @Path("recordings/{recording}/trace")
    @Operation(summary = "A recording's raw samples between two times, thinned to at most so many places")
    public Trace trace(
            TankId tank,
            CampaignId campaign,
            String recording,
            @RestQuery @Nullable Double from,
            @RestQuery @Nullable Double to,
            @RestQuery @DefaultValue("2000") int places) {
        var shown =
                new Window(from == null ? Double.NEGATIVE_INFINITY : from, to == null ? Double.POSITIVE_INFINITY : to);
        return traces.trace(campaigns.require(tank, campaign), recording, shown, places)
                .orElseThrow(() -> new NotFound("Campaign " + campaign + " has no recording " + recording + "."));
    }
}
