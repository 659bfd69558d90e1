package org.towtank.portal.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.portal.access.GatewayAccounts;
import org.towtank.portal.actions.Tanks;
import org.towtank.schemas.TankId;

@Path("/api/v1/tanks")
public class NewTankResource {
    private final Tanks tanks;
    private final GatewayAccounts accounts;

    /** @param newPassword whether an account that the tank's gateway has already may be replaced */
    public record NewTank(@Nullable TankId tank, boolean newPassword) {}

    /** @param kafka client settings, with a password that is shown this once */
    public record GatewayConnection(TankId tank, Map<String, String> kafka) {}

    NewTankResource(Tanks tanks, GatewayAccounts accounts) {
        this.tanks = tanks;
        this.accounts = accounts;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Add a tank: its topics, and its gateway's Kafka account. For cluster admins")
    public GatewayConnection add(@Nullable NewTank body) {
        NewTank wanted = Bodies.required(body);
        TankId tank = wanted.tank();
        if (tank == null) {
            throw new KeyRefusal("tank", "is missing. Give the new tank's id.");
        }
        tanks.ensure(tank);
        return new GatewayConnection(tank, accounts.open(tank, wanted.newPassword()));
    }
}
