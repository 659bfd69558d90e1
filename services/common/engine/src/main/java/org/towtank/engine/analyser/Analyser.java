package org.towtank.engine.analyser;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.towtank.campaign.analysis.Analysis;
import org.towtank.campaign.analysis.Derivation;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.data.Sensors;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Algorithm;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Result;
import org.towtank.engine.Catalogue;
import org.towtank.engine.jobs.Job;
import org.towtank.engine.journal.Campaign;
import org.towtank.events.CampaignDefined;
import org.towtank.numerics.Refusal;

/** The one function from a campaign's events to its result. The services, replay and {@code analyze} all call it. */
public record Analyser(Catalogue catalogue, String tank, Archive archive) {
    private static final System.Logger LOG = System.getLogger(Analyser.class.getName());
    private static final int MOST_REASONS = 3;

    /**
     * Always gives a result; if the data determine nothing, one that says why.
     *
     * @throws Archive.Unreachable if it is worth trying again
     */
    public Result analyse(Job.Analyse job) {
        Campaign campaign = job.campaign();
        Analysis<?> analysis = catalogue.require(campaign.kind());
        var findings = new Findings();
        Origin origin = beforeAnalysis(job);
        try {
            Settings settings = Preflight.settings(campaign, analysis);
            origin = new Origin(
                    job,
                    analysis.algorithm(settings),
                    settings.node(),
                    Entries.inUse(Entries.of(campaign, analysis.kind()), settings));
            conclude(analysis, origin, findings);
            return origin.result(tank, findings, null);
        } catch (Refusal refusal) {
            return origin.result(tank, findings, refusal.reason());
        } catch (Archive.Unreachable tryAgain) {
            throw tryAgain;
        } catch (RuntimeException defect) {
            LOG.log(Level.DEBUG, "The analysis of " + campaign.id() + " failed", defect);
            return origin.result(
                    tank,
                    findings,
                    "The analysis met a case that it does not handle (" + defect
                            + "). The data are kept; please report this.");
        }
    }

    /** A failure for a reason that lies outside the analysis. */
    public Result refuse(Job.Analyse job, String reason) {
        return beforeAnalysis(job).result(tank, new Findings(), reason);
    }

    public CampaignDefined derive(Job.Derive job, long atEpochMillis) {
        Campaign source = job.source();
        Derivation derivation = catalogue.derivationsOf(source).stream()
                .filter(candidate -> candidate.idFor(source.id()).equals(job.campaignId()))
                .findFirst()
                .orElseThrow();
        Result result = archive.result(job.sourceResult());
        ObjectNode definition = derivation.define(Settings.of(source.settings()), result);
        definition.withArrayProperty("points");
        definition.putObject("derivedFrom").put("campaign", source.id()).put("result", result.id());
        String name = source.name() + " (" + derivation.derivedKind() + ")";
        return new CampaignDefined(
                job.campaignId(),
                derivation.derivedKind(),
                name,
                Json.canonical(definition),
                "towtank",
                atEpochMillis,
                job.position());
    }

    private static Origin beforeAnalysis(Job.Analyse job) {
        return new Origin(job, new Algorithm("none", 0), job.campaign().settings(), List.of());
    }

    private <R> void conclude(Analysis<R> analysis, Origin origin, Findings findings) {
        Campaign campaign = origin.job().campaign();
        Settings settings = Settings.of(origin.settings());
        var sensors = new Sensors(settings, calibrations(origin.job()));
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
                unusable.add(refusal.at(entry.source()).reason());
                findings.warn("run-unusable", "%s is left out: %s", entry.source(), refusal.reason());
            }
        }
        points = Corrections.of(campaign).applyTo(points, analysis.kind().quantities());
        if (points.isEmpty() && runs.isEmpty()) {
            throw new Refusal(
                    unusable.isEmpty()
                            ? "The campaign has no points or runs to analyse yet."
                            : "No run can be used. "
                                    + String.join(" ", unusable.subList(0, Math.min(unusable.size(), MOST_REASONS))));
        }
        Result calibration = settings.optionalText("calibration")
                .map(sensors.calibrations()::get)
                .orElse(null);
        analysis.conclude(
                new Evidence<>(settings, points, runs, Preflight.dimensions(used, sensors), calibration), findings);
    }

    private Map<String, Result> calibrations(Job.Analyse job) {
        Map<String, Result> results = new HashMap<>();
        for (Job.CalibrationLink link : job.calibrations()) {
            if (link.result() == null) {
                throw Refusal.of("The calibration \"%s\" %s", link.campaign(), link.problem());
            }
            results.put(link.campaign(), archive.result(link.result()));
        }
        return results;
    }
}
