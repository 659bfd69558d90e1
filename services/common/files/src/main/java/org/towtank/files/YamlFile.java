package org.towtank.files;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.numerics.Refusal;

/** A YAML or JSON file that remembers each key's line. Every scalar is text; its key's shape says what it means. */
public final class YamlFile {
    private static final int LONGEST_QUOTE = 80;

    private final Path file;
    private final Map<String, Integer> lines = new HashMap<>();
    private final List<String> notes;
    private final JsonNode root;

    public YamlFile(Path file) {
        this.file = file;
        YamlText source = YamlText.of(file);
        notes = source.notes();
        try {
            root = new YamlTree(source.text(), lines).root();
        } catch (KeyRefusal refusal) {
            throw located(refusal);
        } catch (MarkedYamlEngineException e) {
            throw malformed(e, source.text());
        } catch (ReaderException e) {
            throw Refusal.of(
                    "%s is not a YAML or JSON file: it has the control character U+%04X. Name the campaign file, which names the tables.",
                    file, e.getCodePoint());
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw Refusal.of("%s is not valid YAML (%s). Check its quotes and backslashes.", file, e.getMessage());
        }
        if (root.isNull()) {
            throw Refusal.of("%s is empty. \"towtank init\" writes a campaign file to start from.", file);
        }
    }

    /** What the user should know about how the file was read. */
    public List<String> notes() {
        return notes;
    }

    /** Applies a check to the content. If it refuses a key, the refusal gets this file's name and the key's line. */
    public <T> T check(Function<JsonNode, T> check) {
        try {
            return check.apply(root);
        } catch (KeyRefusal refusal) {
            throw located(refusal);
        }
    }

    public Refusal located(KeyRefusal refusal) {
        String path = refusal.path();
        while (!lines.containsKey(path) && !path.isEmpty()) {
            path = path.substring(0, Math.max(0, Math.max(path.lastIndexOf('.'), path.lastIndexOf('['))));
        }
        return refusal.at(path.isEmpty() ? file.toString() : file + ", line " + lines.get(path));
    }

    private Refusal malformed(MarkedYamlEngineException e, String text) {
        int line = e.getProblemMark().map(mark -> mark.getLine()).orElse(0);
        String typed = text.lines().skip(line).findFirst().orElse("").strip();
        return Refusal.of(
                "%s, line %d is not valid YAML (%s): %s. Check the indentation, and put text with a colon, a comma or brackets in single quotes.",
                file, line + 1, e.getProblem(), typed.substring(0, Math.min(typed.length(), LONGEST_QUOTE)));
    }
}
