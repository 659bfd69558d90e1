package org.towtank.gateway.drivers.contec;

import java.util.List;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.NumberShape;
import org.towtank.campaign.keys.Settings;
import org.towtank.gateway.devices.Driver;
import org.towtank.gateway.devices.InputDevice;
import org.towtank.gateway.drivers.VendorLibrary;
import org.towtank.gateway.drivers.Wiring;

/** Analog input on a CONTEC board. */
public final class ContecDriver implements Driver {
    @Override
    public String name() {
        return "contec-analog";
    }

    @Override
    public List<Key> keys() {
        return List.of(
                Key.text("device", "the board's name in CONTEC's utility").orElse("AIO000"),
                Wiring.analogChannels(),
                Key.pair("range", "of every input, [lowest, highest]; by default [-10, 10]"),
                Key.choice("unit", "of the range", "V", "mA").orElse("V"),
                Key.flag("fixedRange", "whether the range is fixed or set by jumpers, so not to be sent to the board"),
                Key.of("bits", "the converter's resolution", NumberShape.whole(8, 24))
                        .orElse("16"),
                Key.choice("wiring", "by default the board's own", "single-ended", "differential"),
                Key.choice("triggerEdge", "falling for a board with no rising start", "rising", "falling")
                        .orElse("rising"),
                Key.positive("clockStep", "µs; only whole multiples of this are asked for as the period")
                        .orElse("1"),
                VendorLibrary.key());
    }

    @Override
    public InputDevice open(Settings settings) {
        return ContecInput.open(settings);
    }
}
