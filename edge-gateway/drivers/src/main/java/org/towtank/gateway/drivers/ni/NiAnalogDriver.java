package org.towtank.gateway.drivers.ni;

import java.util.List;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.Settings;
import org.towtank.gateway.devices.Driver;
import org.towtank.gateway.devices.InputDevice;
import org.towtank.gateway.drivers.Wiring;

/** Analog input on an NI card. */
public final class NiAnalogDriver implements Driver {
    @Override
    public String name() {
        return "ni-analog";
    }

    @Override
    public List<Key> keys() {
        Key range = Key.pair("range", "one of the card's ranges, [lowest, highest] V; by default [-10, 10]");
        Key wiring = Key.choice(
                "wiring",
                "by default the card's own",
                "differential",
                "single-ended",
                "non-referenced",
                "pseudo-differential");
        return DaqmxInput.keys("10", Wiring.analogChannels(range, wiring), range, wiring);
    }

    @Override
    public InputDevice open(Settings settings) {
        return new DaqmxInput(settings, new Voltages(settings));
    }
}
