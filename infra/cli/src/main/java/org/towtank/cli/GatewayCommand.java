package org.towtank.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.towtank.gateway.control.Console;
import org.towtank.gateway.control.Gateway;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "gateway",
        description = "Run the edge gateway: cards, motion, a test programme and the spool.",
        footer = "%nExample:%n  towtank gateway docs/examples/gateway/gateway.yaml")
final class GatewayCommand implements Callable<Integer> {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    // The logging framework would forget the level of a logger that nobody holds.
    private static final Logger KAFKA_LOG = Logger.getLogger("org.apache.kafka");

    @Parameters(paramLabel = "CONFIG", description = "The gateway's config file.")
    private Path config;

    @Option(
            names = "--run",
            description = "Take every condition that is left without waiting for \"arm\", publish, and exit.")
    private boolean runsThrough;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        // The clients complain several times a second of a broker that is away. The gateway says so once.
        boolean isVerbose = spec.commandLine().getParseResult().hasMatchedOption("--verbose")
                || spec.root().commandLine().getParseResult().hasMatchedOption("--verbose");
        KAFKA_LOG.setLevel(isVerbose ? Level.WARNING : Level.OFF);
        try (Gateway gateway = Gateway.open(config, err::println)) {
            Runtime.getRuntime().addShutdownHook(new Thread(gateway::close, "safe-stop"));
            var console = new Console(gateway);
            err.println(console.reply("status"));
            err.println("The gateway is ready. Type \"help\" for its commands; \"!\" is the emergency stop.");
            listen(console, spec.commandLine().getOut(), err);
            if (!runsThrough) {
                gateway.awaitEnd();
                return ExitStatus.DONE;
            }
            gateway.runProgramme();
            if (!gateway.awaitPublished(PATIENCE)) {
                throw new IllegalStateException(
                        "The programme is recorded, but not all of it is published. It stays in the spool for the next start.");
            }
            return ExitStatus.DONE;
        }
    }

    /** The end of the input ends nothing, since a gateway that runs as a service has none. */
    private static void listen(Console console, PrintWriter out, PrintWriter err) {
        Runnable reading = () -> {
            var lines = new BufferedReader(new InputStreamReader(System.in, Charset.defaultCharset()));
            try {
                for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                    out.println(console.reply(line));
                }
            } catch (IOException e) {
                err.println("The terminal cannot be read any more: " + e.getMessage());
            }
        };
        var thread = new Thread(reading, "terminal");
        thread.setDaemon(true);
        thread.start();
    }
}
