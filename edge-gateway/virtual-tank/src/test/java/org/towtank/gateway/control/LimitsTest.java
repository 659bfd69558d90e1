package org.towtank.gateway.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.events.AlarmCleared;
import org.towtank.events.AlarmRaised;
import org.towtank.events.AxisMoved;
import org.towtank.events.GatewayState;
import org.towtank.events.RunRole;

class LimitsTest {
    @TempDir
    Path folder;

    @Test
    void aMoveBeyondTheSoftLimitsOrRatesMovesNothing() {
        try (var trial = new Trial(folder, Trial.RUDDER_AND_PROPELLER, "")) {
            assertThat(trial.type("move rudder 35,5")).contains("35.5 deg is beyond the soft limits", "-35.0 to 35.0");
            assertThat(trial.type("move port -1501")).contains("beyond the soft limits");
            assertThat(trial.type("move rudder 10 3.5")).contains("up to 3.0");
            assertThat(trial.type("move rudder 10 0")).startsWith("Refused");
            assertThat(trial.type("move rudder NaN")).contains("not a number");
            assertThat(trial.type("move ruder 10")).contains("Did you mean \"rudder\"");
            assertThat(trial.type("mvoe rudder 10")).contains("Did you mean \"move\"");

            assertThat(trial.spooled(AxisMoved.class)).isEmpty();
        }
    }

    @Test
    void aLimitSwitchStopsEveryAxisAndAfterAResetAllowsOnlyTheWayOff() {
        try (var trial = new Trial(folder, Trial.RUDDER_AND_PROPELLER, "conditions: [{name: a}]")) {
            trial.type("move port 1000");
            trial.awaitAxis("port", 1000);
            trial.type("move rudder -30");
            trial.await(GatewayState.ALARM);
            trial.awaitAxis("port", 0);
            assertThat(trial.type("move port 100")).contains("rudder hit its left limit switch at -20.00 deg");

            assertThat(trial.type("reset")).contains("no alarm");
            assertThat(trial.type("move rudder -25")).contains("Move it the other way");
            assertThat(trial.type("arm")).contains("Move it off first");
            trial.type("move rudder 0");
            trial.awaitAxis("rudder", 0);
            trial.type("move rudder -30");
            trial.await(GatewayState.ALARM);

            assertThat(trial.spooled(AlarmRaised.class))
                    .extracting(AlarmRaised::getAlarm)
                    .containsExactly("left-limit", "left-limit");
            assertThat(trial.spooled(AlarmCleared.class)).hasSize(1);
        }
    }

    @Test
    void aLimitSwitchEndsTheProgrammeBeforeARunWithTheWrongAngle() {
        try (var trial = new Trial(
                folder, Trial.RUDDER_AND_PROPELLER, "conditions: [{name: a, rudder: -30, start: auto, seconds: 1}]")) {
            trial.type("arm");
            trial.await(GatewayState.ALARM);

            assertThat(trial.recordings(RunRole.RUN)).isEmpty();
        }
    }
}
