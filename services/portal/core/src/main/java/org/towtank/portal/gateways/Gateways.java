package org.towtank.portal.gateways;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.specific.SpecificRecord;
import org.towtank.events.CommandAnswered;
import org.towtank.events.GatewayHeartbeat;
import org.towtank.schemas.TankId;

/** What this replica has heard from the gateways. It is kept in memory only, since it is out of date in a second. */
@Singleton
public class Gateways {

    /** Five heartbeats. */
    private static final Duration SILENCE = Duration.ofSeconds(5);

    private final Clock clock;
    private final Map<TankId, Heard> heartbeats = new ConcurrentHashMap<>();
    private final Map<Question, CompletableFuture<CommandAnswered>> awaited = new ConcurrentHashMap<>();

    private record Heard(Instant at, GatewayStatus.Report report) {}

    private record Question(TankId tank, String command) {}

    Gateways(Clock clock) {
        this.clock = clock;
    }

    public GatewayStatus status(TankId tank) {
        Heard heard = heartbeats.get(tank);
        if (heard == null) {
            return new GatewayStatus(tank, "absent", false, null, null);
        }
        boolean live = clock.instant().isBefore(heard.at.plus(SILENCE));
        return new GatewayStatus(tank, live ? heard.report.state() : "silent", live, heard.at, heard.report);
    }

    void hear(TankId tank, SpecificRecord event, Instant at) {
        if (event instanceof GatewayHeartbeat beat) {
            heartbeats.put(tank, new Heard(at, GatewayStatus.Report.of(beat)));
        } else if (event instanceof CommandAnswered answer) {
            CompletableFuture<CommandAnswered> waiting = awaited.get(new Question(tank, answer.getCommand()));
            if (waiting != null) {
                waiting.complete(answer);
            }
        }
    }

    /** To be asked before the command is sent. Cancelling the future ends the wait. */
    CompletableFuture<CommandAnswered> expectAnswer(TankId tank, String command) {
        var question = new Question(tank, command);
        var answer = new CompletableFuture<CommandAnswered>();
        awaited.put(question, answer);
        var unused = answer.whenComplete((given, failure) -> awaited.remove(question));
        return answer;
    }
}
