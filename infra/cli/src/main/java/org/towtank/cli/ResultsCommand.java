package org.towtank.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.Settings;
import org.towtank.cli.client.CampaignListing;
import org.towtank.cli.client.Portal;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.TankId;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "results",
        description = "List the campaigns, or print one's newest result.",
        footer = "%nExamples:%n  towtank results%n  towtank results virtual-pmm --json")
final class ResultsCommand implements Callable<Integer> {
    private static final List<String> COLUMNS =
            List.of("campaign", "tank", "kind", "status", "runs", "changed", "name");

    @Parameters(paramLabel = "CAMPAIGN", arity = "0..1", description = "An id, or a name if only one campaign has it.")
    private @Nullable String campaign;

    @Option(names = "--tank", paramLabel = "ID", description = "Look in this tank only.")
    private @Nullable TankId tank;

    @Mixin
    private ServerOptions server;

    @Mixin
    private ResultPrinter printer;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Portal portal = server.portal(printer::note);
        if (campaign == null) {
            list(portal.campaigns(tank, ""));
            return ExitStatus.DONE;
        }
        CampaignListing found = portal.find(tank, campaign);
        String status = found.field("status");
        if (status.equals("measuring") || status.equals("analysing")) {
            printer.note(found.id() + " is still " + status + "; this is what is known so far.");
        }
        if (found.json().path("outdated").asBoolean()) {
            printer.note("An older version made this result. \"towtank replay " + found.id() + "\" gives today's.");
        }
        if (found.json().path("superseded").asBoolean()) {
            printer.note("This is the newest result. The approved one, " + found.field("approvedResult")
                    + ", is superseded: "
                    + String.join("; ", Settings.of(found.json()).texts("supersededBecause")) + ".");
        }
        printer.print(portal.awaitNewest(found.tank(), new CampaignId(found.id()), result -> true));
        return printer.exitStatus();
    }

    private void list(List<CampaignListing> campaigns) {
        if (printer.isJson()) {
            campaigns.forEach(each -> printer.out().println(each.json()));
        } else if (campaigns.isEmpty()) {
            printer.note("There are no campaigns yet. \"towtank submit FILE\" adds one.");
        } else {
            var table = new TextTable(COLUMNS);
            campaigns.forEach(each -> table.add(COLUMNS.stream()
                    .map(column -> column.equals("status") ? status(each) : each.field(column))
                    .toList()));
            table.print(printer.out());
        }
    }

    private static String status(CampaignListing campaign) {
        return campaign.field("status")
                + (campaign.json().path("outdated").asBoolean() ? ", older version" : "")
                + (campaign.json().path("superseded").asBoolean() ? ", approved result superseded" : "");
    }
}
