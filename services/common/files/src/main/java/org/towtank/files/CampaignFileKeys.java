package org.towtank.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.keys.GroupShape;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Key;
import org.towtank.engine.Catalogue;

/** The keys of a campaign file: a definition's, and the three that identify the campaign. */
public final class CampaignFileKeys {
    private CampaignFileKeys() {}

    public static GroupShape of(Catalogue catalogue, String kind) {
        return new GroupShape(List.of(
                        Key.text("name", "any text; by default the file's name"),
                        Key.choice("kind", "which analysis it is for", kind).required(),
                        Key.text("id", "unique in the tank; submitting it again revises the campaign")))
                .with(catalogue.keysOf(kind).keys());
    }

    /** The JSON Schema that editors complete campaign files from. */
    public static ObjectNode jsonSchema(Catalogue catalogue) {
        ObjectNode schema = Json.object()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "Towtank campaign")
                .put("type", "object");
        schema.putArray("required").add("kind");
        ArrayNode names = schema.putObject("properties").putObject("kind").putArray("enum");
        ArrayNode cases = schema.putArray("allOf");
        for (Kind kind : catalogue.kinds()) {
            names.add(kind.name());
            ObjectNode each = cases.addObject();
            each.putObject("if").putObject("properties").putObject("kind").put("const", kind.name());
            each.set("then", of(catalogue, kind.name()).jsonSchema());
        }
        return schema;
    }
}
