package org.towtank.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.towtank.cli.installation.Installation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "up",
        description = "Run the whole system on this machine, until Ctrl-C or SIGTERM.",
        footer = "%nExample:%n  towtank up --data ~/tank-data --port 8080")
final class UpCommand implements Callable<Integer> {
    @Mixin
    private InstallationOptions options;

    @Spec
    private CommandSpec command;

    @Override
    public Integer call() throws IOException, InterruptedException {
        try (Installation installation = options.start(command.commandLine().getErr()::println)) {
            command.commandLine().getErr().println("Gateways reach Kafka at " + installation.gatewayAddress());
            command.commandLine().getOut().println("ready at " + installation.address());
            installation.awaitStop();
        }
        return ExitStatus.DONE;
    }
}
