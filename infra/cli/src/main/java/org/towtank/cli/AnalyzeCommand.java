package org.towtank.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.towtank.campaign.analysis.Catalogue;
import org.towtank.campaign.engine.LocalTank;
import org.towtank.campaign.journal.Submission;
import org.towtank.campaign.result.Result;
import org.towtank.files.CampaignLoader;
import org.towtank.numerics.Refusal;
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
            description = "Campaign files. One may name an earlier one's id as its calibration.")
    private List<Path> files;

    @Mixin
    private ResultPrinter printer;

    @Override
    public Integer call() {
        Catalogue catalogue = Catalogue.installed();
        var loader = new CampaignLoader(catalogue, null, printer::note);
        var tank = new LocalTank(catalogue, "main");
        for (Path file : files) {
            try {
                List<Submission> submissions = loader.load(file);
                for (int i = 0; i < submissions.size(); i++) {
                    List<Result> results = tank.submit(submissions.get(i));
                    boolean isCalibration = i < submissions.size() - 1;
                    results.stream()
                            .filter(result -> !isCalibration || result.failure() != null)
                            .forEach(printer::print);
                }
            } catch (Refusal refusal) {
                printer.refuse(refusal.reason());
            }
        }
        return printer.exitStatus();
    }
}
