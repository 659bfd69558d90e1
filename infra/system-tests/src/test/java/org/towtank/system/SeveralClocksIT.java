package org.towtank.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.campaign.result.Result;
import org.towtank.files.LocalAnalysis;

/** Runs in two files each, listed beside a log's, from the upload to the pages and back out as raw data. */
class SeveralClocksIT {
    private static final String CAMPAIGN = "/tanks/clocks/campaigns/week";

    private final RunningSystem system = RunningSystem.shared();
    private final Api api = system.api();

    @TempDir
    private Path folder;

    @Test
    void areAnalysedDrawnAndExportedAsMeasured() throws IOException {
        Map<String, Path> files = new HashMap<>();
        write(files, "carriage.csv", table("t,speed", 100, i -> i / 10.0 + ",1"));
        write(files, "loads.csv", table("resistance", 400, i -> "" + (9 + 0.1 * Math.sin(i))));
        write(files, "day-1/run2.csv", table("t,resistance", 400, i -> i / 50.0 + ",13"));
        write(files, "day-1/log.csv", "file,speed\nrun2,1.2\n");
        write(files, "day-2/run3.csv", table("t,speed,resistance", 400, i -> i / 50.0 + ",1.4,18"));
        write(files, "campaign.yaml", """
            id: week
            kind: resistance
            model: {length: 4.5, wettedArea: 4}
            water: {temperature: 15}
            options: {methods: [ittc57]}
            runs:
              - {name: joined, file: [carriage.csv, {file: loads.csv, rate: 50, offset: 0.25}]}
              - log: day-1/log.csv
              - files: day-*/run3*.csv
            """);
        Result local = LocalAnalysis.of(folder.resolve("campaign.yaml")).get(0);

        Api.ok(Multipart.upload(api, "clocks", files));
        Result stored = system.run("submit", "--json", "--tank", "clocks", folder.resolve("campaign.yaml"))
                .result();
        assertThat(stored.tables()).isEqualTo(local.tables()).isNotEmpty();

        JsonNode runs = api.get(CAMPAIGN + "/runs").path("items");
        assertThat(runs.findValuesAsText("name")).containsExactly("joined", "run2", "run3");
        String trace = CAMPAIGN + "/recordings/" + runs.at("/0/recording").asText() + "/trace";
        assertThat(api.get(trace).at("/channels/1/time/0").asDouble()).isEqualTo(0.25);
        assertThat(api.get(trace + "?from=0.95&to=1.95").at("/channels/0/lowest"))
                .hasSize(10);
        try (Browser browser = Browser.open(system.address(), folder)) {
            browser.go(CAMPAIGN + "/trace?run=joined");
            browser.awaitAny("[data-trace][data-drawn] canvas");
            assertThat(browser.consoleErrors()).isEmpty();
        }

        system.run("export", "week", "--tank", "clocks", "--format", "raw", "-o", folder.resolve("raw"));
        assertThat(LocalAnalysis.of(folder.resolve("raw/campaign.yaml")).get(0).tables())
                .isEqualTo(local.tables());
    }

    private static String table(String header, int rows, IntFunction<String> row) {
        return IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    private void write(Map<String, Path> files, String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.resolveSibling(""));
        files.put(name, Files.writeString(file, text));
    }
}
