package org.towtank.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.Json;
import org.towtank.cli.client.CampaignListing;
import org.towtank.cli.client.Portal;
import org.towtank.cli.client.Receipt;
import org.towtank.numerics.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "replay",
        description = "Analyse stored raw data again, with other options or today's algorithms. Earlier results stay.",
        footer = "%nExamples:%n  towtank replay virtual-pmm --set algorithm=fourier%n  towtank replay --all")
final class ReplayCommand implements Callable<Integer> {
    @Parameters(paramLabel = "CAMPAIGN", arity = "0..*", description = "Ids, or names.")
    private List<String> named = new ArrayList<>();

    @Option(names = "--all", description = "Every campaign; with --set, every one that the options suit.")
    private boolean all;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description =
                    "An option that holds from now on. Separate a list's items by commas; KEY= restores the default.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(names = "--tank", paramLabel = "ID", description = "Look in this tank only.")
    private @Nullable String tank;

    @Mixin
    private ServerOptions server;

    @Mixin
    private ResultPrinter printer;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (all != named.isEmpty()) {
            throw new Refusal("Name the campaigns to replay, or give --all, but not both.");
        }
        Portal portal = server.portal(printer::note);
        List<CampaignListing> campaigns = new ArrayList<>(all ? portal.campaigns(tank, "") : List.of());
        for (String name : named) {
            campaigns.add(portal.find(tank, name));
        }
        List<Receipt> receipts = request(portal, campaigns);
        for (int i = 0; i < receipts.size(); i++) {
            Receipt receipt = receipts.get(i);
            if (receipts.size() > 1) {
                printer.note("Replaying " + (i + 1) + " of " + receipts.size() + ": " + receipt.campaign());
            }
            // With --all a derived campaign has its own turn.
            portal.await(receipt).stream().limit(all ? 1 : Long.MAX_VALUE).forEach(printer::print);
        }
        return printer.exitStatus();
    }

    private List<Receipt> request(Portal portal, List<CampaignListing> campaigns)
            throws IOException, InterruptedException {
        List<Receipt> receipts = new ArrayList<>();
        List<String> refusals = new ArrayList<>();
        for (CampaignListing campaign : campaigns) {
            try {
                receipts.add(portal.replay(campaign, options()));
            } catch (Refusal refusal) {
                refusals.add(refusal.at(campaign.id() + " is not replayed").reason());
            }
        }
        refusals.forEach(all && !receipts.isEmpty() ? printer::note : printer::refuse);
        return receipts;
    }

    private ObjectNode options() {
        ObjectNode options = Json.object();
        settings.forEach((given, value) -> {
            String key = given.replaceFirst("^options\\.", "");
            boolean isList = value.startsWith("[") || (value.contains(",") && !value.matches("[-+\\d,.]+"));
            if (isList) {
                var items = options.putArray(key);
                List.of(value.replaceAll("[\\[\\]\"']", "").strip().split("\\s*,\\s*"))
                        .forEach(items::add);
            } else {
                options.put(key, value.isEmpty() ? null : value);
            }
        });
        return options;
    }
}
