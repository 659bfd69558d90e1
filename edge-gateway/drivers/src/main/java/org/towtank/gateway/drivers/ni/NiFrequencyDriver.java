package org.towtank.gateway.drivers.ni;

import java.util.List;
import org.towtank.campaign.keys.GroupShape;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.NumberShape;
import org.towtank.campaign.keys.Settings;
import org.towtank.gateway.devices.Driver;
import org.towtank.gateway.devices.InputDevice;
import org.towtank.gateway.drivers.Wiring;

/** Frequency-output sensors and encoders on an NI card's clocked digital lines, as on the 6536. */
public final class NiFrequencyDriver implements Driver {
    @Override
    public String name() {
        return "ni-frequency";
    }

    @Override
    public List<Key> keys() {
        Key line = Key.of("line", "8 × port + line", NumberShape.whole(0, Integer.SIZE - 1))
                .required();
        Key range = Key.pair("range", "what a working sensor can give, [lowest, highest] Hz");
        var encoder = new GroupShape(List.of(
                Wiring.name(),
                line,
                Key.positive("pulsesPerMetre", "rising edges per metre of travel")
                        .required(),
                Key.positive("fastest", "m/s that the carriage never exceeds").required(),
                Key.positive("slowest", "m/s below which it counts as standing; by default 0.01")));
        return DaqmxInput.keys(
                "2",
                Key.list("channels", "the sensors", new GroupShape(List.of(Wiring.name(), line, range))),
                Key.list("encoders", "pulse trains to record as speeds", encoder),
                range,
                Key.of("clock", "how often the lines are sampled, Hz", NumberShape.between(1e3, 1e8))
                        .orElse("10000000"),
                Key.text("ports", "the ports that make up the lines").orElse("port0:3"),
                Key.choice("onFault", "what a dead or unreadable line does to the run", "fail", "blank")
                        .orElse("fail"));
    }

    @Override
    public InputDevice open(Settings settings) {
        return new DaqmxInput(settings, new Frequencies(settings));
    }
}
