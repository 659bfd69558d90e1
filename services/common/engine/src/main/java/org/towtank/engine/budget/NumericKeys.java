package org.towtank.engine.budget;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.towtank.campaign.keys.Settings;

/** Finds, moves and watches the numbers among a campaign's keys, by their JSON pointers. */
public final class NumericKeys {
    private static final Pattern FROM_WATER_TABLE = Pattern.compile("(.*\\bwater)[./](density|viscosity)");

    private NumericKeys() {}

    /** The values at a path. A list without {@code [n]} stands for all its items, and water has the table's where it gives none. */
    static Map<String, Double> named(String path, Settings keys) {
        Map<String, Double> found = new TreeMap<>();
        addAll(keys.node(), JsonPointer.empty(), "", (place, pointer) -> {
            if (place.equals(path)
                    || place.replaceAll("\\[\\d+]", "").equals(path)
                    || place.replaceFirst("\\[\\d+]$", "").equals(path)) {
                found.put(pointer.toString(), keys.node().at(pointer).asDouble());
            }
        });
        Matcher water = FROM_WATER_TABLE.matcher(path);
        if (found.isEmpty() && water.matches() && keys.has(water.group(1) + ".temperature")) {
            String pointer = "/" + path.replace('.', '/');
            found.put(pointer, valueAt(keys, pointer));
        }
        return found;
    }

    /** Every number, by its pointer. */
    static Map<String, Double> all(JsonNode keys) {
        Map<String, Double> found = new TreeMap<>();
        addAll(
                keys,
                JsonPointer.empty(),
                "",
                (place, pointer) ->
                        found.put(pointer.toString(), keys.at(pointer).asDouble()));
        return found;
    }

    static Settings shifted(Settings keys, Map<String, Double> shifts) {
        JsonNode copy = keys.node().deepCopy();
        shifts.forEach((pointer, shift) -> set(copy, pointer, DoubleNode.valueOf(valueAt(keys, pointer) + shift)));
        return new Settings(copy, keys.path());
    }

    /** The same keys, which report when one of these is read. One that a table stands in for counts as read. */
    public static Settings watched(Settings keys, Collection<String> pointers, Consumer<String> isRead) {
        JsonNode copy = keys.node().deepCopy();
        for (String pointer : pointers) {
            if (copy.at(pointer).isNumber()) {
                set(copy, pointer, new WatchedNumber(copy.at(pointer).asDouble(), () -> isRead.accept(pointer)));
            } else {
                isRead.accept(pointer);
            }
        }
        return new Settings(copy, keys.path());
    }

    private static double valueAt(Settings keys, String pointer) {
        JsonNode given = keys.node().at(pointer);
        Matcher water = FROM_WATER_TABLE.matcher(pointer);
        if (given.isNumber() || !water.matches()) {
            return given.asDouble();
        }
        Settings row = Settings.of(keys.node().at(water.group(1)));
        return water.group(2).equals("density") ? row.density() : row.viscosity();
    }

    private static void set(JsonNode root, String pointer, JsonNode number) {
        JsonPointer place = JsonPointer.compile(pointer);
        JsonNode holder = root.at(place.head());
        if (holder instanceof ArrayNode list) {
            list.set(place.last().getMatchingIndex(), number);
        } else if (holder instanceof ObjectNode block) {
            block.set(place.last().getMatchingProperty(), number);
        }
    }

    private static void addAll(JsonNode node, JsonPointer pointer, String path, BiConsumer<String, JsonPointer> found) {
        if (node.isNumber()) {
            found.accept(path, pointer);
        }
        node.forEachEntry((name, value) ->
                addAll(value, pointer.appendProperty(name), path.isEmpty() ? name : path + "." + name, found));
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            addAll(node.path(i), pointer.appendIndex(i), path + "[" + (i + 1) + "]", found);
        }
    }

    private static final class WatchedNumber extends DoubleNode {
        private static final long serialVersionUID = 1L;

        private final transient Runnable isRead;

        WatchedNumber(double value, Runnable isRead) {
            super(value);
            this.isRead = isRead;
        }

        @Override
        public double doubleValue() {
            isRead.run();
            return super.doubleValue();
        }

        @Override
        public Number numberValue() {
            return doubleValue();
        }

        @Override
        public String asText() {
            isRead.run();
            return super.asText();
        }
    }
}
