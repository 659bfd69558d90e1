package org.towtank.system.speed;

import static org.towtank.system.speed.Bench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.towtank.events.SampleEncoding;
import org.towtank.schemas.TankId;

/** What a campaign of 1,000 runs leaves on the disk, when each run gets its result before the next. */
public final class GrowthBenchmark {
    private static final int RUNS = 1000;

    private GrowthBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        // Each run has noise of its own, since repeated numbers would compress too well.
        var runs = new SwayRuns(7, 20, SampleEncoding.INT16, RUNS);
        try (var bench = new Bench()) {
            Path data = bench.system.data();
            double databaseBefore = megabytes(data.resolve("postgres"), "");
            bench.writer.publish(TankId.MAIN, List.of(SwayRuns.definition("long")));
            double documents = 0;
            for (int number = 0; number < RUNS; number++) {
                documents += bench.await("main", "long", bench.writer.publish(TankId.MAIN, runs.run("long", number)))
                                .length()
                        / 1e6;
            }
            double results = megabytes(data.resolve("kafka/towtank.main.results-0"), ".log");
            double database = megabytes(data.resolve("postgres"), "") - databaseBefore;
            report(
                    "%d runs: %.0f MB of documents take %.0f MB in Kafka and %.0f MB in the database (target 100 together)",
                    RUNS, documents, results, database);
        }
    }

    private static double megabytes(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file ->
                                    Files.isRegularFile(file) && file.toString().endsWith(ending))
                            .mapToLong(file -> file.toFile().length())
                            .sum()
                    / 1e6;
        }
    }
}
