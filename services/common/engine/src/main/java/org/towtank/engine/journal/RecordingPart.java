package org.towtank.engine.journal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.ArrayList;
import java.util.List;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.keys.Json;
import org.towtank.events.Channel;
import org.towtank.events.RunClosed;
import org.towtank.events.RunOpened;
import org.towtank.events.RunOutcome;
import org.towtank.events.RunRole;
import org.towtank.events.SampleEncoding;

/**
 * The channels of a run that share one clock, which are stored as a recording of their own.
 *
 * @param offsetSeconds added to its times, to put them on the run's time axis
 * @param hasTimeColumn whether its first channel holds its times; otherwise they follow from a rate
 */
public record RecordingPart(Recording recording, double offsetSeconds, boolean hasTimeColumn) {
    private static final Channel COMMON_TIME =
            new Channel(Quantity.TIME.name(), "s", SampleEncoding.FLOAT64, 1.0, 0.0, List.of(), null, null);

    /** One recording whose channels are the common time, and then those of each part in turn. */
    public static Recording joined(List<RecordingPart> parts) {
        List<Channel> channels = new ArrayList<>(List.of(COMMON_TIME));
        ArrayNode content = Json.MAPPER.createArrayNode();
        long rows = 0;
        for (RecordingPart part : parts) {
            channels.addAll(part.measured());
            content.addArray()
                    .add(part.recording.contentDigest())
                    .add(part.offsetSeconds)
                    .add(part.hasTimeColumn);
            rows = Math.max(rows, part.recording.closed().getRows());
        }
        String campaign = parts.get(0).recording.opened().getCampaign();
        String id = Json.digest(content);
        return new Recording(
                new RunOpened(campaign, id, RunRole.FILE, "{}", channels, null, 0L, 0L),
                new RunClosed(campaign, id, RunOutcome.COMPLETE, "", 0, rows, id, 0L),
                List.of(),
                List.copyOf(parts));
    }

    /** Its channels other than time. */
    public List<Channel> measured() {
        return recording.channels().stream().skip(hasTimeColumn ? 1 : 0).toList();
    }

    /** Whether it goes by the entry's {@code rate}. */
    public boolean lacksClock() {
        return !hasTimeColumn && recording.opened().getSampleRateHz() == null;
    }
}
