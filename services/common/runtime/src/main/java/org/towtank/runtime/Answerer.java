package org.towtank.runtime;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.stream.LongStream;
import org.towtank.campaign.result.Result;
import org.towtank.engine.Catalogue;
import org.towtank.engine.analyser.Analyser;
import org.towtank.engine.jobs.Job;
import org.towtank.eventlog.EventWriter;
import org.towtank.events.CampaignDefined;
import org.towtank.events.ResultComputed;
import org.towtank.events.ResultSelected;
import org.towtank.schemas.Topic;

/** Does one job and writes its answer to the log. Doing it twice writes no second result. */
@Singleton
class Answerer {
    private static final int LONGEST_DOCUMENT = 24 << 20;
    private static final Duration[] LATENCY_BUCKETS = LongStream.of(
                    100, 250, 500, 1000, 2000, 5000, 15_000, 60_000, 300_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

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

    /** False if the job stopped being this replica's before its answer was written. */
    boolean answer(Task task) {
        FollowedTank tank = task.tank();
        String id = tank.archive().tank();
        var analyser = new Analyser(catalogue, id, tank.archive());
        if (task.job() instanceof Job.Derive derive) {
            CampaignDefined derived = analyser.derive(derive, clock.millis());
            return tank.writeIfNeeded(derive, () -> writer.append(id, Topic.JOURNAL, derived));
        }
        ResultComputed result = analyse(analyser, (Job.Analyse) task.job());
        return tank.writeIfNeeded(task.job(), () -> select(task, result));
    }

    private void select(Task task, ResultComputed result) {
        boolean failed = result.getFailure() != null;
        long offset = task.tank().results().publishOnce(result);
        writer.append(
                task.tank().archive().tank(),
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
        Timer.builder("towtank.result.latency")
                .description("From the event that called for a result until the result is in the log")
                .tag("lane", task.isLive() ? "live" : "replay")
                .serviceLevelObjectives(LATENCY_BUCKETS)
                .register(metrics)
                .record(Duration.ofMillis(Math.max(0, clock.millis() - task.calledEpochMillis())));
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
