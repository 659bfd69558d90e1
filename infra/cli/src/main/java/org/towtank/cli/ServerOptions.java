package org.towtank.cli;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.towtank.cli.client.Http;
import org.towtank.cli.client.Portal;
import picocli.CommandLine.Option;

/** How a client command reaches the portal. */
final class ServerOptions {
    @Option(
            names = "--server",
            paramLabel = "URL",
            defaultValue = "${env:TOWTANK_SERVER:-http://127.0.0.1:8080}",
            description = "The portal. Default: TOWTANK_SERVER, or http://127.0.0.1:8080.")
    private String server;

    @Option(names = "--token", description = "An access token. Default: TOWTANK_TOKEN.")
    private @Nullable String token;

    Portal portal(Consumer<String> progress) {
        return new Portal(http(), progress);
    }

    Http http() {
        return new Http(server, token != null ? token : System.getenv("TOWTANK_TOKEN"));
    }
}
