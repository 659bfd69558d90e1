package org.towtank.cli.coverage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;

/** Counts how often each scenario's 95 % intervals hold the truth. Its arguments: a part of the names, and the trials. */
final class CoverageBenchmark {
    private CoverageBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        int trials = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 1000;
        Path folder = Files.createDirectories(
                Path.of("target", "coverage-" + ProcessHandle.current().pid()));
        for (Scenario scenario : Scenario.all()) {
            if (arguments.length == 0 || scenario.name().contains(arguments[0])) {
                long start = System.nanoTime();
                String shares = scenario.coverage(trials, folder).entrySet().stream()
                        .map(share -> String.format(Locale.ROOT, "%s %.1f", share.getKey(), 100 * share.getValue()))
                        .collect(Collectors.joining(", "));
                System.out.printf(
                        Locale.ROOT,
                        "%s, %d trials in %.0f s: %s%n",
                        scenario,
                        trials,
                        (System.nanoTime() - start) / 1e9,
                        shares);
            }
        }
    }
}
