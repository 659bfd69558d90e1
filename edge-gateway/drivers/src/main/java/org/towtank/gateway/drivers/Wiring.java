package org.towtank.gateway.drivers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.towtank.campaign.keys.GroupShape;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.ListShape;
import org.towtank.campaign.keys.NumberShape;
import org.towtank.campaign.keys.Settings;
import org.towtank.events.Channel;
import org.towtank.events.SampleEncoding;

/** What the drivers' keys have in common: named things on numbered connectors, with ranges. */
public final class Wiring {
    private static final int LAST_ANALOG_INPUT = 255;

    private Wiring() {}

    public static Key name() {
        return Key.text("name", "the channel's name in a run").required();
    }

    /** The key {@code channels} of an analog card. */
    public static Key analogChannels(Key... driversOwn) {
        var channel = new GroupShape(List.of(
                name(),
                Key.of("input", "the card's input, from 0", NumberShape.whole(0, LAST_ANALOG_INPUT))
                        .required()));
        return Key.of(
                        "channels",
                        "the inputs to record",
                        new ListShape(channel.with(List.of(driversOwn)), 1, LAST_ANALOG_INPUT + 1))
                .required();
    }

    /** Single precision holds all the digits of a 24-bit converter. */
    public static Channel analogChannel(Settings item, String unit, double lowest, double highest) {
        return new Channel(item.text("name"), unit, SampleEncoding.FLOAT32, 1.0, 0.0, List.of(), lowest, highest);
    }

    /** Each item's connector, none of which may be used twice. */
    public static int[] connectors(List<Settings> items, String key) {
        Map<Integer, String> users = new HashMap<>();
        int[] connectors = new int[items.size()];
        for (int i = 0; i < connectors.length; i++) {
            Settings item = items.get(i);
            connectors[i] = (int) item.number(key);
            String other = users.put(connectors[i], item.text("name"));
            if (other != null) {
                throw new KeyRefusal(
                        item.at(key).path(), connectors[i] + " is already taken by " + other + ". Give each its own.");
            }
        }
        return connectors;
    }

    public static double[] range(Settings settings) {
        double[] range = settings.numbers("range");
        if (range[0] >= range[1]) {
            throw new KeyRefusal(
                    settings.at("range").path(), range[0] + " is not below " + range[1] + ". Give the lowest first.");
        }
        return range;
    }
}
