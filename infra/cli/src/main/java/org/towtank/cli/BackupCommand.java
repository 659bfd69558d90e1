package org.towtank.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.towtank.backup.Backup;
import org.towtank.cli.client.RemoteLog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "backup",
        description = "Copy the event log into a folder of Avro files while the system runs. Needs a cluster admin.",
        footer = "%nGiven the folder of an earlier backup, it checks that and adds only what is new.")
final class BackupCommand implements Callable<Integer> {
    @Parameters(paramLabel = "DIR", description = "A new or empty folder, or an earlier backup of this installation.")
    private Path folder;

    @Mixin
    private ServerOptions server;

    @Override
    public Integer call() throws IOException, InterruptedException {
        var log = new RemoteLog(server.portal(Terminal.ERR::println).http());
        Terminal.OUT.println(
                "Wrote " + new Backup(log, Terminal.ERR::println).into(folder).summary());
        return ExitStatus.DONE;
    }
}
