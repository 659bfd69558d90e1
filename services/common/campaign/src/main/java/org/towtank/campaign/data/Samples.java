package org.towtank.campaign.data;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.towtank.events.Channel;
import org.towtank.events.RunClosed;
import org.towtank.events.SampleBlock;
import org.towtank.numerics.Refusal;
import org.towtank.schemas.RunTally;
import org.towtank.schemas.SampleColumns;

/**
 * A recording's stored numbers, checked against the counts and the checksum that closed it.
 *
 * @param columns one per channel, in the channel's unit
 * @param ticks each row's number on the sample clock
 */
public record Samples(double[][] columns, double[] ticks) {

    /** @param blocks in any order, with any repeats */
    public static Samples of(List<Channel> channels, RunClosed closed, List<SampleBlock> blocks) {
        Map<Integer, SampleBlock> inSequence = new TreeMap<>();
        blocks.forEach(block -> inSequence.putIfAbsent(block.getSequence(), block));
        var tally = new RunTally();
        inSequence.values().forEach(tally::add);
        long rowBytes = SampleColumns.bytesPerRow(channels);
        boolean wellFormed = inSequence.values().stream()
                .allMatch(block -> block.getColumns().remaining() == block.getRows() * rowBytes);
        if (rowBytes == 0 || !wellFormed || !tally.matches(closed)) {
            throw Refusal.of(
                    "the stored samples do not match their checksum (%d of %d blocks found). Publish or submit the run again.",
                    tally.blocks(), closed.getBlocks());
        }
        int rows = Math.toIntExact(tally.rows());
        var samples = new Samples(new double[channels.size()][rows], new double[rows]);
        int at = 0;
        for (SampleBlock block : inSequence.values()) {
            SampleColumns.unpack(channels, block, samples.columns, at);
            for (int row = 0; row < block.getRows(); row++) {
                samples.ticks[at++] = block.getFirstSample() + row;
            }
        }
        return samples;
    }

    public int rows() {
        return ticks.length;
    }
}
