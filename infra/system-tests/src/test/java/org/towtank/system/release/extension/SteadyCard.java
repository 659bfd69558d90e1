package org.towtank.system.release.extension;

import java.util.Arrays;
import java.util.List;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.Settings;
import org.towtank.events.Channel;
import org.towtank.events.SampleEncoding;
import org.towtank.gateway.devices.Acquisition;
import org.towtank.gateway.devices.Device;
import org.towtank.gateway.devices.Driver;
import org.towtank.gateway.devices.InputDevice;
import org.towtank.gateway.devices.TankClock;

/** A third party's driver, written against 0.1.0: a card that always reads the same. Never edit it. */
public final class SteadyCard implements Driver {
    @Override
    public String name() {
        return "steady-card";
    }

    @Override
    public List<Key> keys() {
        return List.of(Key.number("newtons", "what it reads").required());
    }

    @Override
    public Device open(Settings settings) {
        return new Input(settings.number("newtons"));
    }

    private record Input(double newtons) implements InputDevice {
        @Override
        public List<Channel> channels() {
            return List.of(new Channel("pull", "N", SampleEncoding.FLOAT64, 1.0, 0.0, List.of(), null, null));
        }

        @Override
        public Acquisition arm(double rateHz, Start start) {
            double began = TankClock.REAL.seconds();
            return new Acquisition() {
                private long given;

                @Override
                public double rateHz() {
                    return rateHz;
                }

                @Override
                public int read(double[][] columns) {
                    long taken = (long) ((TankClock.REAL.seconds() - began) * rateHz);
                    int rows = (int) Math.min(taken - given, columns[0].length);
                    Arrays.fill(columns[0], 0, rows, newtons);
                    given += rows;
                    return rows;
                }

                @Override
                public void close() {}
            };
        }

        @Override
        public void close() {}
    }
}
