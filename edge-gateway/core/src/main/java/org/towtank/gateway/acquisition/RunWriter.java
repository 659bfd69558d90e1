package org.towtank.gateway.acquisition;

import java.util.List;
import org.towtank.events.RunClosed;
import org.towtank.events.RunOpened;
import org.towtank.events.RunOutcome;
import org.towtank.events.SampleBlock;
import org.towtank.gateway.programme.Progress;
import org.towtank.gateway.spool.Spool;
import org.towtank.schemas.RunTally;
import org.towtank.schemas.SampleColumns;

/** Writes one run to the spool, in blocks of a tenth of a second. It holds one block, however long the run. */
public final class RunWriter {
    private static final double BLOCK_SECONDS = 0.1;
    private static final int LARGEST_BLOCK_BYTES = 512 << 10;

    private final Spool spool;
    private final RunOpened opened;
    private final RunTally tally = new RunTally();
    private final double[][] block;
    private int filled;

    public RunWriter(Spool spool, RunOpened opened, double rateHz) {
        this.spool = spool;
        this.opened = opened;
        long fitting = LARGEST_BLOCK_BYTES / SampleColumns.bytesPerRow(opened.getChannels());
        int rows = (int) Math.max(1, Math.min(fitting, Math.round(BLOCK_SECONDS * rateHz)));
        block = new double[opened.getChannels().size()][rows];
        spool.append(opened);
    }

    public String run() {
        return opened.getRun();
    }

    public long rows() {
        return tally.rows() + filled;
    }

    public void add(double[][] columns, int rows) {
        for (int from = 0; from < rows; ) {
            int count = Math.min(rows - from, block[0].length - filled);
            for (int channel = 0; channel < block.length; channel++) {
                System.arraycopy(columns[channel], from, block[channel], filled, count);
            }
            from += count;
            filled += count;
            if (filled == block[0].length) {
                flush();
            }
        }
    }

    /** Returns once the whole run is on the disk. */
    public void close(RunOutcome outcome, String reason, Progress progress) {
        flush();
        RunClosed closed = tally.close(opened.getCampaign(), opened.getRun(), outcome, reason);
        spool.append(closed);
        spool.seal(() -> progress.note(List.of(opened, closed)));
    }

    private void flush() {
        if (filled > 0) {
            var packed = new SampleBlock(
                    opened.getCampaign(),
                    opened.getRun(),
                    tally.blocks(),
                    tally.rows(),
                    filled,
                    SampleColumns.pack(opened.getChannels(), block, 0, filled));
            spool.append(packed);
            tally.add(packed);
            filled = 0;
        }
    }
}
