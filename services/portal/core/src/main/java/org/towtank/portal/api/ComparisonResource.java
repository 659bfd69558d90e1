package org.towtank.portal.api;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.towtank.portal.access.Caller;
import org.towtank.portal.view.Comparison;
import org.towtank.portal.view.Results;
import org.towtank.schemas.ResultId;

@Path("/api/v1/comparison")
public class ComparisonResource {
    private final Caller caller;
    private final Results results;

    ComparisonResource(Caller caller, Results results) {
        this.caller = caller;
        this.results = results;
    }

    @GET
    @Operation(summary = "How two results differ; a and b are their ids")
    public Comparison compare(@RestQuery @DefaultValue("") String a, @RestQuery @DefaultValue("") String b) {
        return Comparison.of(
                results.require(caller.visibleTanks(), new ResultId(a)),
                results.require(caller.visibleTanks(), new ResultId(b)));
    }
}
