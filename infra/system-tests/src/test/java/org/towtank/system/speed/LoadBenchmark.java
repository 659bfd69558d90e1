package org.towtank.system.speed;

import static org.towtank.system.speed.Bench.report;
import static org.towtank.system.speed.Bench.secondsSince;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.towtank.campaign.result.Result;
import org.towtank.events.SampleBlock;
import org.towtank.events.SampleEncoding;
import org.towtank.schemas.TankId;

/** Eight tanks of 32 channels at 10 kHz, in real time and through their spools, for over five minutes. */
public final class LoadBenchmark {
    private static final int TANKS = 8;
    private static final int RUNS = 8;

    private record RunFigures(
            double lagSeconds, double largestBacklogMegabytes, double residentMegabytes, int runsInResult) {}

    private LoadBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        var runs = new SwayRuns(32, 10_000, SampleEncoding.INT16, 2);
        var threads = Executors.newCachedThreadPool();
        try (var bench = new Bench()) {
            List<CompletableFuture<List<RunFigures>>> tanks = IntStream.range(0, TANKS)
                    .mapToObj(tank ->
                            CompletableFuture.supplyAsync(() -> record(bench, runs, "tank-" + tank, threads), threads))
                    .toList();
            List<List<RunFigures>> figures =
                    tanks.stream().map(CompletableFuture::join).toList();
            for (int run : List.of(1, RUNS / 2 - 1, RUNS - 1)) {
                List<RunFigures> all =
                        figures.stream().map(tank -> tank.get(run)).toList();
                report(
                        "load, at %d s: slowest result %.1f s after its run, largest backlog %.1f MB, %.0f MB resident (target: none grows)",
                        (run + 1) * SwayRuns.SECONDS,
                        all.stream().mapToDouble(RunFigures::lagSeconds).max().orElseThrow(),
                        all.stream()
                                .mapToDouble(RunFigures::largestBacklogMegabytes)
                                .max()
                                .orElseThrow(),
                        all.stream()
                                .mapToDouble(RunFigures::residentMegabytes)
                                .max()
                                .orElseThrow());
            }
            report(
                    "load: %d of %d runs analysed with their checksums whole",
                    figures.stream()
                            .mapToInt(tank -> tank.get(RUNS - 1).runsInResult)
                            .sum(),
                    TANKS * RUNS);
        } finally {
            threads.shutdownNow();
        }
    }

    /** All tanks end their runs at the same moment, which is the worst case. */
    private static List<RunFigures> record(Bench bench, SwayRuns runs, String tank, Executor threads) {
        bench.topics.create(new TankId(tank));
        List<CompletableFuture<RunFigures>> figures = new ArrayList<>();
        try (var gateway = new SpoolingGateway(bench.system.kafka(), tank, bench.folder.resolve(tank))) {
            gateway.append(SwayRuns.definition("c"));
            long due = System.nanoTime();
            for (int number = 0; number < RUNS; number++) {
                long largestBacklog = 0;
                for (SpecificRecord event : runs.run("c", number)) {
                    due += event instanceof SampleBlock ? 100_000_000 : 0;
                    LockSupport.parkNanos(due - System.nanoTime());
                    gateway.append(event);
                    largestBacklog = Math.max(largestBacklog, gateway.backlogBytes());
                }
                long ended = due;
                long position = gateway.awaitAcknowledged();
                double backlog = largestBacklog / 1e6;
                figures.add(CompletableFuture.supplyAsync(
                        () -> {
                            Result result = Result.fromJson(bench.await(tank, "c", position));
                            return new RunFigures(
                                    secondsSince(ended),
                                    backlog,
                                    bench.residentMegabytes(),
                                    result.rows("runs").size());
                        },
                        threads));
            }
            return figures.stream().map(CompletableFuture::join).toList();
        }
    }
}
