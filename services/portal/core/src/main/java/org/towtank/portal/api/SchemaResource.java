package org.towtank.portal.api;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.towtank.engine.Catalogue;
import org.towtank.files.CampaignFileKeys;

@Path("/api/v1/campaign-schema")
public class SchemaResource {
    private final JsonNode schema;

    SchemaResource(Catalogue catalogue) {
        schema = CampaignFileKeys.jsonSchema(catalogue);
    }

    @GET
    @Operation(summary = "The JSON Schema of campaign files")
    public JsonNode schema() {
        return schema;
    }
}
