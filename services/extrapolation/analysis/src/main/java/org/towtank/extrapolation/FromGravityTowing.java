package org.towtank.extrapolation;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.towtank.campaign.analysis.Derivation;
import org.towtank.campaign.keys.GroupShape;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.ResultTable;
import org.towtank.extrapolation.tows.TowColumns;

/** The steady speeds and hull resistances of a falling-weight campaign are a resistance test. */
public final class FromGravityTowing implements Derivation {

    @Override
    public String sourceKind() {
        return "gravity-towing";
    }

    @Override
    public String derivedKind() {
        return ResistanceKeys.KIND;
    }

    /** A source without a {@code ship} needs none of them, so only the ship's own keys stay required. */
    @Override
    public List<Key> extraKeys() {
        return ResistanceKeys.groups().stream()
                .map(group -> group.name().equals("ship")
                        ? group
                        : Key.group(
                                group.name(),
                                group.description(),
                                keysOf(group).stream()
                                        .map(key -> Key.of(key.name(), key.description(), key.shape()))
                                        .toArray(Key[]::new)))
                .toList();
    }

    @Override
    public boolean appliesTo(Settings source) {
        return source.has("ship");
    }

    @Override
    public ObjectNode define(Settings source, Result result) {
        ObjectNode definition = Json.object();
        for (Key group : ResistanceKeys.groups()) {
            if (source.at(group.name()).node() instanceof ObjectNode given) {
                definition.set(
                        group.name(),
                        given.deepCopy()
                                .retain(keysOf(group).stream().map(Key::name).toList()));
            }
        }
        if (source.has("water")) {
            definition.set("water", source.at("water").node().deepCopy());
        }
        ArrayNode points = definition.putArray("points");
        for (ResultTable.Row run : result.rows("runs")) {
            if (run.number("steadySpeed").isPresent()) {
                fill(points.addObject(), run);
            }
        }
        return definition;
    }

    private static void fill(ObjectNode point, ResultTable.Row run) {
        point.put("name", run.text("run"))
                .put(TowColumns.SPEED, run.number("steadySpeed").orElseThrow())
                .put(TowColumns.RESISTANCE, run.number("resistance").orElseThrow());
        // The force is known and the speed is not. At the stated speed, a resistance near v² is twice as uncertain.
        double perSpeed = 2
                * Math.abs(run.number("resistance").orElseThrow())
                / run.number("steadySpeed").orElseThrow();
        run.number("steadySpeedUncertainty")
                .ifPresent(ofSpeed -> point.put(TowColumns.UNCERTAINTY, perSpeed * ofSpeed));
        if (run.cells().path("suspect").asBoolean()) {
            point.put("leftOut", true);
        }
    }

    private static List<Key> keysOf(Key group) {
        return ((GroupShape) group.shape()).keys();
    }
}
