package org.towtank.cli.client;

import com.fasterxml.jackson.databind.JsonNode;

/** One campaign in the portal's list. */
public record CampaignListing(JsonNode json) {

    public String tank() {
        return field("tank");
    }

    public String id() {
        return field("campaign");
    }

    public String field(String name) {
        return json.path(name).asText("");
    }
}
