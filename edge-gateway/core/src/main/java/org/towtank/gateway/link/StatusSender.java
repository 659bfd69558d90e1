package org.towtank.gateway.link;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;
import org.towtank.eventlog.EventWriter;
import org.towtank.events.CommandAnswered;
import org.towtank.events.GatewayHeartbeat;
import org.towtank.schemas.TankId;
import org.towtank.schemas.Topic;

/** Sends heartbeats and answers, with a producer of its own so that they never queue behind samples. */
final class StatusSender extends Session {
    private static final System.Logger LOG = System.getLogger(StatusSender.class.getName());
    private static final Duration BEAT = Duration.ofSeconds(1);
    private static final Duration IDLE = Duration.ofMillis(20);
    private static final int MOST_WAITING_ANSWERS = 1000;

    private final Map<String, Object> connection;
    private final TankId tank;
    private final Supplier<GatewayHeartbeat> status;
    private final BlockingQueue<CommandAnswered> answers = new LinkedBlockingQueue<>(MOST_WAITING_ANSWERS);

    StatusSender(Map<String, Object> connection, TankId tank, Supplier<GatewayHeartbeat> status) {
        super("status");
        this.connection = connection;
        this.tank = tank;
        this.status = status;
    }

    /** Never waits. If Kafka has taken none of the last thousand, the answer is dropped. */
    void send(CommandAnswered answer) {
        if (!answers.offer(answer)) {
            failed("too many answers are waiting");
        }
    }

    @Override
    void work() {
        try (var writer = new EventWriter(connection)) {
            long due = System.nanoTime();
            while (isWanted()) {
                CommandAnswered answer = answers.peek();
                if (answer != null) {
                    writer.append(tank, Topic.STATUS, answer);
                    answers.remove();
                    due = System.nanoTime();
                } else if (System.nanoTime() - due >= 0) {
                    due = System.nanoTime() + BEAT.toNanos();
                    writer.append(tank, Topic.STATUS, status.get());
                } else {
                    pause(IDLE);
                }
            }
            writer.append(tank, Topic.STATUS, status.get());
        }
    }

    @Override
    void failed(String reason) {
        LOG.log(System.Logger.Level.DEBUG, "Cannot send the status: " + reason);
    }
}
