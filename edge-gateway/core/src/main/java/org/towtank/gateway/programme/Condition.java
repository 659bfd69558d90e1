package org.towtank.gateway.programme;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Settings;

/**
 * One run of a programme.
 *
 * @param entry what the analysis is told of it, with its name
 * @param targets a position or a speed by axis
 * @param steps how the gateway takes it: the checked {@link StepKeys}, with defaults
 */
public record Condition(ObjectNode entry, Map<String, Double> targets, Settings steps) {
    public String name() {
        return entry.path("name").asText();
    }

    public String entryJson() {
        return Json.canonical(entry);
    }

    public boolean hasClosingZero() {
        return steps.text("zeros").equals("both");
    }

    public boolean startsBy(String how) {
        return steps.text("start").equals(how);
    }
}
