package org.towtank.gateway.virtual;

import java.util.EnumSet;
import java.util.Set;
import org.towtank.gateway.devices.Axis;
import org.towtank.gateway.devices.AxisSpec;

/** A motor whose position or speed goes to its target at a constant rate, unless a limit switch is in the way. */
final class VirtualAxis implements Axis {
    private record Leg(long startNanos, double from, double to, double rate) {
        double at(long nanos) {
            double covered = rate * Math.max(0, nanos - startNanos) / 1e9;
            return covered >= Math.abs(to - from) ? to : from + Math.copySign(covered, to - from);
        }
    }

    private final AxisSpec spec;
    private final VirtualClock clock;
    private final double leftSwitch;
    private final double rightSwitch;
    private volatile Leg leg;

    /** @param switches the positions of the left and the right one; empty if it has none */
    VirtualAxis(AxisSpec spec, VirtualClock clock, double... switches) {
        this.spec = spec;
        this.clock = clock;
        leftSwitch = switches.length == 0 ? Double.NEGATIVE_INFINITY : switches[0];
        rightSwitch = switches.length == 0 ? Double.POSITIVE_INFINITY : switches[1];
        leg = new Leg(0, 0, 0, spec.rate());
    }

    double valueAt(long nanos) {
        return leg.at(nanos);
    }

    @Override
    public AxisSpec spec() {
        return spec;
    }

    @Override
    public void moveTo(double position, double speed) {
        head(Math.max(leftSwitch, Math.min(rightSwitch, position)), speed);
    }

    @Override
    public void runAt(double speed) {
        head(speed, spec.rate());
    }

    @Override
    public void stop() {
        head(restingValue(), spec.rate());
    }

    @Override
    public void emergencyStop() {
        double rest = restingValue();
        leg = new Leg(clock.nanos(), rest, rest, spec.rate());
    }

    @Override
    public void reset() {
        // Its switches do not latch.
    }

    @Override
    public State state() {
        Leg now = leg;
        double value = now.at(clock.nanos());
        Set<Alarm> alarms = EnumSet.noneOf(Alarm.class);
        if (value <= leftSwitch) {
            alarms.add(Alarm.LEFT_LIMIT);
        }
        if (value >= rightSwitch) {
            alarms.add(Alarm.RIGHT_LIMIT);
        }
        return new State(value, value == now.to(), alarms);
    }

    private double restingValue() {
        return spec.mode() == AxisSpec.Mode.SPEED ? 0 : valueAt(clock.nanos());
    }

    private void head(double target, double rate) {
        long now = clock.nanos();
        leg = new Leg(now, valueAt(now), target, rate);
    }
}
