package org.towtank.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.towtank.backup.Restore;
import org.towtank.cli.client.RemoteLog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "restore",
        description = "Put a backup into a running, empty installation. Needs a cluster admin.",
        footer = "%nAfter an interruption, the same command goes on where it stopped.")
final class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "DIR", description = "A folder that \"towtank backup\" wrote.")
    private Path folder;

    @Option(names = "--check", description = "Only check that the backup is whole. Needs no server.")
    private boolean onlyCheck;

    @Mixin
    private ServerOptions server;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (onlyCheck) {
            Terminal.OUT.println("Found no damage in " + Restore.check(folder).summary());
        } else {
            var log = new RemoteLog(server.portal(Terminal.ERR::println).http());
            Terminal.OUT.println("Restored "
                    + new Restore(log, Terminal.ERR::println).from(folder).summary());
        }
        return ExitStatus.DONE;
    }
}
