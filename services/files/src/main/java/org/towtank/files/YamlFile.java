package org.towtank.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.numerics.Refusal;

/** A YAML or JSON file that remembers each key's line. Every scalar is text; its key's shape says what it means. */
public final class YamlFile {
    private static final Set<String> NOTHING = Set.of("", "~", "null");

    private final Path file;
    private final Map<String, Integer> lines = new HashMap<>();
    private final JsonNode root;

    public YamlFile(Path file) {
        this.file = file;
        try (InputStream in = Files.newInputStream(file)) {
            root = new Compose(LoadSettings.builder().build())
                    .composeInputStream(in)
                    .map(node -> convert(node, ""))
                    .orElseThrow(() -> Refusal.of("%s is empty.", file));
        } catch (YamlEngineException e) {
            throw Refusal.of("%s is not valid YAML: %s", file, e.getMessage());
        } catch (IOException e) {
            throw Refusal.of("%s cannot be read. Check the path.", file);
        }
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

    private JsonNode convert(Node node, String path) {
        node.getStartMark().ifPresent(mark -> lines.putIfAbsent(path, mark.getLine() + 1));
        if (node instanceof MappingNode mapping) {
            ObjectNode object = Json.object();
            for (NodeTuple pair : mapping.getValue()) {
                String name = pair.getKeyNode() instanceof ScalarNode key ? key.getValue() : "?";
                String child = path.isEmpty() ? name : path + "." + name;
                pair.getKeyNode().getStartMark().ifPresent(mark -> lines.put(child, mark.getLine() + 1));
                if (object.replace(name, convert(pair.getValueNode(), child)) != null) {
                    throw located(new KeyRefusal(child, "is given twice. Keep one."));
                }
            }
            return object;
        }
        if (node instanceof SequenceNode sequence) {
            ArrayNode array = Json.MAPPER.createArrayNode();
            sequence.getValue().forEach(item -> array.add(convert(item, path + "[" + (array.size() + 1) + "]")));
            return array;
        }
        ScalarNode scalar = (ScalarNode) node;
        return scalar.isPlain() && NOTHING.contains(scalar.getValue())
                ? NullNode.getInstance()
                : TextNode.valueOf(scalar.getValue());
    }
}
