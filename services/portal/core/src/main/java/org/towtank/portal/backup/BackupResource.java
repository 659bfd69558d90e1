package org.towtank.portal.backup;

import jakarta.annotation.PreDestroy;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.towtank.backup.Cut;
import org.towtank.backup.KafkaLog;
import org.towtank.numerics.Refusal;
import org.towtank.wiring.SharedBeans;

/** The whole log out and in, for {@code towtank backup} and {@code towtank restore}. Cluster admins only. */
@Path(BackupResource.PATH)
public class BackupResource {
    static final String PATH = "/api/v1/backup";
    private static final String AVRO = "application/avro";

    private final KafkaLog log;

    BackupResource(SharedBeans kafka) {
        log = new KafkaLog(kafka.connection());
    }

    @PreDestroy
    void close() {
        log.close();
    }

    @GET
    @Operation(summary = "Where each topic ends, taken so that the journals point to nothing beyond")
    public Cut cut() {
        return log.cut();
    }

    @GET
    @Path("topics/{topic}")
    @Produces(AVRO)
    @Operation(summary = "About 16 MB of a topic's records, as an Avro container file")
    public byte[] read(String topic, @RestQuery long from, @RestQuery long to) {
        return log.read(topic, from, to);
    }

    @POST
    @Path("restores/{backup}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Begin or resume a restore into this empty installation")
    public Cut begin(String backup, @Nullable Cut wanted) throws InterruptedException {
        if (wanted == null) {
            throw new Refusal("The body must say where the backup's topics end. Restore with \"towtank restore\".");
        }
        return log.beginRestore(backup, wanted);
    }

    @POST
    @Path("restores/{backup}/records")
    @Consumes(AVRO)
    @Operation(summary = "Put one file's records at their offsets")
    public void restore(String backup, byte[] file) {
        log.restore(backup, file);
    }

    @POST
    @Path("restores/{backup}/finish")
    @Consumes(AVRO)
    @Operation(summary = "Add the backup's tokens, and let the services go on")
    public void finish(String backup, byte[] tokens) throws InterruptedException {
        log.finishRestore(backup, tokens);
    }
}
