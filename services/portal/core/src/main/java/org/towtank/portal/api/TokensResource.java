package org.towtank.portal.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.towtank.portal.access.Tokens;

@Path("/api/v1/tokens")
public class TokensResource {
    private final Tokens tokens;

    TokensResource(Tokens tokens) {
        this.tokens = tokens;
    }

    @GET
    @Operation(summary = "The valid tokens of the tanks that you administer, without their secrets")
    public List<Tokens.Token> list() {
        return tokens.list();
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Make a token; its secret is shown this once")
    public Tokens.NewToken create(Tokens.@Nullable TokenRequest body) {
        return tokens.create(Bodies.required(body));
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Revoke a token, and end the sessions that were begun with it")
    public void revoke(String id) {
        tokens.revoke(id);
    }
}
