package org.towtank.gateway.spool;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;
import org.towtank.events.RunClosed;
import org.towtank.events.RunOpened;
import org.towtank.events.RunOutcome;
import org.towtank.events.SampleBlock;
import org.towtank.schemas.RunTally;

/** Mends the segment that was being written when a gateway died. Doing so twice changes nothing more. */
final class Recovery {
    private record OpenRun(RunOpened opened, RunTally tally) {}

    private Recovery() {}

    /**
     * Cuts off a torn last record, and closes an open run as failed with the samples that it has.
     *
     * @return the segment's events other than samples
     */
    static List<SpecificRecord> mend(Path segment, Consumer<String> notes) throws IOException {
        List<SpecificRecord> journal = new ArrayList<>();
        Map<String, OpenRun> open = new LinkedHashMap<>();
        long whole;
        try (var reader = new SegmentReader(segment, 0, Long.MAX_VALUE)) {
            for (SpecificRecord event = reader.next(); event != null; event = reader.next()) {
                follow(event, open, journal);
            }
            whole = reader.position();
        }
        try (var file = new RandomAccessFile(segment.toFile(), "rw")) {
            if (file.length() > whole) {
                notes.accept("Cut a torn record of " + (file.length() - whole) + " bytes off " + segment + ".");
                file.setLength(whole);
            }
            file.seek(whole);
            for (OpenRun run : open.values()) {
                RunOpened opened = run.opened();
                String reason =
                        "the gateway died during it, after " + run.tally().rows() + " samples";
                RunClosed closed = run.tally().close(opened.getCampaign(), opened.getRun(), RunOutcome.FAILED, reason);
                file.write(SegmentFormat.record(closed));
                journal.add(closed);
                notes.accept("Run " + opened.getRun() + " is kept as failed: " + reason + ".");
            }
            file.getFD().sync();
        }
        return journal;
    }

    private static void follow(SpecificRecord event, Map<String, OpenRun> open, List<SpecificRecord> journal) {
        if (event instanceof SampleBlock block) {
            OpenRun run = open.get(block.getRun());
            if (run != null) {
                run.tally().add(block);
            }
            return;
        }
        journal.add(event);
        if (event instanceof RunOpened opened) {
            open.put(opened.getRun(), new OpenRun(opened, new RunTally()));
        } else if (event instanceof RunClosed closed) {
            open.remove(closed.getRun());
        }
    }
}
