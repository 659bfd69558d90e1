package org.towtank.extrapolation.setup;

import java.util.OptionalDouble;
import org.towtank.campaign.keys.Settings;

/** The keys under {@code basin}, in m. */
public record Basin(OptionalDouble width, OptionalDouble depth) {

    static Basin of(Settings basin) {
        return new Basin(basin.optionalNumber("width"), basin.optionalNumber("depth"));
    }
}
