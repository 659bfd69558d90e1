package org.towtank.portal.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.towtank.portal.access.Caller;
import org.towtank.portal.gateways.Commands;
import org.towtank.portal.gateways.GatewayStatus;
import org.towtank.portal.gateways.Gateways;
import org.towtank.portal.traces.LiveTraces;
import org.towtank.portal.view.NotFound;
import org.towtank.schemas.TankId;

@Path("/api/v1/tanks/{tank}/gateway")
@Produces(MediaType.APPLICATION_JSON)
public class GatewayResource {

    private final Caller caller;
    private final Gateways gateways;
    private final Commands commands;
    private final LiveTraces traces;

    GatewayResource(Caller caller, Gateways gateways, Commands commands, LiveTraces traces) {
        this.caller = caller;
        this.gateways = gateways;
        this.commands = commands;
        this.traces = traces;
    }

    @GET
    @Operation(summary = "The gateway's state, alarms, axes, programme and backlog, as last heard")
    public GatewayStatus status(TankId tank) {
        if (!caller.visibleTanks().contains(tank)) {
            throw new NotFound("There is no tank " + tank + ".");
        }
        return gateways.status(tank);
    }

    @GET
    @Path("trace")
    @Operation(summary = "The raw traces of the run being recorded, or else of the last; 204 if there is none")
    public LiveTraces.@Nullable LiveTrace trace(TankId tank) {
        GatewayStatus.Report report = status(tank).report();
        return report == null
                ? null
                : traces.newest(tank, report.campaign(), report.run()).orElse(null);
    }

    @POST
    @Path("commands")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Give a command and wait for its outcome: accepted, refused or unanswered")
    public Commands.Answer command(TankId tank, Commands.@Nullable Order body) {
        Commands.Order order = Bodies.required(body);
        return commands.send(status(tank).tank(), order, caller.author(order.author()));
    }
}
