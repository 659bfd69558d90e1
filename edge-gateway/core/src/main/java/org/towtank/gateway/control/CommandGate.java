package org.towtank.gateway.control;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import org.towtank.campaign.keys.Json;
import org.towtank.events.GatewayAction;
import org.towtank.events.GatewayCommand;
import org.towtank.gateway.spool.DurableFiles;
import org.towtank.numerics.Refusal;

/** Lets a command from the topic through once, and only while it is fresh. Used by one thread. */
final class CommandGate {
    private static final int FORMAT = 1;
    private static final int LONGEST_ID = 200;
    private static final long LONGEST_LIFE_MILLIS = Duration.ofMinutes(1).toMillis();
    private static final long CLOCK_TOLERANCE_MILLIS = Duration.ofSeconds(5).toMillis();
    /** Ids outlive their commands, in case the clock is set back. */
    private static final long MEMORY_MILLIS = Duration.ofHours(2).toMillis();

    private final Path file;
    private final Clock clock;
    private final long started;
    private final ObjectNode saved = Json.object().put("format", FORMAT);
    private final ObjectNode expiries = saved.putObject("expiries");

    CommandGate(Path file, Clock clock) {
        this.file = file;
        this.clock = clock;
        started = clock.millis();
        try {
            if (Files.exists(file)
                    && Json.parseObject(Files.readString(file)).get("expiries") instanceof ObjectNode known) {
                expiries.setAll(known);
            }
        } catch (IOException | Refusal e) {
            throw Refusal.of("%s cannot be read (%s). Delete it, and start again in a minute.", file, e.getMessage());
        }
    }

    long startedEpochMillis() {
        return started;
    }

    /** @throws Refusal if the command must not be obeyed. Its id is spent either way. */
    void admit(GatewayCommand command) {
        String id = command.getId();
        long now = clock.millis();
        long issued = command.getIssuedEpochMillis();
        long expires = command.getExpiresEpochMillis();
        if (id.isBlank() || id.length() > LONGEST_ID) {
            throw Refusal.of("A command needs an id of 1 to %d characters.", LONGEST_ID);
        }
        if (expiries.has(id)) {
            throw Refusal.of("Command %s came before, and is not obeyed again.", id);
        }
        if (now > expires) {
            throw Refusal.of("It expired %.1f s ago. Give it again if it still holds.", (now - (double) expires) / 1e3);
        }
        remember(command, now);
        if (issued < started) {
            throw new Refusal("It was issued before this gateway started. Give it again if it still holds.");
        }
        if (issued > now + CLOCK_TOLERANCE_MILLIS) {
            throw Refusal.of("It is dated %.0f s ahead of the gateway's clock. Set the clocks.", (issued - now) / 1e3);
        }
        if (expires - issued > LONGEST_LIFE_MILLIS) {
            throw new Refusal("It would hold for more than a minute. Give it a nearer expiry.");
        }
    }

    /** A stop moves nothing, so it does not wait for the disk. */
    private void remember(GatewayCommand command, long now) {
        expiries.properties().removeIf(known -> known.getValue().asLong() < now - MEMORY_MILLIS);
        expiries.put(command.getId(), command.getExpiresEpochMillis());
        if (command.getAction() != GatewayAction.STOP && command.getAction() != GatewayAction.ABORT) {
            DurableFiles.replace(file, saved.toString());
        }
    }
}
