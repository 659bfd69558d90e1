package org.towtank.system.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.Warning;
import org.towtank.system.Command;

/**
 * The package {@code extension}, as it was compiled against 0.1.0, runs in today's command. Its sources are built with
 * these tests, so they still compile too. Never edit it.
 */
class ExtensionIT {
    @TempDir
    private Path folder;

    @Test
    void itsAnalysisAndDerivationGiveTheirResults() throws IOException {
        Files.writeString(folder.resolve("first.csv"), "t [s],pull [kN]\n0,0.019\n1,0.021\n2,0.021\n3,0.019\n");
        Path file = Files.writeString(
                folder.resolve("tug.yaml"),
                "{id: tug, kind: bollard-pull, scale: 10, points: [{pull: 30}], runs: [first.csv]}");

        List<Result> results = run("analyze", "--json", file).results();

        assertThat(results).extracting(Result::campaign).containsExactly("tug", "tug-ship-pull");
        assertThat(results.get(0).values().get("pull").value()).isCloseTo(25, within(1e-9));
        assertThat(results.get(0).warnings())
                .extracting(Warning::code)
                .containsExactlyInAnyOrder("short-pull", "few-pulls", "uncalibrated-line");
        assertThat(results.get(1).values().get("pull").value()).isCloseTo(25_000, within(1e-6));
        assertThat(results.get(1).inputs())
                .contains(new Result.Input("result", "tug", results.get(0).id()));
    }

    @Test
    void itsDriverRecordsAProgramme() throws IOException {
        Files.writeString(
                folder.resolve("programme.yaml"),
                "{id: tug, kind: bollard-pull, conditions: [{name: ahead, start: auto, seconds: 1}]}");
        Path config = Files.writeString(folder.resolve("gateway.yaml"), """
                tank: main
                rate: 100
                keepFreeMegabytes: 1
                programme: programme.yaml
                devices: [{driver: steady-card, newtons: 20}]
                """);

        Command.Outcome outcome = run("gateway", "--run", config);

        assertThat(outcome.err()).contains("Recorded ahead (1 of 1)");
        assertThat(folder.resolve("spool/pending")).isNotEmptyDirectory();
    }

    private static Command.Outcome run(Object... arguments) {
        String classPath = Command.CHECKOUT.resolve("infra/cli/target/towtank.jar")
                + File.pathSeparator
                + Path.of("src/test/saved-release/0.1.0/extension.jar");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return Command.startWith(List.of(java, "-cp", classPath, "org.towtank.cli.Towtank"), arguments)
                .await();
    }
}
