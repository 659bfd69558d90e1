package org.towtank.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.towtank.cli.client.Portal;
import org.towtank.cli.client.Receipt;
import org.towtank.engine.Catalogue;
import org.towtank.schemas.TankId;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "submit",
        description = "Store campaign files as raw events, wait for the services, and print the results.",
        footer = "%nExample:%n  towtank submit docs/examples/pmm/campaign.yaml")
final class SubmitCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Campaign files.")
    private List<Path> files;

    @Option(names = "--tank", paramLabel = "ID", defaultValue = "main", description = "Default: ${DEFAULT-VALUE}.")
    private TankId tank;

    @Mixin
    private ServerOptions server;

    @Mixin
    private ResultPrinter printer;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Portal portal = server.portal(printer::note);
        return CampaignFiles.handOver(files, Catalogue.installed(), printer, submission -> {
            Receipt receipt = portal.submit(tank, submission);
            receipt.notes().forEach(printer::note);
            if (!receipt.added()) {
                printer.note(receipt.campaign() + " is already stored; nothing was added.");
            }
            return portal.await(receipt);
        });
    }
}
