package org.towtank.engine.journal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.towtank.campaign.keys.InputReference;
import org.towtank.campaign.keys.Settings;
import org.towtank.schemas.CampaignId;

/**
 * One place where a campaign's keys name another campaign's result.
 *
 * @param name a sensor's column or an input's slot; empty for the top-level calibration
 */
public record NamedInput(Role role, String name, InputReference reference) {
    public enum Role {
        /** The top-level {@code calibration}. */
        CALIBRATION,
        /** A sensor's {@code calibration}, on which reductions depend. */
        SENSOR,
        /** A key under {@code inputs}. */
        INPUT
    }

    public static List<NamedInput> in(JsonNode keys) {
        List<NamedInput> named = new ArrayList<>();
        if (keys.hasNonNull("calibration")) {
            named.add(new NamedInput(Role.CALIBRATION, "", InputReference.ofCalibration(keys.path("calibration"))));
        }
        keys.path("sensors").properties().stream()
                .filter(sensor -> sensor.getValue().hasNonNull("calibration"))
                .forEach(sensor -> named.add(new NamedInput(
                        Role.SENSOR,
                        sensor.getKey(),
                        InputReference.ofCalibration(sensor.getValue().path("calibration")))));
        keys.path("inputs").properties().stream()
                .filter(input -> !input.getValue().isNull())
                .forEach(input ->
                        named.add(new NamedInput(Role.INPUT, input.getKey(), InputReference.of(input.getValue()))));
        named.sort(Comparator.comparing(NamedInput::campaign).thenComparing(NamedInput::path));
        return List.copyOf(named);
    }

    public CampaignId campaign() {
        return new CampaignId(reference.campaign());
    }

    /** The key's place in a campaign file. */
    public String path() {
        return switch (role) {
            case CALIBRATION -> "calibration";
            case SENSOR -> "sensors." + name + ".calibration";
            case INPUT -> "inputs." + name;
        };
    }

    /** Its value in the keys where it was found. */
    public Settings valueIn(ObjectNode keys) {
        return new Settings(holderIn(keys).path(key()), path());
    }

    /** Names another campaign, and keeps the choice of result. */
    public void redirect(ObjectNode keys, CampaignId campaign) {
        if (valueIn(keys).node() instanceof ObjectNode longForm) {
            longForm.put("campaign", campaign.value());
        } else {
            replace(keys, campaign.value());
        }
    }

    /** Names another campaign, in the short form. */
    public void replace(ObjectNode keys, String campaign) {
        holderIn(keys).put(key(), campaign);
    }

    private String key() {
        return role == Role.INPUT ? name : "calibration";
    }

    private ObjectNode holderIn(ObjectNode keys) {
        return switch (role) {
            case CALIBRATION -> keys;
            case SENSOR -> keys.withObjectProperty("sensors").withObjectProperty(name);
            case INPUT -> keys.withObjectProperty("inputs");
        };
    }
}
