package org.towtank.portal.traces;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.data.Window;

/**
 * A run's raw samples, thinned for drawing. Each place stands for the samples up to the next, and keeps their extremes,
 * so no spike is lost.
 *
 * @param timeUnit "s", or "row" for a table without time
 * @param samplesPerPlace 1 if these are the samples themselves
 */
public record Trace(String timeUnit, long samplesPerPlace, double[] time, List<Channel> channels, List<Window> gaps) {

    /** As stored, before sensors and zeros. A place without a value is null. */
    public record Channel(String name, String unit, List<@Nullable Double> lowest, List<@Nullable Double> highest) {}
}
