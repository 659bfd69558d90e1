package org.towtank.portal.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.towtank.numerics.Refusal;
import org.towtank.portal.access.Caller;
import org.towtank.portal.actions.Intake;
import org.towtank.portal.actions.Receipt;
import org.towtank.schemas.EventStream;
import org.towtank.schemas.TankId;
import org.towtank.schemas.UnreadableEventException;

@Path("/api/v1/tanks")
public class TanksResource {
    private final Caller caller;
    private final Intake intake;

    public record Tank(TankId tank) {}

    TanksResource(Caller caller, Intake intake) {
        this.caller = caller;
        this.intake = intake;
    }

    @GET
    @Operation(summary = "The tanks")
    public List<Tank> list() {
        return caller.visibleTanks().stream().map(Tank::new).toList();
    }

    @POST
    @Path("{tank}/submissions")
    @Consumes(EventStream.MEDIA_TYPE)
    @Operation(summary = "Store one campaign, sent as events by towtank submit")
    public Receipt submit(TankId tank, @RestQuery @DefaultValue("") String author, File body) throws IOException {
        try {
            return intake.store(tank, visitor -> read(body, visitor), caller.author(author));
        } finally {
            Files.deleteIfExists(body.toPath());
        }
    }

    private static void read(File body, Consumer<SpecificRecord> visitor) {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(body.toPath()))) {
            EventStream.read(in, visitor);
        } catch (UnreadableEventException e) {
            throw Refusal.of(
                    "The body is not a stream of events (%s). Send it with \"towtank submit\".", e.getMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
