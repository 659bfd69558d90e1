package org.towtank.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.KeyRefusal;

/** Builds a tree from the YAML parser's events, within bounds on depth and on size once aliases are written out. */
final class YamlTree {
    private static final int DEEPEST = 20;
    private static final int MOST_VALUES = 100_000;
    private static final int MOST_ALIASES = 5000;
    private static final int LONGEST_PATH = 300;
    private static final int CHARACTERS_PER_VALUE = 64;
    private static final Set<String> NOTHING = Set.of("", "~", "null", "Null", "NULL");

    private final Iterator<Event> events;
    private final Map<String, Integer> lines;
    private final Map<String, JsonNode> anchors = new HashMap<>();
    private int values;
    private int aliases;

    /** @param lines takes the line of each key's path */
    YamlTree(String text, Map<String, Integer> lines) {
        // One buffer for all, since the scanner copies what it has each time that it reads more.
        events = new Parse(
                        LoadSettings.builder().setBufferSize(text.length() + 1).build())
                .parseString(text)
                .iterator();
        this.lines = lines;
    }

    /** A null node if the text has no content. */
    JsonNode root() {
        JsonNode root = NullNode.getInstance();
        while (events.hasNext()) {
            if (events.next() instanceof DocumentStartEvent start) {
                JsonNode document = value(events.next(), "", 0);
                if (!document.isNull() && !root.isNull()) {
                    throw new KeyRefusal(
                            "", "a second document begins at line " + line(start) + ". Give each a file of its own.");
                }
                root = document.isNull() ? root : document;
            }
        }
        return root;
    }

    private JsonNode value(Event event, String path, int depth) {
        lines.putIfAbsent(path, line(event));
        if (event instanceof AliasEvent alias) {
            JsonNode anchored = anchors.get(alias.getAlias().getValue());
            if (anchored == null) {
                throw new KeyRefusal(
                        path,
                        "the alias *" + alias.getAlias()
                                + " has no anchor above it, or is inside its own. If it is text, put it in quotes.");
            }
            if (++aliases > MOST_ALIASES) {
                throw new KeyRefusal(
                        path, "the file has more than the limit of " + MOST_ALIASES + " aliases. Split the campaign.");
            }
            countAll(anchored, path, depth);
            return anchored.deepCopy();
        }
        count(
                path,
                depth,
                event instanceof ScalarEvent scalar ? scalar.getValue().length() : 0);
        JsonNode node;
        if (event instanceof ScalarEvent scalar) {
            node = scalar.isPlain() && NOTHING.contains(scalar.getValue())
                    ? NullNode.getInstance()
                    : TextNode.valueOf(scalar.getValue());
        } else {
            node = event instanceof MappingStartEvent ? mapping(path, depth) : sequence(path, depth);
        }
        ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), node));
        return node;
    }

    private ArrayNode sequence(String path, int depth) {
        ArrayNode array = Json.MAPPER.createArrayNode();
        for (Event item = events.next(); !(item instanceof CollectionEndEvent); item = events.next()) {
            array.add(value(item, path + "[" + (array.size() + 1) + "]", depth + 1));
        }
        return array;
    }

    private ObjectNode mapping(String path, int depth) {
        ObjectNode object = Json.object();
        List<JsonNode> merged = new ArrayList<>();
        for (Event event = events.next(); !(event instanceof CollectionEndEvent); event = events.next()) {
            if (!(event instanceof ScalarEvent key)
                    || path.length() + key.getValue().length() > LONGEST_PATH) {
                throw new KeyRefusal(
                        path,
                        "line " + line(event) + " has a key that is not a short word. Check its colons and brackets.");
            }
            String name = key.getValue().strip();
            String child = path.isEmpty() ? name : path + "." + name;
            lines.put(child, line(key));
            JsonNode value = value(events.next(), child, depth + 1);
            if (name.equals("<<") && key.isPlain()) {
                (value.isArray() ? value : List.of(value)).forEach(merged::add);
            } else if (object.replace(name, value) != null) {
                throw new KeyRefusal(child, "is given twice. Keep one.");
            }
        }
        for (JsonNode source : merged) {
            if (!source.isObject()) {
                throw new KeyRefusal(path, "only keys with values can be merged with <<. Check the alias.");
            }
            source.properties().forEach(entry -> object.putIfAbsent(entry.getKey(), entry.getValue()));
        }
        return object;
    }

    private void countAll(JsonNode node, String path, int depth) {
        count(path, depth, node.asText().length());
        node.forEach(child -> countAll(child, path, depth + 1));
    }

    private void count(String path, int depth, int characters) {
        values += 1 + characters / CHARACTERS_PER_VALUE;
        if (depth > DEEPEST) {
            throw new KeyRefusal(
                    path,
                    "is nested deeper than the limit of " + DEEPEST
                            + " levels. Check the brackets and the indentation.");
        }
        if (values > MOST_VALUES) {
            throw new KeyRefusal(
                    path,
                    "with its aliases written out, the file has more than the limit of " + MOST_VALUES
                            + " values. Keep the data in tables.");
        }
    }

    private static int line(Event event) {
        return event.getStartMark().map(mark -> mark.getLine() + 1).orElse(1);
    }
}
