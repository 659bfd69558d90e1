package org.towtank.drills;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.towtank.cli.Towtank;

/** {@code towtank gateway} in a process of its own, with an operator at its terminal. */
final class GatewayProcess {
    private static final long POLL_MILLIS = 5;

    private final Process process;
    private final Path output;
    private final PrintWriter terminal;

    interface Sign {
        boolean isSeen() throws IOException;
    }

    GatewayProcess(Path config, String... options) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Towtank.class.getName(),
                "gateway",
                config.toString()));
        command.addAll(List.of(options));
        output = Files.createTempFile(config.toAbsolutePath().resolveSibling(""), "gateway", ".log");
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        terminal = new PrintWriter(process.getOutputStream(), true, StandardCharsets.UTF_8);
    }

    /** Begins the next condition, asking again while the last one is still being put away. */
    void arm() throws IOException, InterruptedException {
        long armed = lines("Preparing ");
        while (lines("Preparing ") == armed) {
            long refused = lines("Refused: ");
            terminal.println("arm");
            await(() -> lines("Preparing ") > armed || lines("Refused: ") > refused);
        }
    }

    /** Waits until every condition that was armed is in the spool. */
    void awaitRecorded() throws IOException, InterruptedException {
        await(() -> lines("Recorded ") == lines("Preparing "));
    }

    /** The drill's own time limit bounds the wait. */
    void await(Sign sign) throws IOException, InterruptedException {
        while (!sign.isSeen()) {
            if (!process.isAlive() || lines(" is not done: ") > 0) {
                throw new DrillFailure("the gateway gave up:\n" + Files.readString(output));
            }
            Thread.sleep(POLL_MILLIS);
        }
    }

    void kill() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }

    void awaitSuccess() throws IOException, InterruptedException {
        int status = process.waitFor();
        DrillFailure.unless(status == 0, "the gateway ended with status " + status + ":\n" + Files.readString(output));
    }

    private long lines(String holding) throws IOException {
        return Files.readAllLines(output, StandardCharsets.ISO_8859_1).stream()
                .filter(line -> line.contains(holding))
                .count();
    }
}
