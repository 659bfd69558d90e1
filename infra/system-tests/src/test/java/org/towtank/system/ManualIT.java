package org.towtank.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the manual literally. */
class ManualIT {
    private static final Path DOCS = Command.CHECKOUT.resolve("docs");
    /** The example's hull has Yv = −0.015. */
    private static final String EXAMPLE_YV = "(?s).*Yv\\W+0\\.01(49|50|51|5\\b).*";

    @TempDir
    private Path folder;

    @Test
    void theTutorialEndsWithAProtocol() throws IOException {
        Path page = DOCS.resolve("tutorial.md");
        Files.writeString(folder.resolve("drift.csv"), blocks(page, "csv").get(0));
        Files.writeString(folder.resolve("campaign.yaml"), blocks(page, "yaml").get(0));
        String towtank = "towtank() { java -XX:TieredStopAtLevel=1 -jar '"
                + Command.CHECKOUT.resolve("infra/cli/target/towtank.jar") + "' \"$@\"; }\n";

        String printed = run(folder, "sh", "-ec", towtank + String.join("", blocks(page, "sh")));

        assertThat(printed).contains("Yv|v|", "Yvvv").doesNotContain("Yvdot");
        assertThat(folder.resolve("protocol.pdf")).isNotEmptyFile();
    }

    @Test
    void theApiPagesSnippetsRun() throws IOException {
        String python = Stream.of("python3", "/usr/bin/python3")
                .filter(candidate -> succeeds(candidate + " -c 'import avro, confluent_kafka'"))
                .findFirst()
                .orElse("");
        assumeTrue(
                !python.isEmpty() && succeeds("command -v curl && command -v jq"),
                "needs curl, jq, and Python with avro and confluent-kafka");
        Path page = DOCS.resolve("api.md");

        assertThat(run(
                        Command.CHECKOUT,
                        "sh",
                        "-ec",
                        inOwnTank(blocks(page, "sh").get(0))))
                .matches(EXAMPLE_YV);
        assertThat(blocks(page, "python"))
                .hasSize(2)
                .allSatisfy(snippet -> assertThat(run(Command.CHECKOUT, python, "-c", inOwnTank(snippet)))
                        .matches(EXAMPLE_YV));
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        List<String> broken = new ArrayList<>();
        try (Stream<Path> docs = Files.walk(DOCS)) {
            Stream<Path> pages = Stream.concat(docs, Stream.of(Command.CHECKOUT.resolve("README.md")));
            for (Path page :
                    pages.filter(file -> file.toString().endsWith(".md")).toList()) {
                for (var link : Pattern.compile("]\\((?!https?:)([^)#\\s]*)#?([^)\\s]*)\\)")
                        .matcher(Files.readString(page))
                        .results()
                        .toList()) {
                    Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                    String heading = "(?ims).*^#+ `?" + link.group(2).replace("-", "\\W+") + "`?$.*";
                    if (!Files.exists(target)
                            || !(link.group(2).isEmpty()
                                    || Files.readString(target).matches(heading))) {
                        broken.add(page.getFileName() + ": " + link.group());
                    }
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    /** Other tests share the system, and leave their own results in its main tank. */
    private static String inOwnTank(String snippet) {
        return snippet.replace("tanks/main", "tanks/manual").replace("towtank.main", "towtank.manual");
    }

    private static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    private static boolean succeeds(String line) {
        return Command.startWith(List.of(), "sh", "-c", line).await().status() == 0;
    }

    private static String run(Path directory, String program, String flag, String script) {
        RunningSystem system = RunningSystem.shared();
        List<String> environment = List.of(
                "env",
                "--chdir=" + directory,
                "no_proxy=127.0.0.1",
                "TOWTANK_SERVER=" + system.address(),
                "KAFKA=" + system.kafka().get("bootstrap.servers"));
        Command.Outcome outcome =
                Command.startWith(environment, program, flag, script).await();
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return outcome.out();
    }
}
