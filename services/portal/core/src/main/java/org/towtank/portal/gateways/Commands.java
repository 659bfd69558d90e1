package org.towtank.portal.gateways;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.Spelling;
import org.towtank.eventlog.EventWriter;
import org.towtank.events.CommandAnswered;
import org.towtank.events.GatewayAction;
import org.towtank.events.GatewayCommand;
import org.towtank.numerics.Refusal;
import org.towtank.schemas.TankId;
import org.towtank.schemas.Topic;

/** Sends commands to a tank's gateway, and waits for its answer. */
@Singleton
public class Commands {

    /** A motor must not start long after the button was pressed. */
    private static final Duration LIFE = Duration.ofSeconds(5);
    /** A stop that comes late is still wanted. */
    private static final Duration LIFE_OF_A_STOP = Duration.ofSeconds(55);

    private static final Duration PATIENCE = LIFE.plusSeconds(1);

    private final Gateways gateways;
    private final EventWriter writer;
    private final Clock clock;

    /**
     * @param action zero, arm, start, stop, move, abort (the emergency stop), reset or select
     * @param target for move, the axis; for select, the condition
     * @param value for move: a position or a speed, in the axis's unit
     * @param rate for move: the axis's unit per second, in place of the configured rate
     */
    public record Order(
            @Nullable String action,
            @Nullable String target,
            @Nullable Double value,
            @Nullable Double rate,
            @Nullable String author) {}

    /** @param outcome accepted, which means that the action has begun; refused; or unanswered */
    public record Answer(String command, String outcome, String message) {}

    Commands(Gateways gateways, EventWriter writer, Clock clock) {
        this.gateways = gateways;
        this.writer = writer;
        this.clock = clock;
    }

    /** A stop needs no author, and is sent even to a silent gateway. */
    public Answer send(TankId tank, Order order, String author) {
        GatewayAction action = action(order.action);
        boolean isStop = action == GatewayAction.STOP || action == GatewayAction.ABORT;
        if (!isStop) {
            check(tank, action, order, author);
        }
        long now = clock.millis();
        var command = new GatewayCommand(
                UUID.randomUUID().toString(),
                action,
                order.target == null ? "" : order.target.strip(),
                order.value,
                order.rate,
                author.isBlank() ? "an unnamed operator" : author,
                now,
                now + (isStop ? LIFE_OF_A_STOP : LIFE).toMillis());
        CompletableFuture<CommandAnswered> answer = gateways.expectAnswer(tank, command.getId());
        try {
            writer.append(tank, Topic.COMMANDS, command);
            return answer.thenApply(given -> new Answer(
                            command.getId(), given.getAccepted() ? "accepted" : "refused", given.getMessage()))
                    .completeOnTimeout(unanswered(command, isStop), PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
                    .join();
        } finally {
            answer.cancel(false);
        }
    }

    private void check(TankId tank, GatewayAction action, Order order, String author) {
        if (author.isBlank()) {
            throw new KeyRefusal("author", "give your name. The gateway records who commands it.");
        }
        if (action == GatewayAction.MOVE && (order.value == null || !Double.isFinite(order.value))) {
            throw new KeyRefusal("value", "give the position or speed to move to, as a number.");
        }
        if (order.rate != null && !(Double.isFinite(order.rate) && order.rate > 0)) {
            throw new KeyRefusal("rate", order.rate + " is not allowed. Give a number above 0, or none.");
        }
        if (!gateways.status(tank).live()) {
            throw Refusal.of(
                    "No gateway of tank %s is heard, so nothing was sent. Check that it runs and reaches Kafka.", tank);
        }
    }

    private static Answer unanswered(GatewayCommand command, boolean isStop) {
        return new Answer(
                command.getId(),
                "unanswered",
                isStop
                        ? "The gateway has not confirmed the stop. Use the emergency stop at the rig."
                        : "The gateway did not answer, and the command has expired. Look at its state before you repeat it.");
    }

    private static GatewayAction action(@Nullable String name) {
        List<String> names = Arrays.stream(GatewayAction.values())
                .map(action -> action.name().toLowerCase(Locale.ROOT))
                .toList();
        if (name == null || !names.contains(name)) {
            String given = name == null ? "" : name;
            throw new KeyRefusal("action", "\"" + given + "\" is not known. " + Spelling.suggest(given, names));
        }
        return GatewayAction.valueOf(name.toUpperCase(Locale.ROOT));
    }
}
