package org.towtank.runtime;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import org.towtank.campaign.analysis.Catalogue;
import org.towtank.campaign.engine.Analyser;
import org.towtank.campaign.journal.Job;
import org.towtank.campaign.result.Result;
import org.towtank.eventlog.EventWriter;
import org.towtank.events.ResultComputed;
import org.towtank.events.ResultSelected;
import org.towtank.schemas.Topic;

/** Does one job and writes its answer to the log. Doing it twice writes no second result. */
@Singleton
class Answerer {
    private static final int LONGEST_DOCUMENT = 24 << 20;

    private final Catalogue catalogue;
    private final EventWriter writer;
    private final Clock clock;
    private final MeterRegistry metrics;

    Answerer(Catalogue catalogue, EventWriter writer, Clock clock, MeterRegistry metrics) {
        this.catalogue = catalogue;
        this.writer = writer;
        this.clock = clock;
        this.metrics = metrics;
    }

    /** Returns the answer's journal position. */
    long answer(Task task) {
        KafkaArchive archive = task.tank().archive();
        var analyser = new Analyser(catalogue, archive.tank(), archive);
        if (task.job() instanceof Job.Derive derive) {
            return writer.append(archive.tank(), Topic.JOURNAL, analyser.derive(derive, clock.millis()));
        }
        ResultComputed result = analyse(analyser, (Job.Analyse) task.job());
        long offset = task.tank()
                .offsetOf(result.getCampaign(), result.getResultId())
                .orElseGet(() -> archive.publishOnce(result));
        boolean failed = result.getFailure() != null;
        long position = writer.append(
                archive.tank(),
                Topic.JOURNAL,
                new ResultSelected(
                        result.getCampaign(),
                        task.job().position(),
                        result.getResultId(),
                        offset,
                        failed,
                        clock.millis()));
        metrics.counter("towtank.results", "kind", result.getKind(), "outcome", failed ? "refused" : "computed")
                .increment();
        metrics.timer("towtank.result.latency", "lane", task.isLive() ? "live" : "replay")
                .record(Duration.ofMillis(Math.max(0, clock.millis() - task.calledEpochMillis())));
        return position;
    }

    private ResultComputed analyse(Analyser analyser, Job.Analyse job) {
        Result tooLarge;
        try {
            ResultComputed result = analyser.analyse(job).toEvent(clock.millis());
            if (result.getDocument().length() <= LONGEST_DOCUMENT) {
                return result;
            }
            tooLarge = analyser.refuse(job, "The result is over 24 MB. Split the campaign.");
        } catch (OutOfMemoryError tooMuch) {
            tooLarge = analyser.refuse(
                    job,
                    "The data do not fit the service's memory. Give it a larger heap and replay, or leave out the longest run.");
        }
        return tooLarge.toEvent(clock.millis());
    }
}
