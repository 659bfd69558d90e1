package org.towtank.system.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.result.Result;
import org.towtank.system.Api;
import org.towtank.system.Command;
import org.towtank.system.Eventually;
import org.towtank.system.RunningSystem;

/**
 * What 0.1.0 stored opens whole. Its log has a calibration that was revised, a PMM campaign on it with edits, an undo, a
 * replay and an approval, and a towing campaign with its derived one. {@code answers.json} is what its own API said of
 * them. Never edit it.
 */
class SavedInstallationIT {
    private static final Path SAVED = Path.of("src/test/saved-release/0.1.0");
    private static final String DRIFT = "/tanks/main/campaigns/drift";

    @TempDir
    private Path folder;

    @Test
    void itsDataFolderOpensAndGoesOn() throws IOException {
        try (RunningSystem system = RunningSystem.start(unpacked("data-folder.zip"))) {
            assertSameAnswers(system.api());

            Result approved =
                    Result.fromJson(system.api().get(DRIFT + "/result").toString());
            Result again = system.api().await(system.api().post(DRIFT + "/replays", "{}"));

            assertThat(again.failure()).isNull();
            assertThat(again.inputs()).extracting(Result.Input::type).contains("run", "points", "edit", "calibration");
            assertThat(again.values().get("Yv").value()).isCloseTo(-0.015, withinPercentage(5));
            assertThat(system.api().get(DRIFT + "/result").path("id").asText()).isEqualTo(approved.id());
        }
    }

    @Test
    void itsBackupIsRestored() throws IOException {
        try (RunningSystem system = RunningSystem.start(folder.resolve("data"))) {
            Command.Outcome restored = system.run("restore", unpacked("backup.zip"));

            assertThat(restored.status()).as(restored.err()).isZero();
            assertSameAnswers(system.api());
        }
    }

    @Test
    void itsRawExportIsStillACampaign() throws IOException {
        Path campaign;
        try (Stream<Path> files = Files.walk(unpacked("raw-export.zip"))) {
            campaign = files.filter(file -> file.endsWith("campaign.yaml"))
                    .min((a, b) -> a.getNameCount() - b.getNameCount())
                    .orElseThrow();
        }

        Result result = Command.run("analyze", "--json", campaign).result();

        assertThat(result.values().get("Yv").value()).isCloseTo(-0.015, withinPercentage(5));
    }

    private static void assertSameAnswers(Api api) throws IOException {
        JsonNode answers = Json.parse(Files.readString(SAVED.resolve("answers.json")));
        assertThat(answers).hasSizeGreaterThan(20);
        for (var answer : answers.properties()) {
            Eventually.until(() -> missing(api, answer.getKey(), answer.getValue()), List::isEmpty);
        }
    }

    private static List<String> missing(Api api, String path, JsonNode saved) {
        HttpResponse<String> response = api.send(api.request(path));
        List<String> missing = new ArrayList<>();
        if (response.statusCode() == 200) {
            compare(path + " ", saved, Json.parse(response.body()), missing);
        } else {
            missing.add(path + " gives " + response.statusCode());
        }
        return missing;
    }

    /** Objects may have gained fields. */
    private static void compare(String place, JsonNode saved, JsonNode found, List<String> missing) {
        if (saved.isObject()) {
            saved.forEachEntry((name, value) -> compare(place + "." + name, value, found.path(name), missing));
        } else if (saved.isArray() && saved.size() == found.size()) {
            for (int i = 0; i < saved.size(); i++) {
                compare(place + "[" + i + "]", saved.get(i), found.path(i), missing);
            }
        } else if (!saved.equals(found)) {
            missing.add(place + " was " + saved + ", and is " + found);
        }
    }

    private Path unpacked(String archive) throws IOException {
        Path target = folder.resolve(archive.replace(".zip", ""));
        try (FileSystem zip = FileSystems.newFileSystem(SAVED.resolve(archive));
                Stream<Path> entries = Files.walk(zip.getPath("/"))) {
            entries.forEach(entry -> {
                try {
                    Files.copy(entry, target.resolve(entry.toString().substring(1)));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        }
        return target;
    }
}
