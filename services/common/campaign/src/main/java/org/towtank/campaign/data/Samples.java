package org.towtank.campaign.data;

import java.util.Collection;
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

    /** @param blocks in any order, with any repeats. If the first copies are damaged, the latest are tried */
    public static Samples of(List<Channel> channels, RunClosed closed, List<SampleBlock> blocks) {
        Map<Integer, SampleBlock> inSequence = new TreeMap<>();
        blocks.forEach(block -> inSequence.putIfAbsent(block.getSequence(), block));
        if (!isWhole(channels, closed, inSequence.values())) {
            blocks.forEach(block -> inSequence.put(block.getSequence(), block));
            if (!isWhole(channels, closed, inSequence.values())) {
                throw Refusal.of(
                        "the stored samples do not match their checksum (%d of %d blocks found). Publish or submit the run again.",
                        inSequence.size(), closed.getBlocks());
            }
        }

        int rows = Math.toIntExact(closed.getRows());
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

    private static boolean isWhole(List<Channel> channels, RunClosed closed, Collection<SampleBlock> inSequence) {
        var tally = new RunTally();
        inSequence.forEach(tally::add);
        long rowBytes = SampleColumns.bytesPerRow(channels);
        return rowBytes > 0
                && inSequence.stream().allMatch(block -> block.getColumns().remaining() == block.getRows() * rowBytes)
                && tally.matches(closed);
    }
}
