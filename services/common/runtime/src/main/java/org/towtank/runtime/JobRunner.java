package org.towtank.runtime;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.stream.LongStream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.towtank.engine.Catalogue;
import org.towtank.engine.analyser.Analyser;
import org.towtank.engine.analyser.Archive;
import org.towtank.engine.analyser.Deriver;
import org.towtank.engine.jobs.Job;
import org.towtank.engine.journal.Recording;
import org.towtank.eventlog.EventWriter;
import org.towtank.eventlog.LogUnavailableException;
import org.towtank.events.CampaignDefined;
import org.towtank.events.ResultComputed;
import org.towtank.events.ResultSelected;
import org.towtank.events.SamplesMissing;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.JournalPosition;
import org.towtank.schemas.ResultId;
import org.towtank.schemas.Topic;
import org.towtank.wiring.PassingFaults;

/** Does one job and writes its answer to the log. Doing it twice writes no second result. */
@Singleton
class JobRunner {
    private static final Logger LOG = Logger.getLogger(JobRunner.class);
    private static final int LARGEST_DOCUMENT_BYTES = 24 << 20;
    private static final Duration[] LATENCY_BUCKETS = LongStream.of(
                    100, 250, 500, 1000, 2000, 5000, 15_000, 60_000, 300_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final Catalogue catalogue;
    private final EventWriter writer;
    private final Clock clock;
    private final MeterRegistry metrics;

    JobRunner(Catalogue catalogue, EventWriter writer, Clock clock, MeterRegistry metrics) {
        this.catalogue = catalogue;
        this.writer = writer;
        this.clock = clock;
        this.metrics = metrics;
    }

    /**
     * A job that cannot be done, or whose answer Kafka will never take, is answered by a failure that says so.
     *
     * @throws RuntimeException on a passing fault, or if not even that failure can be written
     */
    void answer(Task task, Job job) {
        try {
            write(task, job, null);
        } catch (OutOfMemoryError tooMuch) {
            write(
                    task,
                    job,
                    "The data do not fit the service's memory. Give it a larger heap and replay, or leave out the longest run.");
        } catch (RuntimeException failure) {
            if (isPassing(failure)) {
                throw failure;
            }
            LOG.errorf(failure, "Could not answer %s", task.line());
            write(
                    task,
                    job,
                    "The service could not store its answer (" + failure
                            + "). The data are kept; mend that, and replay.");
        }
    }

    static boolean isPassing(RuntimeException failure) {
        return failure instanceof Archive.Unreachable
                || (failure instanceof LogUnavailableException && PassingFaults.includes(failure));
    }

    private void write(Task task, Job job, @Nullable String problem) {
        FollowedTank tank = task.tank();
        if (job instanceof Job.Derive derive) {
            CampaignDefined derived = problem == null
                    ? new Deriver(tank.archive()).derive(derive, clock.millis())
                    : Deriver.refuse(derive, problem, clock.millis());
            tank.writeIfNeeded(task, job, () -> writer.append(tank.id(), Topic.JOURNAL, derived));
            return;
        }
        var analyser = new Analyser(catalogue, tank.id(), tank.archive());
        var analyse = (Job.Analyse) job;
        Analyser.Answer answer = problem == null
                ? analyser.analyse(analyse)
                : new Analyser.Answer(analyser.refuse(analyse, problem), List.of());
        ResultComputed whole = answer.result().toEvent(clock.millis());
        ResultComputed result = whole.getDocument().getBytes(StandardCharsets.UTF_8).length <= LARGEST_DOCUMENT_BYTES
                ? whole
                : analyser.refuse(analyse, "The result is over 24 MB. Split the campaign.")
                        .toEvent(clock.millis());
        tank.writeIfNeeded(task, job, () -> {
            watchFor(tank, job.campaignId(), answer.incomplete());
            return select(task, job, result);
        });
    }

    /** Written before the selection, so that no crash can leave a run unwatched. */
    private void watchFor(FollowedTank tank, CampaignId campaign, List<Recording> incomplete) {
        for (Recording run : incomplete) {
            if (tank.missingRuns().stream()
                    .noneMatch(known ->
                            known.campaign().equals(campaign) && known.run().equals(run.id()))) {
                writer.append(
                        tank.id(),
                        Topic.JOURNAL,
                        new SamplesMissing(campaign.value(), run.id(), run.samplesToOffset()));
            }
        }
    }

    private long select(Task task, Job job, ResultComputed result) {
        FollowedTank tank = task.tank();
        boolean failed = result.getFailure() != null;
        long offset = tank.results()
                .publishOnce(result, () -> tank.known(new CampaignId(result.getCampaign()), ResultId.of(result)));
        JournalPosition position = new JournalPosition(writer.append(
                tank.id(),
                Topic.JOURNAL,
                new ResultSelected(
                        result.getCampaign(),
                        job.position().offset(),
                        result.getResultId(),
                        offset,
                        failed,
                        clock.millis())));
        metrics.counter("towtank.results", "kind", result.getKind(), "outcome", failed ? "refused" : "computed")
                .increment();
        Timer.builder("towtank.result.latency")
                .description("From the event that called for a result until the result is in the log")
                .tag("lane", task.due().isLive() ? "live" : "replay")
                .serviceLevelObjectives(LATENCY_BUCKETS)
                .register(metrics)
                .record(Duration.ofMillis(
                        Math.max(0, clock.millis() - task.due().sinceEpochMillis())));
        return position.offset();
    }
}
