package org.towtank.cli;

import java.io.PrintWriter;
import java.util.List;
import org.towtank.numerics.Refusal;
import org.towtank.schemas.TankId;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code towtank} command. */
@Command(
        name = "towtank",
        description = "An open data platform for ship-model towing tanks.",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Towtank.Version.class)
public final class Towtank {
    private static final List<Class<?>> COMMANDS = List.of(
            DemoCommand.class,
            UpCommand.class,
            AnalyzeCommand.class,
            InspectCommand.class,
            InitCommand.class,
            SubmitCommand.class,
            ResultsCommand.class,
            ReplayCommand.class,
            ExportCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            GatewayCommand.class,
            TankCommand.class,
            TokenCommand.class);

    @Option(names = "--verbose", description = "Show stack traces.", scope = ScopeType.INHERIT)
    private boolean verbose;

    private Towtank() {}

    public static void main(String[] arguments) {
        System.exit(run(Terminal.OUT, Terminal.ERR, arguments));
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        var towtank = new Towtank();
        var line = new CommandLine(towtank);
        commandsFor(arguments).forEach(line::addSubcommand);
        return line.registerConverter(TankId.class, TankId::new)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> towtank.report(failure, err))
                .execute(arguments);
    }

    /** Only the one that is named, if any is: setting up all of them takes over a tenth of a second. */
    private static List<Class<?>> commandsFor(String... arguments) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> arguments.length > 0
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        return named.isEmpty() ? COMMANDS : named;
    }

    private int report(Exception failure, PrintWriter err) {
        err.println("towtank: " + (failure.getMessage() == null ? failure : failure.getMessage()));
        if (verbose) {
            failure.printStackTrace(err);
        }
        return failure instanceof Refusal ? ExitStatus.REFUSED : ExitStatus.FAILED;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"towtank " + Towtank.class.getPackage().getImplementationVersion()};
        }
    }
}
