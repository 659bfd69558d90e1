package org.towtank.system.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.towtank.eventlog.EventWriter;
import org.towtank.eventlog.TankTopics;
import org.towtank.system.RunningSystem;

/** A system of one benchmark's own, whose data are deleted afterwards. */
final class Bench implements AutoCloseable {
    final RunningSystem system;
    final TankTopics topics;
    final EventWriter writer;
    final Path folder;
    final double startSeconds;

    Bench() throws IOException {
        folder = Files.createTempDirectory(Path.of("target"), "bench-").toAbsolutePath();
        long start = System.nanoTime();
        system = RunningSystem.start(folder.resolve("data"));
        startSeconds = secondsSince(start);
        topics = new TankTopics(system.kafka());
        writer = new EventWriter(system.kafka());
    }

    /** Returns the result's JSON as soon as the API has it. Polls no faster than the portal's rate limit allows. */
    String await(String tank, String campaign, long position) {
        var request =
                system.api().request("/tanks/" + tank + "/campaigns/" + campaign + "/results/answering/" + position);
        for (long start = System.nanoTime(); secondsSince(start) < 120; LockSupport.parkNanos(pause(start))) {
            var response = system.api().send(request);
            if (response.statusCode() == 200) {
                if (response.body().contains("\"failure\"") || response.body().contains("run-unusable")) {
                    throw new IllegalStateException(
                            "A benchmark's campaign was not analysed whole: " + response.body());
                }
                return response.body();
            }
        }
        throw new IllegalStateException("No result for " + campaign);
    }

    /** Asking all the time would take a good part of the machine from the work that is being timed. */
    private static long pause(long start) {
        return Math.max(5_000_000, (System.nanoTime() - start) / 15);
    }

    /** Of all the system's processes. Linux only; pages that they share are counted once. */
    double residentMegabytes() {
        ProcessHandle up = system.up().process().toHandle();
        return Stream.concat(Stream.of(up), up.descendants())
                        .mapToLong(Bench::proportionalKilobytes)
                        .sum()
                / 1e3
                * 1.024;
    }

    static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }

    static double percentile(List<Double> values, double percent) {
        return values.stream().sorted().toList().get((int) Math.ceil(percent / 100 * values.size()) - 1);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    static void report(String format, Object... figures) {
        System.out.println(String.format(Locale.ROOT, format, figures));
    }

    @Override
    public void close() throws IOException {
        writer.close();
        topics.close();
        system.close();
        delete(folder);
    }

    static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    private static long proportionalKilobytes(ProcessHandle process) {
        Path summary = Path.of("/proc/" + process.pid() + "/smaps_rollup");
        try (Stream<String> lines = Files.lines(summary)) {
            return lines.filter(line -> line.startsWith("Pss:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException | UncheckedIOException ended) {
            return 0;
        }
    }
}
