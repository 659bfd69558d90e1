package org.towtank.portal.pages;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.RestQuery;
import org.towtank.campaign.data.Window;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.Warning;
import org.towtank.portal.traces.StoredRun;
import org.towtank.portal.traces.Traces;
import org.towtank.portal.view.CampaignRow;
import org.towtank.portal.view.Campaigns;
import org.towtank.portal.view.NotFound;
import org.towtank.portal.view.Page;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.TankId;

/** A campaign's runs, and the raw traces of each. */
@Path("/tanks/{tank}/campaigns/{campaign}")
@Produces(Pages.HTML)
public class RunPages {

    private static final int ROWS = 100;

    private final Pages pages;
    private final Campaigns campaigns;
    private final CampaignResults results;
    private final Traces traces;

    RunPages(Pages pages, Campaigns campaigns, CampaignResults results, Traces traces) {
        this.pages = pages;
        this.campaigns = campaigns;
        this.results = results;
        this.traces = traces;
    }

    @GET
    @Path("runs")
    public String runs(TankId tank, CampaignId campaign, @RestQuery @DefaultValue("1") String page) {
        CampaignRow row = campaigns.require(tank, campaign);
        Page<StoredRun> runs = new Page.Request(Pages.number("page", page), ROWS).cut(traces.runs(row));
        return pages.open("runs", row)
                .data("runs", runs.items())
                .data("pager", Pager.of(runs))
                .render();
    }

    /** By name, which finds the run that counts; with a recording, also a zero or a run that a repeat replaced. */
    @GET
    @Path("trace")
    public String trace(
            TankId tank,
            CampaignId campaign,
            @RestQuery @DefaultValue("") String run,
            @RestQuery @DefaultValue("") String recording) {
        CampaignRow row = campaigns.require(tank, campaign);
        List<StoredRun> runs = traces.runs(row).stream()
                .filter(each -> each.recording() != null)
                .toList();
        StoredRun shown = runs.stream()
                .filter(each -> each.name().equals(run) && (recording.isEmpty() || recording.equals(each.recording())))
                .findFirst()
                .orElseThrow(() -> new NotFound("Campaign " + campaign + " has no recording of \"" + run + "\"."));
        int place = runs.indexOf(shown);
        Optional<Result> result = shown.type().equals("run") ? results.newest(row) : Optional.empty();
        Optional<Window> window = result.flatMap(newest -> analysedWindow(newest, run));
        return pages.open("trace", row)
                .data("run", shown)
                .data("warnings", result.map(newest -> warningsOf(newest, run)).orElse(List.of()))
                .data("window", window.orElse(null))
                .data("previous", place > 0 ? runs.get(place - 1) : null)
                .data("next", place + 1 < runs.size() ? runs.get(place + 1) : null)
                .render();
    }

    private static List<Warning> warningsOf(Result result, String run) {
        Pattern name = Pattern.compile("(?<![\\w-])" + Pattern.quote(run) + "(?![\\w-]|\\.\\d)");
        return result.warnings().stream()
                .filter(warning -> name.matcher(warning.message()).find())
                .toList();
    }

    private static Optional<Window> analysedWindow(Result result, String run) {
        return result.tables().values().stream()
                .flatMap(table -> table.rows().stream())
                .filter(row -> row.text("run").equals(run)
                        && row.number("from").isPresent()
                        && row.number("to").isPresent())
                .findFirst()
                .map(row -> new Window(
                        row.number("from").orElseThrow(), row.number("to").orElseThrow()));
    }
}
