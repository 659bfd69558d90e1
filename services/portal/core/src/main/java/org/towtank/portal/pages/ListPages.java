package org.towtank.portal.pages;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;
import org.towtank.engine.Catalogue;
import org.towtank.portal.access.Caller;
import org.towtank.portal.gateways.GatewayStatus;
import org.towtank.portal.gateways.Gateways;
import org.towtank.portal.view.CampaignStatus;
import org.towtank.portal.view.CampaignSummary;
import org.towtank.portal.view.Campaigns;
import org.towtank.portal.view.Page;
import org.towtank.schemas.TankId;

/** The tanks with their gateways, and the campaigns of one tank or of all. */
@Path("/")
@Produces(Pages.HTML)
public class ListPages {

    private static final int ROWS = 25;
    private static final String USUAL_TANK = "main";

    private final Pages pages;
    private final Caller caller;
    private final Catalogue catalogue;
    private final Campaigns campaigns;
    private final Gateways gateways;

    public record Search(
            @RestQuery @DefaultValue("") String q,
            @RestQuery @DefaultValue("") String kind,
            @RestQuery @DefaultValue("") String status,
            @RestQuery @DefaultValue("1") String page) {}

    ListPages(Pages pages, Caller caller, Catalogue catalogue, Campaigns campaigns, Gateways gateways) {
        this.pages = pages;
        this.caller = caller;
        this.catalogue = catalogue;
        this.campaigns = campaigns;
        this.gateways = gateways;
    }

    @GET
    public String all(@BeanParam Search search) {
        List<TankId> tanks = caller.visibleTanks();
        String offered = Stream.concat(tanks.stream(), Stream.of(new TankId(USUAL_TANK)))
                .filter(caller::mayOperate)
                .findFirst()
                .map(TankId::value)
                .orElse("");
        return list(pages.open("campaigns").data("offered", offered), tanks, search);
    }

    @GET
    @Path("tanks/{tank}")
    public String ofTank(TankId tank, @BeanParam Search search) {
        return list(pages.open("campaigns", tank), List.of(pages.existing(tank)), search);
    }

    /** A tank comes to be with its first campaign. */
    @GET
    @Path("new")
    public Response newCampaign(@RestQuery @DefaultValue(USUAL_TANK) String tank) {
        return Response.seeOther(URI.create("/tanks/" + Formats.encoded(tank.strip()) + "/new"))
                .build();
    }

    private String list(TemplateInstance template, List<TankId> tanks, Search search) {
        CampaignStatus status = Arrays.stream(CampaignStatus.values())
                .filter(each -> each.toString().equals(search.status))
                .findFirst()
                .orElse(null);
        Page<CampaignSummary> found = campaigns.list(
                new Campaigns.Filter(
                        tanks,
                        search.q.isBlank() ? null : search.q.strip(),
                        search.kind.isEmpty() ? null : search.kind,
                        status),
                new Page.Request(Pages.number("page", search.page), ROWS));
        List<GatewayStatus> states = tanks.stream().map(gateways::status).toList();
        return template.data("gateways", states)
                .data("search", search)
                .data("kinds", catalogue.kinds())
                .data(
                        "statuses",
                        Arrays.stream(CampaignStatus.values())
                                .map(String::valueOf)
                                .toList())
                .data("found", found.items())
                .data("pager", Pager.of(found))
                .render();
    }
}
