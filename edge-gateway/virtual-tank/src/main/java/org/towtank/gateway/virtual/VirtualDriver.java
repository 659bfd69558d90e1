package org.towtank.gateway.virtual;

import java.util.List;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.NumberShape;
import org.towtank.campaign.keys.Settings;
import org.towtank.gateway.devices.AxisSpec;
import org.towtank.gateway.devices.Device;
import org.towtank.gateway.devices.Driver;

/** The driver {@code virtual}: a simulated tank in place of all cards. */
public final class VirtualDriver implements Driver {
    @Override
    public String name() {
        return "virtual";
    }

    @Override
    public List<Key> keys() {
        Key axes = AxisSpec.axesKey(Key.pair("switches", "where the left and right limit switches are"));
        return List.of(
                Key.choice(
                                "rig",
                                "what is set up in the tank",
                                Rigs.all().stream().map(Rig::name).toArray(String[]::new))
                        .required(),
                Key.of("pace", "simulated seconds per real second", NumberShape.between(0.01, Demonstration.FLAT_OUT))
                        .orElse("1"),
                Key.of("seed", "of the noise", NumberShape.whole(0, Integer.MAX_VALUE))
                        .orElse("1"),
                Key.of(axes.name(), "further motors to practise with, which do not act on the rig", axes.shape()));
    }

    @Override
    public Device open(Settings settings) {
        Rig rig = Rigs.all().stream()
                .filter(each -> each.name().equals(settings.text("rig")))
                .findFirst()
                .orElseThrow();
        return new VirtualTank(rig, settings);
    }
}
