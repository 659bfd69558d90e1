package org.towtank.extrapolation.setup;

import java.util.OptionalDouble;
import org.towtank.campaign.keys.KeyRefusal;
import org.towtank.campaign.keys.Settings;

/** What a resistance campaign says of the model, the tank and the methods. */
public record Setup(Hull model, Basin basin, Options options) {

    public static Setup of(Settings campaign) {
        return new Setup(
                Hull.of(campaign.at("model")), Basin.of(campaign.at("basin")), Options.of(campaign.at("options")));
    }

    /** @throws KeyRefusal if a key that only some methods need is absent */
    public static double needed(OptionalDouble value, String key) {
        return value.orElseThrow(() -> new KeyRefusal(key, "is needed for these data. Add it to the campaign."));
    }
}
