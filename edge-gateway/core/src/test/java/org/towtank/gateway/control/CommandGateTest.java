package org.towtank.gateway.control;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.events.GatewayAction;
import org.towtank.events.GatewayCommand;

class CommandGateTest {
    private static final long NOW = 1_800_000_000_000L;

    @TempDir
    Path folder;

    @Test
    void aFreshCommandPassesOnce() {
        CommandGate gate = gateAt(NOW);
        assertThatCode(() -> gate.admit(move("a", NOW, NOW + 5000))).doesNotThrowAnyException();
        assertThatThrownBy(() -> gate.admit(move("a", NOW, NOW + 5000))).hasMessageContaining("came before");
    }

    @Test
    void staleEarlyAndLongLivedCommandsAreRefused() {
        CommandGate gate = gateAt(NOW);
        assertThatThrownBy(() -> gate.admit(move("a", NOW - 9000, NOW - 2000)))
                .hasMessageContaining("expired 2.0 s ago");
        assertThatThrownBy(() -> gate.admit(move("b", NOW - 1, NOW + 5000)))
                .hasMessageContaining("before this gateway started");
        assertThatThrownBy(() -> gate.admit(move("c", NOW + 9000, NOW + 12_000)))
                .hasMessageContaining("Set the clocks");
        assertThatThrownBy(() -> gate.admit(move("d", NOW, Long.MAX_VALUE))).hasMessageContaining("more than a minute");
        assertThatThrownBy(() -> gate.admit(move(" ", NOW, NOW + 5000))).hasMessageContaining("needs an id");
    }

    @Test
    void aRestartDoesNotReviveACommandFromAClockThatIsAhead() {
        GatewayCommand obeyed = move("a", NOW + 4000, NOW + 20_000);
        GatewayCommand refused = move("b", NOW + 9000, NOW + 20_000);
        CommandGate gate = gateAt(NOW);
        gate.admit(obeyed);
        assertThatThrownBy(() -> gate.admit(refused)).hasMessageContaining("Set the clocks");

        assertThatThrownBy(() -> gateAt(NOW + 3000).admit(obeyed)).hasMessageContaining("came before");
        assertThatThrownBy(() -> gateAt(NOW + 8000).admit(refused)).hasMessageContaining("came before");
    }

    private CommandGate gateAt(long millis) {
        return new CommandGate(
                folder.resolve("commands.json"), Clock.fixed(Instant.ofEpochMilli(millis), ZoneOffset.UTC));
    }

    private static GatewayCommand move(String id, long issued, long expires) {
        return new GatewayCommand(id, GatewayAction.MOVE, "rudder", 10.0, null, "operator", issued, expires);
    }
}
