package org.towtank.system.release.extension;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.towtank.campaign.analysis.Derivation;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Result;

/** A third party's derivation, written against 0.1.0: a force scales with the cube of length. Never edit it. */
public final class ShipPull implements Derivation {
    public static final class OfShip extends BollardPull {
        @Override
        public Kind kind() {
            return kindNamed("ship-pull");
        }
    }

    @Override
    public String sourceKind() {
        return "bollard-pull";
    }

    @Override
    public String derivedKind() {
        return "ship-pull";
    }

    @Override
    public List<Key> extraKeys() {
        return List.of(Key.positive("scale", "the ship's length over the model's"));
    }

    @Override
    public boolean appliesTo(Settings source) {
        return source.has("scale");
    }

    @Override
    public ObjectNode define(Settings source, Result result) {
        ObjectNode definition = Json.object();
        Result.Value pull = result.values().get("pull");
        if (result.failure() == null && pull != null) {
            definition.putArray("points").addObject().put("pull", pull.value() * Math.pow(source.number("scale"), 3));
        }
        return definition;
    }
}
