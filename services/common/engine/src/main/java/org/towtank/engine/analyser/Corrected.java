package org.towtank.engine.analyser;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.keys.Spelling;

/** One point with its corrections laid over it in order, and those of them that change nothing. */
final class Corrected {
    private final String id;
    private final List<Quantity> quantities;
    private final Map<String, Double> values;
    private final Map<String, String> labels;
    /** The probes that have columns of their own, such as {@code B.p1}. */
    private final Set<String> rake = new TreeSet<>();
    /** Whether the plain columns, such as {@code p1}, hold a probe's reading. */
    private final boolean hasPlainReading;
    /** The empty name stands for the plain reading. */
    private final Set<String> leftOut = new TreeSet<>();

    private final Map<String, String> idle = new LinkedHashMap<>();
    private boolean isLeftOut;

    Corrected(Point recorded, ObjectNode changes, List<Quantity> quantities) {
        id = recorded.id();
        this.quantities = quantities;
        values = new HashMap<>(recorded.values());
        labels = new HashMap<>(recorded.labels());
        values.keySet().forEach(name -> rake.add(ProbeKey.parse(name).probe()));
        rake.remove("");
        hasPlainReading = rake.isEmpty() || values.keySet().stream().anyMatch(this::isPlainReading);
        changes.properties().forEach(change -> {
            ProbeKey key = ProbeKey.parse(change.getKey());
            String reason =
                    key.probe().isEmpty() ? setForAll(key.key(), change.getValue()) : set(key, change.getValue());
            if (reason != null) {
                idle.put(change.getKey(), reason);
            }
        });
    }

    /** Empty if it is left out, or all of its probes are. */
    Optional<Point> point() {
        if (isLeftOut || (leftOut.containsAll(rake) && (!hasPlainReading || leftOut.contains("")))) {
            return Optional.empty();
        }
        Map<String, Double> kept = new HashMap<>(values);
        kept.keySet().removeIf(name -> {
            String probe = ProbeKey.parse(name).probe();
            return leftOut.contains(probe) && (!probe.isEmpty() || isPlainReading(name));
        });
        return Optional.of(new Point(id, kept, labels));
    }

    /** Why, by the key of each change that changes nothing. */
    Map<String, String> idle() {
        return idle;
    }

    /** Returns why it changes nothing, if so. */
    private @Nullable String setForAll(String key, JsonNode value) {
        if (key.equals(Entry.LEFT_OUT)) {
            isLeftOut = value.asBoolean(false);
            if (!isLeftOut) {
                leftOut.remove("");
            }
            return null;
        }
        if (!hasPlainReading && key.equals(Quantity.PROBE)) {
            return "it holds " + listed() + " in columns of their own. Beside \"probe\", give a value or \"leftOut\".";
        }
        boolean isEachProbesOwn = isPlainReading(key)
                || (!values.containsKey(key) && rake.stream().allMatch(probe -> values.containsKey(probe + "." + key)));
        if (!hasPlainReading && isEachProbesOwn) {
            return "it holds " + listed() + ", each with its own " + key + ". Say which with \"probe\".";
        }
        put(key, key, value);
        return null;
    }

    private @Nullable String set(ProbeKey key, JsonNode value) {
        String label = labels.get(Quantity.PROBE);
        boolean isOfRake = rake.contains(key.probe());
        if (!isOfRake && !(hasPlainReading && takesProbes() && (label == null || label.equals(key.probe())))) {
            if (!rake.isEmpty()) {
                return "it has no probe \"" + key.probe() + "\". " + Spelling.suggest(key.probe(), rake);
            }
            return label == null
                    ? "it holds a single sensor. Remove \"probe\"."
                    : "it is a reading of probe " + label + ", not of " + key.probe() + ".";
        }
        if (key.key().equals(Entry.LEFT_OUT)) {
            if (!takesProbes()) {
                return "a balance's components can be left out only together. Remove \"probe\".";
            }
            String probe = isOfRake ? key.probe() : "";
            var unused = value.asBoolean(false) ? leftOut.add(probe) : leftOut.remove(probe);
        } else if (!isOfRake) {
            labels.putIfAbsent(Quantity.PROBE, key.probe());
            put(key.key(), key.key(), value);
        } else if (quantity(key.key()).filter(Quantity::isPerProbe).isPresent()) {
            put(key.toString(), key.key(), value);
        } else {
            return key.key() + " is common to " + listed() + ". Remove \"probe\" to set it for all.";
        }
        return null;
    }

    private void put(String name, String key, JsonNode value) {
        quantity(key).ifPresent(quantity -> {
            if (quantity.role() == Quantity.Role.LABEL) {
                labels.put(name, value.asText());
            } else {
                values.put(name, quantity.unit().toSi(value.asDouble()));
            }
        });
    }

    private boolean takesProbes() {
        return quantity(Quantity.PROBE).isPresent();
    }

    private boolean isPlainReading(String name) {
        return quantity(name)
                .filter(quantity -> quantity.isPerProbe() && quantity.showsLoad())
                .isPresent();
    }

    private Optional<Quantity> quantity(String name) {
        return quantities.stream().filter(each -> each.name().equals(name)).findFirst();
    }

    private String listed() {
        return String.join(", ", rake);
    }
}
