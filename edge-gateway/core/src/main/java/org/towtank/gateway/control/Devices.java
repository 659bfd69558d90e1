package org.towtank.gateway.control;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.Settings;
import org.towtank.events.Channel;
import org.towtank.gateway.acquisition.MergedAcquisition;
import org.towtank.gateway.control.GatewayConfig.DeviceConfig;
import org.towtank.gateway.devices.Acquisition;
import org.towtank.gateway.devices.Axis;
import org.towtank.gateway.devices.Device;
import org.towtank.gateway.devices.DeviceException;
import org.towtank.gateway.devices.InputDevice;
import org.towtank.gateway.devices.MotionDevice;
import org.towtank.gateway.devices.Simulation;
import org.towtank.gateway.devices.TankClock;
import org.towtank.gateway.programme.Equipment;

/** A gateway's open devices, taken as one. */
final class Devices implements AutoCloseable {
    private final List<Device> open = new ArrayList<>();
    private final Consumer<String> notes;

    private Devices(Consumer<String> notes) {
        this.notes = notes;
    }

    static Devices open(List<DeviceConfig> configs, Consumer<String> notes) {
        var devices = new Devices(notes);
        try {
            for (DeviceConfig config : configs) {
                devices.open.add(config.driver().open(config.settings()));
                devices.requireFit(config.settings().path());
            }
            return devices;
        } catch (RuntimeException e) {
            devices.close();
            throw e;
        }
    }

    Equipment equipment() {
        return new Equipment(
                all(InputDevice.class).stream()
                        .flatMap(input -> input.channels().stream())
                        .toList(),
                axes().stream().map(Axis::spec).toList());
    }

    List<Axis> axes() {
        return all(MotionDevice.class).stream()
                .flatMap(card -> card.axes().stream())
                .toList();
    }

    TankClock clock() {
        return all(Simulation.class).stream().map(Simulation::clock).findFirst().orElse(TankClock.REAL);
    }

    Acquisition arm(Settings entry, boolean isZero, double rateHz, InputDevice.Start start) {
        all(Simulation.class).forEach(simulation -> simulation.prepare(entry, isZero));
        List<InputDevice> inputs = all(InputDevice.class);
        return inputs.size() == 1 ? inputs.get(0).arm(rateHz, start) : MergedAcquisition.arm(inputs, rateHz, start);
    }

    /** One card that fails to close does not keep the others running. */
    @Override
    public void close() {
        for (Device device : open) {
            try {
                device.close();
            } catch (DeviceException e) {
                notes.accept("A card did not close: " + e.getMessage());
            }
        }
        open.clear();
    }

    private <D> List<D> all(Class<D> type) {
        return open.stream().filter(type::isInstance).map(type::cast).toList();
    }

    private void requireFit(String path) {
        if (open.size() > 1 && !all(Simulation.class).isEmpty()) {
            throw new KeyRefusal(path, "the virtual tank keeps its own time, so it must be the only device.");
        }
        Equipment equipment = equipment();
        requireUnique(equipment.channels().stream().map(Channel::getName).toList(), "channels", path);
        requireUnique(equipment.axes().stream().map(axis -> axis.name()).toList(), "axes", path);
    }

    private static void requireUnique(List<String> names, String what, String path) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new KeyRefusal(path, "two " + what + " are named \"" + name + "\". Rename one.");
            }
        }
    }
}
