package org.towtank.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import org.towtank.schemas.TankId;

/** One campaign in the portal's list. */
public record CampaignListing(JsonNode json) {

    public TankId tank() {
        return new TankId(field("tank"));
    }

    public String id() {
        return field("campaign");
    }

    public String field(String name) {
        return json.path(name).asText("");
    }
}
