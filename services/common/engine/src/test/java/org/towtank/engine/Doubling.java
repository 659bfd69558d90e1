package org.towtank.engine;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.towtank.campaign.analysis.Derivation;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Result;

/** Derives, from a campaign that says {@code doubled: true}, one whose only point is twice its mean. */
public final class Doubling implements Derivation {
    @Override
    public String sourceKind() {
        return "mean";
    }

    @Override
    public String derivedKind() {
        return "mean";
    }

    @Override
    public List<Key> extraKeys() {
        return List.of(Key.flag("doubled", "derive a campaign"));
    }

    @Override
    public boolean appliesTo(Settings source) {
        return source.flag("doubled");
    }

    @Override
    public ObjectNode define(Settings source, Result result) {
        ObjectNode definition = Json.object();
        definition
                .putArray("points")
                .addObject()
                .put("F", 2 * result.values().get("mean").value());
        return definition;
    }
}
