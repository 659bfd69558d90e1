package org.towtank.system.speed;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.apache.avro.specific.SpecificRecord;
import org.towtank.eventlog.EventWriter;
import org.towtank.events.RunClosed;
import org.towtank.gateway.spool.Backlog;
import org.towtank.gateway.spool.Spool;
import org.towtank.schemas.TankId;

/** A gateway's way from finished blocks to acknowledgement: its spool, its backlog and its own producer. */
final class SpoolingGateway implements AutoCloseable {
    private final Spool spool;
    private final Backlog backlog;
    private final EventWriter writer;
    private final Thread publisher;
    private volatile boolean open = true;
    private volatile long lastPosition;

    SpoolingGateway(Map<String, Object> kafka, String tank, Path folder) {
        spool = Spool.open(folder, System.err::println);
        backlog = new Backlog(spool, Duration.ZERO, System.err::println);
        writer = new EventWriter(kafka);
        publisher = new Thread(() -> {
            while (open) {
                if (!backlog.drainSome(
                        events -> lastPosition = Math.max(lastPosition, writer.publish(new TankId(tank), events)))) {
                    LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
                }
            }
        });
        publisher.start();
    }

    void append(SpecificRecord event) {
        spool.append(event);
        if (event instanceof RunClosed) {
            spool.seal(() -> {});
        }
    }

    long backlogBytes() {
        return backlog.bytes();
    }

    /** Returns the journal position of the last event. */
    long awaitAcknowledged() {
        while (backlog.bytes() > 0) {
            if (!publisher.isAlive()) {
                throw new IllegalStateException("The publisher failed.");
            }
            LockSupport.parkNanos(1_000_000);
        }
        return lastPosition;
    }

    @Override
    public void close() {
        open = false;
        while (publisher.isAlive()) {
            LockSupport.parkNanos(1_000_000);
        }
        writer.close();
        spool.close();
    }
}
