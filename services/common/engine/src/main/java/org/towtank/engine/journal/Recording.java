package org.towtank.engine.journal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.data.Samples;
import org.towtank.campaign.keys.Json;
import org.towtank.events.Channel;
import org.towtank.events.RunClosed;
import org.towtank.events.RunOpened;
import org.towtank.events.SampleBlock;
import org.towtank.events.SamplesFound;
import org.towtank.numerics.Refusal;

/**
 * A closed run or a stored file, as the journal describes it. Its samples lie on the samples topic.
 *
 * @param late where blocks lie that came after it was closed
 * @param parts if not empty, it has no samples of its own, but is {@linkplain RecordingPart#joined joined} from these
 */
public record Recording(RunOpened opened, RunClosed closed, List<SamplesFound> late, List<RecordingPart> parts) {
    public Recording(RunOpened opened, RunClosed closed, List<SamplesFound> late) {
        this(opened, closed, late, List.of());
    }

    public Recording(RunOpened opened, RunClosed closed) {
        this(opened, closed, List.of());
    }

    /** None of its known blocks lies at or after this offset of the samples topic. */
    public long samplesToOffset() {
        return late.isEmpty()
                ? closed.getSamplesToOffset()
                : late.get(late.size() - 1).getSamplesToOffset();
    }

    Recording with(SamplesFound found) {
        return new Recording(
                opened, closed, Stream.concat(late.stream(), Stream.of(found)).toList());
    }

    /** Those that hold its samples: its parts, or else itself. */
    public List<Recording> stored() {
        return parts.isEmpty()
                ? List.of(this)
                : parts.stream().map(RecordingPart::recording).toList();
    }

    public String id() {
        return opened.getRun();
    }

    public List<Channel> channels() {
        return opened.getChannels();
    }

    /** @throws Refusal if the blocks are not those that the run was closed with */
    public Samples samples(List<SampleBlock> blocks) {
        return Samples.of(channels(), closed, blocks);
    }

    /** The same for the same samples, channels and rate, wherever and whenever they were stored. */
    public String contentDigest() {
        return contentDigest(channels(), opened.getSampleRateHz(), closed.getChecksum());
    }

    public static String contentDigest(List<Channel> channels, @Nullable Double sampleRateHz, String checksum) {
        ObjectNode content = Json.object().put("checksum", checksum).put("rate", sampleRateHz);
        for (Channel channel : channels) {
            ObjectNode described = content.withArrayProperty("channels")
                    .addObject()
                    .put("name", channel.getName())
                    .put("unit", channel.getUnit())
                    .put("encoding", channel.getEncoding().name())
                    .put("scale", channel.getScale())
                    .put("offset", channel.getOffset())
                    .put("lowest", channel.getLowest())
                    .put("highest", channel.getHighest());
            channel.getLabels().forEach(described.putArray("labels")::add);
        }
        return Json.digest(content);
    }
}
