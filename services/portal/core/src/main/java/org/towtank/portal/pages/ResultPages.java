package org.towtank.portal.pages;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.ResultTable;
import org.towtank.engine.journal.Campaign;
import org.towtank.portal.view.CampaignRow;
import org.towtank.portal.view.Campaigns;
import org.towtank.portal.view.JournalLine;
import org.towtank.portal.view.Journals;
import org.towtank.portal.view.Lineage;
import org.towtank.portal.view.NotFound;
import org.towtank.portal.view.Page;
import org.towtank.portal.view.ResultSummary;
import org.towtank.portal.view.Results;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.ResultId;
import org.towtank.schemas.TankId;

/** A campaign's newest result, its earlier ones, and its journal. */
@Path("/tanks/{tank}/campaigns/{campaign}")
@Produces(Pages.HTML)
public class ResultPages {

    private static final int ROWS = 50;

    private final Pages pages;

    private final Campaigns campaigns;
    private final CampaignResults parsed;
    private final Results results;
    private final Journals journals;
    private final Lineage lineage;

    ResultPages(
            Pages pages,
            Campaigns campaigns,
            CampaignResults parsed,
            Results results,
            Journals journals,
            Lineage lineage) {
        this.lineage = lineage;

        this.pages = pages;

        this.campaigns = campaigns;
        this.parsed = parsed;
        this.results = results;
        this.journals = journals;
    }

    @GET
    public String result(TankId tank, CampaignId campaign, @RestQuery @Nullable String result) {
        CampaignRow row = campaigns.require(tank, campaign);
        Optional<Result> shown =
                result == null ? parsed.newest(row) : Optional.of(parsed.require(row, new ResultId(result)));
        Campaign folded = campaigns.fold(row);
        List<JournalLine> edits = folded.editsInForce().isEmpty()
                ? List.of()
                : journals.lines(row).stream().filter(JournalLine::inForce).toList();
        return pages.open("result", row)
                .data("view", shown.map(ResultView::new).orElse(null))
                .data("edits", edits)
                .data(
                        "outdated",
                        shown.filter(each -> !results.outdated(tank, List.of(new ResultId(each.id())))
                                        .isEmpty())
                                .isPresent())
                .data(
                        "inputs",
                        shown.map(each -> lineage.inputs(row, each.id())).orElse(List.of()))
                .data("dependants", lineage.dependants(row, ""))
                .render();
    }

    /** Asked every second by the campaign's open pages. */
    @GET
    @Path("changes")
    public Response changes(TankId tank, CampaignId campaign, @RestQuery @DefaultValue("") String seen) {
        boolean isStale = !campaigns.require(tank, campaign).version().equals(seen);
        return Response.noContent()
                .header("HX-Trigger", isStale ? "stale" : null)
                .build();
    }

    @GET
    @Path("table")
    public String table(
            TankId tank,
            CampaignId campaign,
            @RestQuery @DefaultValue("") String result,
            @RestQuery @DefaultValue("") String name,
            @RestQuery @DefaultValue("1") String page) {
        CampaignRow row = campaigns.require(tank, campaign);
        Result shown = parsed.require(row, new ResultId(result));
        ResultTable table = shown.tables().get(name);
        if (table == null) {
            throw new NotFound("The result has no table " + name + ".");
        }
        return pages.open("parts/paged-table", row)
                .data("result", shown)
                .data("table", TableView.of(name, table, Pages.number("page", page), null))
                .render();
    }

    @GET
    @Path("budget")
    public String budget(
            TankId tank,
            CampaignId campaign,
            @RestQuery @DefaultValue("") String result,
            @RestQuery @DefaultValue("") String of) {
        CampaignRow row = campaigns.require(tank, campaign);
        Result shown = parsed.require(row, new ResultId(result));
        return pages.open("parts/budget", row)
                .data("result", shown)
                .data("budget", BudgetView.of(shown, of).orElse(null))
                .render();
    }

    @GET
    @Path("history")
    public String history(TankId tank, CampaignId campaign, @RestQuery @DefaultValue("1") String page) {
        CampaignRow row = campaigns.require(tank, campaign);
        Page<ResultSummary> listed = results.list(row, new Page.Request(Pages.number("page", page), ROWS));
        return pages.open("history", row)
                .data("results", listed.items())
                .data("pager", Pager.of(listed))
                .render();
    }

    @GET
    @Path("journal")
    public String journal(TankId tank, CampaignId campaign, @RestQuery @DefaultValue("1") String page) {
        CampaignRow row = campaigns.require(tank, campaign);
        Page<JournalLine> lines = new Page.Request(Pages.number("page", page), ROWS).cut(journals.lines(row));
        return pages.open("journal", row)
                .data("lines", lines.items())
                .data("pager", Pager.of(lines))
                .render();
    }
}
