package org.towtank.gateway.virtual;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Settings;
import org.towtank.events.Channel;
import org.towtank.gateway.devices.Acquisition;
import org.towtank.gateway.devices.Axis;
import org.towtank.gateway.devices.AxisSpec;
import org.towtank.gateway.devices.InputDevice;
import org.towtank.gateway.devices.MotionDevice;
import org.towtank.gateway.devices.Simulation;
import org.towtank.gateway.devices.TankClock;

/** A rig behind the interfaces of real cards: it coerces the rate, withholds samples until the trigger, and clips. */
final class VirtualTank implements InputDevice, MotionDevice, Simulation {
    /** The sample clock divides a timebase of 10 MHz. */
    private static final long TIMEBASE_NANOS = 100;

    private final Rig rig;
    private final List<Channel> channels;
    private final VirtualClock clock;
    private final int seed;
    private final List<VirtualAxis> axes = new ArrayList<>();
    private Settings entry = Settings.of(Json.object());
    private boolean isZero = true;

    VirtualTank(Rig rig, Settings settings) {
        this.rig = rig;
        channels = rig.channels();
        clock = new VirtualClock(settings.number("pace"));
        seed = (int) settings.number("seed");
        rig.axes().forEach(spec -> axes.add(new VirtualAxis(spec, clock)));
        settings.list("axes")
                .forEach(axis -> axes.add(new VirtualAxis(AxisSpec.of(axis), clock, axis.numbers("switches"))));
    }

    @Override
    public List<Channel> channels() {
        return channels;
    }

    @Override
    public List<Axis> axes() {
        return List.copyOf(axes);
    }

    @Override
    public TankClock clock() {
        return clock;
    }

    @Override
    public void prepare(Settings entry, boolean isZero) {
        this.entry = entry;
        this.isZero = isZero;
    }

    @Override
    public Acquisition arm(double rateHz, Start start) {
        return new Sampling(TIMEBASE_NANOS * Math.round(1e9 / rateHz / TIMEBASE_NANOS), start);
    }

    @Override
    public void close() {
        axes.forEach(Axis::emergencyStop);
    }

    private final class Sampling implements Acquisition {
        private final long armedNanos = clock.nanos();
        private final long periodNanos;
        private final Rig.Signals signals;
        private final double[] row = new double[channels.size()];
        /** Since arming. */
        private long nextNanos;

        Sampling(long periodNanos, Start start) {
            this.periodNanos = periodNanos;
            String scene = Json.digest(Json.object()
                    .put("seed", seed)
                    .put("isZero", isZero)
                    .put("name", entry.node().path("name").asText()));
            var random = new Random(Long.parseUnsignedLong(scene.substring(0, 16), 16));
            signals = rig.begin(new Rig.Scene(entry, isZero, random, this::axisValue));
            nextNanos = start == Start.AT_ONCE ? 0 : Math.round(signals.triggerTime() * 1e9);
        }

        @Override
        public double rateHz() {
            return 1e9 / periodNanos;
        }

        @Override
        public int read(double[][] columns) {
            long elapsed = clock.nanos() - armedNanos;
            int rows = 0;
            for (; rows < columns[0].length && nextNanos <= elapsed; rows++, nextNanos += periodNanos) {
                signals.sample(nextNanos / 1e9, row);
                for (int channel = 0; channel < row.length; channel++) {
                    columns[channel][rows] = clipped(row[channel], channels.get(channel));
                }
            }
            return rows;
        }

        @Override
        public void close() {
            nextNanos = Long.MAX_VALUE;
        }

        private double axisValue(String name) {
            return axes.stream()
                    .filter(axis -> axis.spec().name().equals(name))
                    .findFirst()
                    .orElseThrow()
                    .valueAt(armedNanos + nextNanos);
        }

        private static double clipped(double value, Channel channel) {
            return channel.getLowest() == null || channel.getHighest() == null
                    ? value
                    : Math.max(channel.getLowest(), Math.min(channel.getHighest(), value));
        }
    }
}
