package org.towtank.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.towtank.engine.Catalogue;
import org.towtank.engine.analyser.LocalTank;
import org.towtank.schemas.TankId;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "analyze",
        description = "Analyse campaign files in this process, with no server.",
        footer = "%nExample:%n  towtank analyze docs/examples/pmm/campaign.yaml")
final class AnalyzeCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "Campaign files. One may name an earlier one's id as its calibration or input.")
    private List<Path> files;

    @Mixin
    private ResultPrinter printer;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Catalogue catalogue = Catalogue.installed();
        return CampaignFiles.handOver(files, catalogue, printer, new LocalTank(catalogue, TankId.MAIN)::submit);
    }
}
