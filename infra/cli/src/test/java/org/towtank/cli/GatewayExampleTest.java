package org.towtank.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towtank.gateway.control.Gateway;
import org.towtank.numerics.Refusal;

/** The manual's example, and the checks of a programme that need its analysis. */
class GatewayExampleTest {
    private static final Path EXAMPLE = Path.of("../../docs/examples/gateway");

    @TempDir
    Path folder;

    @Test
    void theExampleRunsThrough() throws IOException {
        try (Gateway gateway = Gateway.open(example("", ""), note -> {})) {
            gateway.runProgramme();
            assertThat(gateway.status().getProgramme().getDone()).isEqualTo(15);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            amplitude:  | amplitdue: | Did you mean "amplitude"
            periods:    | peroids:   | Did you mean "periods"
            test: sway  | test: sawy | Did you mean "sway"
            length:     | lenght:    | Did you mean "length"
            '  Y: {gain' | '# Y: {gain' | Give its gain or calibration
            """)
    void whatWouldSpoilARunIsRefusedBeforeIt(String right, String wrong, String message) throws IOException {
        Path config = example(right, wrong);

        assertThatThrownBy(() -> Gateway.open(config, note -> {}).close())
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("programme.yaml, line ")
                .hasMessageContaining(message);
    }

    private Path example(String right, String wrong) throws IOException {
        Files.writeString(
                folder.resolve("programme.yaml"),
                Files.readString(EXAMPLE.resolve("programme.yaml")).replace(right, wrong));
        String quick = Files.readString(EXAMPLE.resolve("gateway.yaml"))
                .replaceAll("(?m)^spool:.*$", "")
                .replaceAll("pace: \\d+", "pace: 1e6");
        return Files.writeString(folder.resolve("gateway.yaml"), quick + "keepFreeMegabytes: 1\n");
    }
}
