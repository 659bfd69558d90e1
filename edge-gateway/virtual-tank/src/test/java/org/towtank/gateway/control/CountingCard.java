package org.towtank.gateway.control;

import java.util.List;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.Settings;
import org.towtank.events.Channel;
import org.towtank.events.SampleEncoding;
import org.towtank.gateway.devices.Acquisition;
import org.towtank.gateway.devices.Device;
import org.towtank.gateway.devices.Driver;
import org.towtank.gateway.devices.InputDevice;
import org.towtank.gateway.devices.Overrun;

/** A card whose one channel is the sample's own number, delivered in reads of an awkward size. */
final class CountingCard implements Driver {
    @Override
    public String name() {
        return "counting";
    }

    @Override
    public List<Key> keys() {
        return List.of(
                Key.text("channel", "its name").orElse("n"),
                Key.positive("takes", "the rate that it takes, whatever it is asked"),
                Key.positive("overrunAt", "the first sample that is lost"),
                Key.flag("triggered", "whether the trigger comes at once, rather than never"));
    }

    @Override
    public Device open(Settings settings) {
        return new InputDevice() {
            @Override
            public List<Channel> channels() {
                return List.of(new Channel(
                        settings.text("channel"), "V", SampleEncoding.FLOAT64, 1.0, 0.0, List.of(), null, null));
            }

            @Override
            public Acquisition arm(double rateHz, Start start) {
                return new Counting(
                        settings.optionalNumber("takes").orElse(rateHz),
                        (long) settings.optionalNumber("overrunAt").orElse(Double.POSITIVE_INFINITY),
                        start == Start.AT_ONCE || settings.flag("triggered"));
            }

            @Override
            public void close() {}
        };
    }

    private static final class Counting implements Acquisition {
        private final double rateHz;
        private final long overrunAt;
        private final boolean isRunning;
        private long next;
        private boolean isEmpty = true;

        Counting(double rateHz, long overrunAt, boolean isRunning) {
            this.rateHz = rateHz;
            this.overrunAt = overrunAt;
            this.isRunning = isRunning;
        }

        @Override
        public double rateHz() {
            return rateHz;
        }

        @Override
        public int read(double[][] columns) {
            if (next == overrunAt) {
                throw new Overrun("The card's buffer filled.");
            }
            isEmpty = !isEmpty;
            int rows = isRunning && !isEmpty ? (int) Math.min(37, overrunAt - next) : 0;
            for (int row = 0; row < rows; row++) {
                columns[0][row] = (double) next++;
            }
            return rows;
        }

        @Override
        public void close() {}
    }
}
