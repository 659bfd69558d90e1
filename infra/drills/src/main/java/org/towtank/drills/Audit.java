package org.towtank.drills;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.avro.specific.SpecificRecord;
import org.towtank.events.RunClosed;
import org.towtank.events.RunOpened;
import org.towtank.events.RunOutcome;
import org.towtank.events.SampleBlock;
import org.towtank.schemas.RunTally;

/** The finding that a log holds just what a spool does. Runs include zeros. */
record Audit(int runs, int failedRuns, long rows, int blocks, int repeatedBlocks) {

    /** @throws DrillFailure if it does not */
    static Audit of(List<SpecificRecord> spool, List<SpecificRecord> journal, List<SpecificRecord> samples) {
        Map<String, SortedMap<Integer, SampleBlock>> spooled = byRun(spool);
        Map<String, SortedMap<Integer, SampleBlock>> logged = byRun(samples);
        DrillFailure.unless(!spooled.isEmpty(), "the spool has no samples");
        DrillFailure.unless(spooled.equals(logged), "the log's blocks are not the spool's");

        List<String> runs =
                all(spool, RunOpened.class).stream().map(RunOpened::getRun).toList();
        DrillFailure.unless(
                runs.equals(all(journal, RunOpened.class).stream()
                        .map(RunOpened::getRun)
                        .distinct()
                        .toList()),
                "the journal does not open the spool's runs in their order");
        Map<String, RunClosed> closings = new HashMap<>();
        all(journal, RunClosed.class).forEach(closed -> closings.putIfAbsent(closed.getRun(), closed));
        int failed = 0;
        long rows = 0;
        int blocks = 0;
        for (String run : runs) {
            var tally = new RunTally();
            logged.getOrDefault(run, new TreeMap<>()).values().forEach(tally::add);
            RunClosed closed = closings.get(run);
            if (closed == null || !tally.matches(closed)) {
                throw new DrillFailure("run " + run + " is not closed with the counts and the SHA-256 of its blocks");
            }
            failed += closed.getOutcome() == RunOutcome.FAILED ? 1 : 0;
            rows += tally.rows();
            blocks += tally.blocks();
        }
        return new Audit(
                runs.size(),
                failed,
                rows,
                blocks,
                all(samples, SampleBlock.class).size() - blocks);
    }

    @Override
    public String toString() {
        return "The log has all " + rows + " spooled samples of " + runs + " runs and zeros, with matching SHA-256. "
                + failedRuns + " were cut short and kept. Of " + blocks + " blocks, " + repeatedBlocks
                + " came again and count once.";
    }

    private static Map<String, SortedMap<Integer, SampleBlock>> byRun(List<SpecificRecord> events) {
        Map<String, SortedMap<Integer, SampleBlock>> runs = new HashMap<>();
        for (SampleBlock block : all(events, SampleBlock.class)) {
            SampleBlock earlier = runs.computeIfAbsent(block.getRun(), run -> new TreeMap<>())
                    .putIfAbsent(block.getSequence(), block);
            DrillFailure.unless(
                    earlier == null || earlier.equals(block),
                    "two blocks of one number differ in run " + block.getRun());
        }
        return runs;
    }

    private static <E> List<E> all(List<SpecificRecord> events, Class<E> type) {
        return events.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
