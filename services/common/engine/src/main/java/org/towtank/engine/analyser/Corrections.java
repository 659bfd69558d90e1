package org.towtank.engine.analyser;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.data.PointTables;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.keys.Spelling;
import org.towtank.engine.journal.Campaign;
import org.towtank.events.EditMade;

/**
 * What is laid over a campaign's runs and points: the file's {@code corrections}, then the edits in force. Of several
 * for one key, the last holds.
 *
 * @param byTarget keys and values, by the name of the run or point set, or the id of the point
 */
public record Corrections(Map<String, ObjectNode> byTarget) {
    public static final String KEY = "corrections";
    public static final String TARGET = "of";

    public static Corrections of(Campaign campaign) {
        Map<String, ObjectNode> byTarget = new LinkedHashMap<>();
        for (JsonNode given : campaign.definition().path(KEY)) {
            if (given instanceof ObjectNode keys) {
                byTarget.computeIfAbsent(keys.path(TARGET).asText(), unused -> Json.object())
                        .setAll(keys.deepCopy().<ObjectNode>without(TARGET));
            }
        }
        for (EditMade edit : campaign.editsInForce()) {
            if (!edit.getTarget().isEmpty()) {
                byTarget.computeIfAbsent(edit.getTarget(), unused -> Json.object())
                        .set(edit.getKey(), Json.parse(edit.getValue()));
            }
        }
        return new Corrections(byTarget);
    }

    /** A misspelt name in the file would otherwise correct nothing, without a word. */
    static void requireTargets(Campaign campaign, Collection<Entry> entries) {
        for (Settings correction : Settings.of(campaign.definition()).list(KEY)) {
            String target = correction.text(TARGET);
            if (entries.stream().noneMatch(entry -> entry.name().equals(target) || entry.hasPoint(target))) {
                throw new KeyRefusal(
                        correction.at(TARGET).path(),
                        "there is no run or point \"" + target + "\". A table's third point is TABLE#3. "
                                + Spelling.suggest(
                                        target,
                                        entries.stream().map(Entry::name).toList()));
            }
        }
    }

    void applyTo(Entry entry, List<Quantity> quantities) {
        byTarget.getOrDefault(entry.name(), Json.object()).properties().forEach(change -> {
            boolean isQuantity =
                    quantities.stream().anyMatch(quantity -> quantity.name().equals(change.getKey()));
            (isQuantity ? entry.corrections() : entry.keys()).set(change.getKey(), change.getValue());
        });
    }

    List<Point> applyTo(List<Point> points, List<Quantity> quantities) {
        List<Point> corrected = new ArrayList<>();
        for (Point point : points) {
            ObjectNode changes = byTarget.get(point.id());
            if (changes == null) {
                corrected.add(point);
            } else if (!changes.path(Entry.LEFT_OUT).asBoolean(false)) {
                corrected.add(point.overlaid(PointTables.constants(point.id(), Settings.of(changes), quantities)));
            }
        }
        return corrected;
    }
}
