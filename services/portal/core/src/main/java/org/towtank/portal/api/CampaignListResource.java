package org.towtank.portal.api;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.Spelling;
import org.towtank.portal.access.Caller;
import org.towtank.portal.view.CampaignStatus;
import org.towtank.portal.view.CampaignSummary;
import org.towtank.portal.view.Campaigns;
import org.towtank.portal.view.Page;
import org.towtank.schemas.TankId;

@Path("/api/v1/campaigns")
public class CampaignListResource {
    private final Caller caller;
    private final Campaigns campaigns;

    CampaignListResource(Caller caller, Campaigns campaigns) {
        this.caller = caller;
        this.campaigns = campaigns;
    }

    @GET
    @Operation(summary = "Campaigns, the most recently changed first; q searches names and ids")
    public Page<CampaignSummary> list(
            @RestQuery @Nullable TankId tank,
            @RestQuery @Nullable String q,
            @RestQuery @Nullable String kind,
            @RestQuery @Nullable String status,
            @BeanParam Paging paging) {
        List<TankId> shown = caller.visibleTanks().stream()
                .filter(each -> tank == null || tank.value().isEmpty() || each.equals(tank))
                .toList();
        return campaigns.list(
                new Campaigns.Filter(shown, q, kind, status == null ? null : status(status)), paging.request());
    }

    private static CampaignStatus status(String name) {
        List<String> names = Arrays.stream(CampaignStatus.values())
                .map(CampaignStatus::toString)
                .toList();
        if (!names.contains(name)) {
            throw new KeyRefusal("status", "\"" + name + "\" is not known. " + Spelling.suggest(name, names));
        }
        return CampaignStatus.valueOf(name.toUpperCase(Locale.ROOT));
    }
}
