package org.towtank.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.keys.Json;
import org.towtank.engine.Catalogue;
import org.towtank.files.YamlFile;

class FileCommandsTest {
    @TempDir
    private Path folder;

    private record Outcome(int status, String out, String err) {}

    @Test
    void inspectShowsHowAFileIsRead() throws IOException {
        Path file = Files.writeString(
                folder.resolve("run.txt"),
                "Опыт\r\nВремя, с;Сила, кгс\r\n0;1,5\r\n1;\r\n2;2,5\r\n",
                Charset.forName("windows-1251"));

        JsonNode report = Json.parse(run("inspect", "--json", file.toString()).out());

        assertThat(report.path("encoding").asText()).isEqualTo("windows-1251");
        assertThat(report.path("separator").asText()).isEqualTo(";");
        assertThat(report.at("/channels/1").toString())
                .contains("\"name\":\"Сила\",\"unit\":\"кгс\"", "\"count\":2,\"empty\":1,\"first\":1.5,\"last\":2.5");
        assertThat(run("inspect", file.toString()).out()).contains("кгс (kgf)");
        assertThat(run("inspect", "--decimal", "point", file.toString()).err())
                .contains("\"1,5\" does not have the decimal mark");
        assertThat(run("inspect", folder.resolve("absent.csv").toString()).status())
                .isEqualTo(2);
    }

    @Test
    void initWritesAFileForEveryKindAndOverwritesNone() {
        assertThat(Catalogue.installed().kinds()).isNotEmpty();
        for (Kind kind : Catalogue.installed().kinds()) {
            Path file = folder.resolve(kind.name() + ".yaml");

            assertThat(run("init", kind.name(), "-o", file.toString()).status()).isZero();

            String written = new YamlFile(file).check(root -> root.path("kind").asText());
            assertThat(written).isEqualTo(kind.name());
            assertThat(run("analyze", file.toString()).err()).containsAnyOf("is missing", "has no data");
            assertThat(run("init", kind.name(), "-o", file.toString()).err()).contains("was left as it is");
        }
    }

    @Test
    void initFromAFolderNamesItsFilesFromWhereTheCampaignLies() throws IOException {
        Path data = Files.createDirectories(folder.resolve("week 12"));
        Files.writeString(data.resolve("tows.csv"), "Speed [m/s],Resistance [N]\n1,9\n1.2,13\n1.4,18\n");
        Path file = Files.createDirectories(folder.resolve("reports")).resolve("campaign.yaml");

        assertThat(run("init", "resistance", "--from", data.toString(), "-o", file.toString())
                        .status())
                .isZero();

        String draft = Files.readString(file);
        assertThat(draft).contains("- file: '../week 12/tows.csv'", "resistance: 'Resistance'");
        Files.writeString(
                file,
                draft.replaceFirst("(?m)^  length:", "  length: 4.5")
                        .replaceFirst("(?m)^  (# )?wettedArea:", "  wettedArea: 4")
                        .replaceFirst("(?m)^  (# )?temperature:", "  temperature: 15")
                        .replaceFirst("(?m)^  (# )?methods:", "  methods: [ittc57]"));
        Outcome analysed = run("analyze", "--json", file.toString());
        assertThat(analysed.out()).as(analysed.err()).contains("tows#3");
        assertThat(run("init", "resistance", "--from", file.toString()).err()).contains("there is no folder");
    }

    @Test
    void initPrintsTheSchemaAndNamesTheKinds() {
        assertThat(Json.parse(run("init", "--schema").out())
                        .at("/properties/kind/enum")
                        .toString())
                .contains("\"pmm\"");
        assertThat(run("init", "pm").err()).contains("pmm");
    }

    private static Outcome run(String... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        int status = Towtank.run(new PrintWriter(out, true), new PrintWriter(err, true), arguments);
        return new Outcome(status, out.toString(), err.toString());
    }
}
