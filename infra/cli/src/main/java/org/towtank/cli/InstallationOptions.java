package org.towtank.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.towtank.cli.installation.Installation;
import org.towtank.numerics.Refusal;
import picocli.CommandLine.Option;

/** Where {@code up} and {@code demo} run. */
final class InstallationOptions {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "towtank-data",
            description = "Where everything is kept. Default: ${DEFAULT-VALUE}.")
    private Path data;

    @Option(
            names = "--port",
            defaultValue = "8080",
            description = "The portal's port; 0 takes any free one. Default: ${DEFAULT-VALUE}.")
    private int port;

    Installation start(Consumer<String> progress) throws IOException, InterruptedException {
        if (port < 0 || port > 65_535) {
            throw Refusal.of("--port %d is no port. Give one from 0 to 65535.", port);
        }
        return Installation.start(data, port, progress);
    }
}
