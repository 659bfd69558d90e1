package org.towtank.system.speed;

import static org.towtank.system.speed.Bench.percentile;
import static org.towtank.system.speed.Bench.report;
import static org.towtank.system.speed.Bench.secondsSince;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.towtank.system.Command;

/** The whole process of {@code towtank analyze}, launcher included. */
public final class AnalyzeBenchmark {
    private AnalyzeBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        report("analyze of the PMM example: %.2f s (target 1)", seconds(Command.example("pmm")));
        report("analyze of ten 40 s, 1 kHz text records: %.2f s (target 1)", seconds(writeTenRecords()));
    }

    private static double seconds(Path campaign) {
        List<Double> times = new ArrayList<>();
        for (int i = 0; i < 7; i++) {
            long start = System.nanoTime();
            Command.Outcome outcome = Command.run("analyze", "--json", campaign);
            times.add(secondsSince(start));
            outcome.result();
        }
        return percentile(times, 50);
    }

    private static Path writeTenRecords() throws IOException {
        Path folder = Files.createDirectories(Path.of("target/ten-records"));
        var campaign = new StringBuilder(
                "kind: pmm\nmodel: {length: 2, mass: 30, yawInertia: 8}\nwater: {density: 1000}\nruns:\n");
        var noise = new Random(1);
        for (int run = 0; run < 10; run++) {
            var table = new StringBuilder("t,X,Y,N,y,psi,trigger\n");
            for (int row = 0; row < SwayRuns.SECONDS * 1000; row++) {
                double[] v = SwayRuns.sample(row / 1e3, 0.05 * (run + 1), noise);
                table.append(String.format(
                        Locale.ROOT,
                        "%.3f,%.4f,%.4f,%.4f,%.6f,%.5f,%.4f\n",
                        row / 1e3,
                        v[0],
                        v[1],
                        v[2],
                        v[3],
                        v[4],
                        v[5]));
            }
            Files.writeString(folder.resolve(run + ".csv"), table);
            campaign.append("- {file: ").append(run).append(".csv, test: sway, speed: 1, period: 8}\n");
        }
        return Files.writeString(folder.resolve("campaign.yaml"), campaign);
    }
}
