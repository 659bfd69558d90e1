package org.towtank.engine.analyser;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Result;
import org.towtank.engine.budget.InheritedErrors;
import org.towtank.engine.jobs.Job;
import org.towtank.engine.journal.Campaign;
import org.towtank.events.CampaignDefined;

/** Makes a derived campaign's definition from its source's result. */
public record Deriver(Archive archive) {
    /**
     * Always gives a definition; if nothing can be derived, one whose result will say why.
     *
     * @throws Archive.Unreachable if it is worth trying again
     */
    public CampaignDefined derive(Job.Derive job, long atEpochMillis) {
        Settings source = Settings.of(job.source().settings());
        @Nullable String sourceFailure = null;
        try {
            if (!job.derivation().appliesTo(source)) {
                return refuse(job, "its keys no longer ask for this campaign. Restore them there.", atEpochMillis);
            }
            Result result = archive.result(job.sourceResult());
            sourceFailure = result.failure();
            return defined(job, InheritedErrors.define(job.derivation(), source, result), null, atEpochMillis);
        } catch (Archive.Unreachable tryAgain) {
            throw tryAgain;
        } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError failure) {
            return refuse(job, sourceFailure == null ? Analyser.reasonFor(failure) : sourceFailure, atEpochMillis);
        }
    }

    public static CampaignDefined refuse(Job.Derive job, String problem, long atEpochMillis) {
        return defined(job, Json.object(), problem, atEpochMillis);
    }

    private static CampaignDefined defined(
            Job.Derive job, ObjectNode definition, @Nullable String problem, long atEpochMillis) {
        definition.withArrayProperty("points");
        ObjectNode source = definition
                .putObject("derivedFrom")
                .put("campaign", job.source().id().value())
                .put("result", job.sourceResult().id().value());
        if (problem != null) {
            source.put("problem", problem);
        }
        String kind = job.derivation().derivedKind();
        return new CampaignDefined(
                job.campaignId().value(),
                kind,
                job.source().name() + " (" + kind + ")",
                Json.canonical(definition),
                Campaign.DERIVATION,
                atEpochMillis,
                job.position().offset());
    }
}
