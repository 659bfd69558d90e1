package org.towtank.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.towtank.campaign.result.Result;
import org.towtank.engine.Catalogue;
import org.towtank.engine.journal.Submission;
import org.towtank.files.CampaignLoader;
import org.towtank.numerics.Refusal;

/** What {@code analyze} and {@code submit} share: all but where the events go. */
final class CampaignFiles {
    interface Destination {
        List<Result> resultsOf(Submission submission) throws IOException, InterruptedException;
    }

    private CampaignFiles() {}

    /** A refused file does not stop the others. A campaign that a file names is printed only if it failed. */
    static int handOver(List<Path> files, Catalogue catalogue, ResultPrinter printer, Destination destination)
            throws IOException, InterruptedException {
        var loader = new CampaignLoader(catalogue, null, printer::note);
        for (Path file : files) {
            try {
                List<Submission> submissions = loader.load(file);
                for (int i = 0; i < submissions.size(); i++) {
                    boolean isInput = i < submissions.size() - 1;
                    destination.resultsOf(submissions.get(i)).stream()
                            .filter(result -> !isInput || result.failure() != null)
                            .forEach(printer::print);
                }
            } catch (Refusal refusal) {
                printer.refuse(refusal.reason());
            }
        }
        return printer.exitStatus();
    }
}
