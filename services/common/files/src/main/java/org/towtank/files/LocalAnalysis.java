package org.towtank.files;

import java.nio.file.Path;
import java.util.List;
import org.towtank.campaign.result.Result;
import org.towtank.engine.Catalogue;
import org.towtank.engine.analyser.LocalTank;
import org.towtank.engine.journal.Submission;
import org.towtank.schemas.TankId;

/** Analyses a campaign file in this process, with the installed analyses. */
public final class LocalAnalysis {
    private LocalAnalysis() {}

    /** The campaign's result, then those derived from it. A malformed file is refused; undetermined data give a failure. */
    public static List<Result> of(Path campaignFile) {
        Catalogue catalogue = Catalogue.installed();
        var tank = new LocalTank(catalogue, TankId.MAIN);
        List<Result> results = List.of();
        for (Submission submission : new CampaignLoader(catalogue, null, note -> {}).load(campaignFile)) {
            results = tank.submit(submission);
        }
        return results;
    }
}
