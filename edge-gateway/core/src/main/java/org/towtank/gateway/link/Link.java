package org.towtank.gateway.link;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.towtank.events.CommandAnswered;
import org.towtank.events.GatewayCommand;
import org.towtank.events.GatewayHeartbeat;
import org.towtank.gateway.spool.Backlog;
import org.towtank.schemas.TankId;

/** All of the gateway's dealings with Kafka. They run on their own threads, and nothing else ever waits for them. */
public final class Link implements AutoCloseable {
    private static final Duration LAST_WORDS = Duration.ofSeconds(1);

    /** The gateway, as the link sees it. */
    public interface Station {
        GatewayHeartbeat status();

        CommandAnswered answer(GatewayCommand command);
    }

    private final List<Session> sessions;

    /** @param connection Kafka client settings */
    public Link(Map<String, Object> connection, TankId tank, Backlog backlog, Station station, Consumer<String> notes) {
        var sender = new StatusSender(connection, tank, station::status);
        long started = station.status().getStartedEpochMillis();
        sessions = List.of(
                new Publisher(connection, tank, backlog, notes),
                new CommandListener(connection, tank, started, command -> sender.send(station.answer(command))),
                sender);
        sessions.forEach(Session::start);
    }

    @Override
    public void close() {
        sessions.forEach(Session::requestEnd);
        sessions.forEach(session -> session.awaitEnd(LAST_WORDS));
    }
}
