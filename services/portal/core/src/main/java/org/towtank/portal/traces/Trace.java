package org.towtank.portal.traces;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Arrays;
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

    /**
     * As stored, before sensors and zeros. A place without a value is null.
     *
     * @param time its own places, if the run has several clocks; the trace's are then those of all channels
     */
    public record Channel(
            String name,
            String unit,
            List<@Nullable Double> lowest,
            List<@Nullable Double> highest,
            @JsonInclude(JsonInclude.Include.NON_NULL) double @Nullable [] time) {}

    /** The traces of a run's clocks as one. */
    static Trace joined(List<Trace> parts) {
        return new Trace(
                "s",
                parts.stream().mapToLong(Trace::samplesPerPlace).max().orElse(1),
                parts.stream()
                        .flatMapToDouble(part -> Arrays.stream(part.time))
                        .sorted()
                        .distinct()
                        .toArray(),
                parts.stream()
                        .flatMap(part -> part.channels.stream()
                                .map(channel -> new Channel(
                                        channel.name, channel.unit, channel.lowest, channel.highest, part.time)))
                        .toList(),
                parts.stream().flatMap(part -> part.gaps.stream()).distinct().toList());
    }

    Trace later(double seconds) {
        return new Trace(
                timeUnit,
                samplesPerPlace,
                Arrays.stream(time).map(at -> at + seconds).toArray(),
                channels,
                gaps.stream()
                        .map(gap -> new Window(gap.from() + seconds, gap.to() + seconds))
                        .toList());
    }
}
