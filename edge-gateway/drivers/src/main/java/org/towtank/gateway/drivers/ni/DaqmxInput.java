package org.towtank.gateway.drivers.ni;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.NumberShape;
import org.towtank.campaign.keys.Settings;
import org.towtank.events.Channel;
import org.towtank.gateway.devices.Acquisition;
import org.towtank.gateway.devices.InputDevice;
import org.towtank.gateway.drivers.Cleanup;
import org.towtank.gateway.drivers.VendorLibrary;

/** An NI card. Each acquisition gets a task of its own, so none inherits a trigger or a fault. */
final class DaqmxInput implements InputDevice {
    /** What analog and frequency input do differently. */
    interface Measurement {
        List<Channel> channels();

        void addChannels(DaqmxTask task);

        /** Sets the task's clock, and returns what will read it. */
        Acquisition prepare(DaqmxTask task, double rateHz);
    }

    private final Daqmx api;
    private final Settings settings;
    private final Measurement measurement;
    private @Nullable DaqmxTask latest;

    /** Tries the channels on the card, so that a wrong config fails before the first run. */
    DaqmxInput(Settings settings, Measurement measurement) {
        this.settings = settings;
        this.measurement = measurement;
        api = Daqmx.LIBRARY.load(Daqmx.class, settings);
        try (var trial = new DaqmxTask(api, settings)) {
            measurement.addChannels(trial);
        }
    }

    static List<Key> keys(String usualBufferSeconds, Key... driversOwn) {
        List<Key> keys = new ArrayList<>(List.of(driversOwn));
        keys.add(Key.text("device", "the card's name in NI MAX").orElse("Dev1"));
        keys.add(Key.text("trigger", "the terminal that the start pulse is wired to")
                .orElse("PFI0"));
        keys.add(Key.of("bufferSeconds", "how long the PC may stall without a loss", NumberShape.between(0.1, 600))
                .orElse(usualBufferSeconds));
        keys.add(VendorLibrary.key());
        return keys;
    }

    @Override
    public List<Channel> channels() {
        return measurement.channels();
    }

    @Override
    public Acquisition arm(double rateHz, Start start) {
        var task = new DaqmxTask(api, settings);
        latest = task;
        try {
            measurement.addChannels(task);
            Acquisition acquisition = measurement.prepare(task, rateHz);
            task.start(start);
            return acquisition;
        } catch (RuntimeException failure) {
            throw Cleanup.after(failure, task::close);
        }
    }

    @Override
    public void close() {
        if (latest != null) {
            latest.close();
        }
    }
}
