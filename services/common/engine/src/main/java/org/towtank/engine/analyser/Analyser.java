package org.towtank.engine.analyser;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.List;
import org.towtank.campaign.analysis.Analysis;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.data.Sensors;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Algorithm;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.WarningCode;
import org.towtank.engine.Catalogue;
import org.towtank.engine.jobs.Job;
import org.towtank.engine.journal.Campaign;
import org.towtank.engine.journal.Recording;
import org.towtank.numerics.Refusal;

/** The one function from a campaign's events to its result. The services, replay and {@code analyze} all call it. */
public record Analyser(Catalogue catalogue, String tank, Archive archive) {
    private static final System.Logger LOG = System.getLogger(Analyser.class.getName());
    private static final int MOST_REASONS = 3;

    /** @param incomplete the recordings that the result does without, since their blocks are not all there */
    public record Answer(Result result, List<Recording> incomplete) {}

    /**
     * Always gives a result; if the data determine nothing, one that says why.
     *
     * @throws Archive.Unreachable if it is worth trying again
     */
    public Answer analyse(Job.Analyse job) {
        Campaign campaign = job.campaign();
        Analysis<?> analysis = catalogue.require(campaign.kind());
        var findings = new Findings();
        Origin origin = beforeAnalysis(job);
        try {
            requireDerivable(campaign);
            Settings settings = Preflight.settings(campaign, analysis);
            origin = new Origin(
                    job,
                    analysis.algorithm(settings),
                    catalogue.sharedVersion(),
                    settings.node(),
                    Entries.inUse(Entries.of(campaign, analysis.kind()), settings));
            conclude(analysis, origin, findings);
            return new Answer(origin.result(tank, findings, null), origin.incomplete());
        } catch (Archive.Unreachable tryAgain) {
            throw tryAgain;
        } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError failure) {
            return new Answer(origin.result(tank, findings, reasonFor(failure)), origin.incomplete());
        }
    }

    /** A failure for a reason that lies outside the analysis. */
    public Result refuse(Job.Analyse job, String reason) {
        return beforeAnalysis(job).result(tank, new Findings(), reason);
    }

    static String reasonFor(Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return refusal.reason();
        }
        LOG.log(Level.DEBUG, "An analysis failed", failure);
        return "The analysis met a case that it does not handle (" + failure
                + "). The data are kept; please report this.";
    }

    private static void requireDerivable(Campaign campaign) {
        JsonNode source = campaign.definition().path("derivedFrom");
        if (source.has("problem")) {
            throw Refusal.of(
                    "Nothing can be derived from \"%s\": %s",
                    source.path("campaign").asText(), source.path("problem").asText());
        }
    }

    private Origin beforeAnalysis(Job.Analyse job) {
        return new Origin(
                job,
                new Algorithm("none", 0),
                catalogue.sharedVersion(),
                job.campaign().settings(),
                List.of());
    }

    private <R> void conclude(Analysis<R> analysis, Origin origin, Findings findings) {
        Campaign campaign = origin.job().campaign();
        Settings settings = Settings.of(origin.settings());
        InputResults inputs = InputResults.read(origin.job(), analysis.kind(), archive);
        var sensors = new Sensors(settings, inputs.ofSensors());
        var reducer = new Reducer<>(analysis, sensors, archive, origin);
        var binder = new Binder(analysis, settings);
        List<BoundEntry> used = new ArrayList<>();
        List<Point> points = new ArrayList<>();
        List<R> runs = new ArrayList<>();
        List<String> unusable = new ArrayList<>();
        for (Entry entry : origin.entries()) {
            try {
                BoundEntry bound = binder.bind(entry);
                Reducer.Reduced<R> reduced = reducer.reduce(bound);
                reduced.warnings().forEach(findings::warn);
                if (reduced.refusal() != null) {
                    throw new Refusal(reduced.refusal());
                }
                used.add(bound);
                points.addAll(reduced.points());
                if (reduced.run() != null) {
                    runs.add(reduced.run());
                }
            } catch (Refusal refusal) {
                if (refusal instanceof IncompleteRecording incomplete) {
                    origin.leaveUnread(entry, incomplete.recording);
                }
                unusable.add(refusal.at(entry.source()).reason());
                findings.warn(WarningCode.RUN_UNUSABLE, "%s is left out: %s", entry.source(), refusal.reason());
            }
        }
        points = Corrections.of(campaign).applyTo(points, analysis.kind().quantities());
        boolean needsNone = origin.entries().isEmpty() && analysis.kind().canDoWithoutData();
        if (points.isEmpty() && runs.isEmpty() && !needsNone) {
            throw new Refusal(
                    unusable.isEmpty()
                            ? "The campaign has no points or runs to analyse yet."
                            : "No run can be used. "
                                    + String.join(" ", unusable.subList(0, Math.min(unusable.size(), MOST_REASONS))));
        }

        analysis.conclude(
                new Evidence<>(
                        settings,
                        points,
                        runs,
                        Preflight.dimensions(used, sensors),
                        inputs.calibration(),
                        inputs.bySlot()),
                findings);
    }
}
