package org.towtank.gateway.programme;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.towtank.campaign.keys.KeyRefusal;

/** Turns a condition with lists of values into one condition for each combination. The last list varies fastest. */
final class Sweeps {
    private static final int MOST_CONDITIONS = 10_000;

    private Sweeps() {}

    /** Each gets its values added to its name, as in {@code sway_amplitude_0.2}. */
    static List<ObjectNode> expand(ObjectNode condition, String path) {
        List<ObjectNode> all = List.of(condition);
        for (Map.Entry<String, JsonNode> key : condition.properties()) {
            if (key.getKey().equals("axes")) {
                for (Map.Entry<String, JsonNode> axis : key.getValue().properties()) {
                    all = vary(all, each -> each.withObjectProperty("axes"), axis, path + ".axes");
                }
            } else if (!List.of("name", "window").contains(key.getKey())) {
                all = vary(all, each -> each, key, path);
            }
        }
        return all;
    }

    private static List<ObjectNode> vary(
            List<ObjectNode> all, UnaryOperator<ObjectNode> holder, Map.Entry<String, JsonNode> key, String path) {
        JsonNode values = key.getValue();
        if (!values.isArray()) {
            return all;
        }
        long count = (long) all.size() * values.size();
        if (count == 0 || count > MOST_CONDITIONS) {
            throw new KeyRefusal(
                    path + "." + key.getKey(),
                    "the lists make " + count + " runs. Give from 1 to " + MOST_CONDITIONS + " in one condition.");
        }
        List<ObjectNode> varied = new ArrayList<>();
        for (ObjectNode each : all) {
            for (JsonNode value : values) {
                ObjectNode copy = each.deepCopy();
                holder.apply(copy).set(key.getKey(), value);
                String stem = copy.hasNonNull("name") ? copy.path("name").asText() + "_" : "";
                varied.add(copy.put("name", stem + key.getKey() + "_" + value.asText()));
            }
        }
        return varied;
    }
}
