package org.towtank.runtime;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.TimeGauge;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.towtank.wiring.Retry;

/** The threads that do the jobs. Only one of them takes replays, so replaying the archive never holds up a live run. */
@Singleton
class Workers {
    private static final Logger LOG = Logger.getLogger(Workers.class);
    private static final int SECONDS_UNTIL_NEXT_TRY = 30;

    private final TaskQueue queue = new TaskQueue();
    private final List<Thread> threads =
            List.of(thread("live-1", true), thread("live-2", true), thread("replay", false));
    private final JobRunner runner;
    private final Counter abandoned;

    Workers(JobRunner runner, Clock clock, MeterRegistry metrics) {
        this.runner = runner;
        abandoned = metrics.counter("towtank.jobs.abandoned");
        Map.of("live", true, "replay", false)
                .forEach((lane, isLive) -> TimeGauge.builder(
                                "towtank.lag", () -> lagMillis(isLive, clock.millis()), TimeUnit.MILLISECONDS)
                        .description("How long the oldest unanswered job has waited")
                        .tag("lane", lane)
                        .register(metrics));
        Gauge.builder("towtank.jobs.waiting", queue, TaskQueue::size).register(metrics);
    }

    void add(Task task) {
        queue.add(task);
    }

    void start(@Observes StartupEvent event) {
        threads.forEach(Thread::start);
    }

    void stop(@Observes ShutdownEvent event) {
        threads.forEach(Thread::interrupt);
    }

    /** Those that an {@link Error} has ended. Their campaigns would wait for ever. */
    List<String> dead() {
        return threads.stream()
                .filter(thread -> thread.getState() == Thread.State.TERMINATED)
                .map(Thread::getName)
                .toList();
    }

    private long lagMillis(boolean isLive, long now) {
        return Math.max(0, now - queue.oldestEpochMillis(isLive).orElse(now));
    }

    private Thread thread(String name, boolean liveOnly) {
        var thread = new Thread(() -> work(liveOnly), "analysis-" + name);
        thread.setDaemon(true);
        return thread;
    }

    private void work(boolean liveOnly) {
        try {
            while (!Thread.currentThread().isInterrupted()) {
                Task task = queue.take(liveOnly);
                attempt(task);
                queue.finish(task);
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    /** A dropped job is not lost: the tank hands out all that is due when it comes back to this replica. */
    private void attempt(Task task) {
        FollowedTank tank = task.tank();
        try {
            tank.job(task.due().campaign()).ifPresent(job -> {
                var unused =
                        Retry.whileWanted("answer " + task.line(), () -> tank.needs(job), JobRunner::isPassing, () -> {
                            runner.answer(task, job);
                            return true;
                        });
            });
        } catch (RuntimeException unwritable) {
            LOG.errorf(unwritable, "Could not write even a failure for %s, and will come back to it", task.line());
            abandoned.increment();
            CompletableFuture.delayedExecutor(SECONDS_UNTIL_NEXT_TRY, TimeUnit.SECONDS)
                    .execute(() -> tank.offer(task.due().campaign()));
        }
    }
}
