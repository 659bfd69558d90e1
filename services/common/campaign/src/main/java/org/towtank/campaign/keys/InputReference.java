package org.towtank.campaign.keys;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;

/**
 * Says which result of another campaign is meant.
 *
 * @param campaign its id; in a file, also its path
 * @param result if pinned, the result's id or the beginning of it; otherwise empty
 */
public record InputReference(String campaign, Use use, String result) {
    public enum Use {
        /** The approved result, or the newest successful one until one is approved. */
        APPROVED,
        NEWEST,
        PINNED
    }

    /** A campaign's name alone, or the long form. */
    public static final Shape SHAPE = new EitherShape(
            JsonNode::isValueNode,
            TextShape.ANY,
            new GroupShape(List.of(
                    Key.text("campaign", "its file or id").required(),
                    Key.choice("use", "which of its results; approved unless given", "approved", "newest"),
                    Key.text("result", "the id of the one result to use, or its first 8 or more digits"))));

    /** A calibration's short form follows the newest result. */
    public static InputReference ofCalibration(JsonNode value) {
        return value.isObject() ? of(value) : new InputReference(value.asText(), Use.NEWEST, "");
    }

    public static InputReference of(JsonNode value) {
        if (!value.isObject()) {
            return new InputReference(value.asText(), Use.APPROVED, "");
        }
        String result = value.path("result").asText("").toLowerCase(Locale.ROOT);
        Use followed = value.path("use").asText("").equals("newest") ? Use.NEWEST : Use.APPROVED;
        return new InputReference(value.path("campaign").asText(), result.isEmpty() ? followed : Use.PINNED, result);
    }

    /** Refuses what {@link #SHAPE} cannot. */
    public static void check(Settings value) {
        if (value.has("result") && value.has("use")) {
            throw new KeyRefusal(value.path(), "has both \"use\" and \"result\". Keep one of them.");
        }
        if (value.has("result") && !value.text("result").matches("\\p{XDigit}{8,32}")) {
            throw new KeyRefusal(
                    value.at("result").path(),
                    value.at("result").node() + " is not a result's id. Give its first 8 or more digits, in quotes.");
        }
    }

    /** Whether the name can only be a path. Any other name is a file's only if there is such a file. */
    public boolean looksLikeFile() {
        return campaign.matches("(?i).*(\\.ya?ml|\\.json|[/\\\\].*)");
    }
}
