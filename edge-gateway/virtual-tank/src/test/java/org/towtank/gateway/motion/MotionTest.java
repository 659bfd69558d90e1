package org.towtank.gateway.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.towtank.events.AlarmRaised;
import org.towtank.gateway.devices.Axis;
import org.towtank.gateway.devices.AxisSpec;
import org.towtank.gateway.devices.DeviceException;
import org.towtank.gateway.devices.TankClock;

/** Faults that the virtual tank's motors never have. */
class MotionTest {
    private final Puppet first = new Puppet("first");
    private final Puppet second = new Puppet("second");
    private final List<String> notes = new ArrayList<>();
    private double now;
    private final TankClock clock = new TankClock() {
        @Override
        public double seconds() {
            return now;
        }

        @Override
        public void sleep(Duration duration) {}
    };
    private final Motion motion = new Motion(List.of(first, second), clock, "", notes::add);

    @Test
    void anAxisThatRunsPastItsSoftLimitStopsAll() {
        motion.move("first", 30, null);
        first.state = new Axis.State(36, false, Set.of());
        motion.poll();

        assertThat(motion.alarms()).extracting(AlarmRaised::getAlarm).containsExactly("soft-limit");
        assertThat(second.wasHalted).isTrue();
    }

    @Test
    void anAxisThatBeginsOutsideItsLimitsMayComeBack() {
        first.state = new Axis.State(40, true, Set.of());
        motion.move("first", 0, null);
        first.state = new Axis.State(39, false, Set.of());
        motion.poll();

        assertThat(motion.alarms()).isEmpty();
    }

    @Test
    void anAxisThatStopsShortNeverCountsAsThere() {
        motion.move("first", 30, null);
        first.state = new Axis.State(25, true, Set.of());
        now = 20;
        motion.poll();
        assertThat(motion.isBusy()).isTrue();
        now = 40;
        motion.poll();

        assertThat(motion.firstAlarm()).contains("first did not reach its target at 25.00 deg");
    }

    @Test
    void aCardThatStopsAnsweringDoesNotKeepTheOthersRunning() {
        first.isDead = true;
        motion.poll();

        assertThat(second.wasHalted).isTrue();
        assertThat(motion.readings().get(0).getValue()).isNull();
        assertThat(notes).anyMatch(note -> note.contains("first may still be moving"));
    }

    @Test
    void aResetIsRefusedWhileTheCauseRemains() {
        first.state = new Axis.State(0, true, Set.of(Axis.Alarm.DRIVE));
        motion.poll();
        assertThatThrownBy(motion::reset).hasMessageContaining("first has a drive fault");

        first.state = new Axis.State(0, true, Set.of());
        motion.poll();
        assertThat(motion.alarms()).hasSize(1);
        motion.reset();
        assertThat(motion.alarms()).isEmpty();
    }

    private static final class Puppet implements Axis {
        final AxisSpec spec;
        State state = new State(0, true, Set.of());
        boolean isDead;
        boolean wasHalted;

        Puppet(String name) {
            spec = new AxisSpec(name, AxisSpec.Mode.POSITION, "deg", -35, 35, 2, 3);
        }

        @Override
        public AxisSpec spec() {
            return spec;
        }

        @Override
        public void moveTo(double position, double speed) {}

        @Override
        public void runAt(double speed) {}

        @Override
        public void stop() {}

        @Override
        public void emergencyStop() {
            wasHalted = state() != null;
        }

        @Override
        public void reset() {}

        @Override
        public State state() {
            if (isDead) {
                throw new DeviceException("The card does not answer.");
            }
            return state;
        }
    }
}
