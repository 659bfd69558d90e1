package org.towtank.gateway.drivers;

import static org.junit.jupiter.api.Assumptions.abort;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.towtank.campaign.keys.GroupShape;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.keys.Shape;
import org.towtank.files.YamlFile;
import org.towtank.gateway.devices.Driver;

/** One of the C libraries in src/test/c, compiled on first use, with the controls that its "fake_" functions give. */
public record FakeCard(Path file, NativeLibrary library) {
    /** Maven runs tests in the module, and benchmarks run from the repository's root. */
    static final Path MODULE = Path.of(Files.isDirectory(Path.of("edge-gateway")) ? "edge-gateway/drivers" : "")
            .toAbsolutePath();

    private static final Map<String, FakeCard> BUILT = new HashMap<>();

    /** As after power-on, with its clock standing still. */
    public static synchronized FakeCard fresh(String name) {
        FakeCard card = BUILT.computeIfAbsent(name, FakeCard::build);
        card.call("reset");
        return card;
    }

    public static Settings settings(Driver driver, String yaml) {
        var shape = new GroupShape(driver.keys());
        try {
            Path file = Files.writeString(Files.createTempFile("card", ".yaml"), yaml);
            try {
                return new YamlFile(file)
                        .check(keys -> Settings.of(shape.withDefaults(shape.check(keys, "", Shape.Unknown.REFUSE))));
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The driver's keys, with this library in place of the vendor's. */
    public Settings with(Driver driver, String yaml) {
        return settings(driver, "library: " + file + "\n" + yaml);
    }

    public void advance(double seconds) {
        call("advance", seconds);
    }

    public void call(String control, Object... arguments) {
        library.getFunction("fake_" + control).invokeVoid(arguments);
    }

    public int whole(String control, Object... arguments) {
        return library.getFunction("fake_" + control).invokeInt(arguments);
    }

    public double number(String control, Object... arguments) {
        return library.getFunction("fake_" + control).invokeDouble(arguments);
    }

    private static FakeCard build(String name) {
        Path file = MODULE.resolve("target/fake-cards/" + System.mapLibraryName(name));
        String source = MODULE.resolve("src/test/c/" + name + ".c").toString();
        try {
            Files.createDirectories(file.getParent());
            Process compiler = startCompiler(
                    List.of("cc", "-shared", "-fPIC", "-O2", "-pthread", "-o", file.toString(), source, "-lm"));
            String output = new String(compiler.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (compiler.onExit().join().exitValue() != 0) {
                throw new IllegalStateException(source + " does not compile:\n" + output);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new FakeCard(file, NativeLibrary.getInstance(file.toString()));
    }

    private static Process startCompiler(List<String> command) throws IOException {
        try {
            return new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException missing) {
            if (System.getenv("CI") != null) {
                throw missing;
            }
            String reason = "SKIPPED: a card driver's test needs a C compiler named cc.";
            System.err.println(reason);
            return abort(reason);
        }
    }
}
