package org.towtank.engine.analyser;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.avro.specific.SpecificRecord;
import org.towtank.campaign.result.Result;
import org.towtank.engine.Catalogue;
import org.towtank.engine.jobs.Job;
import org.towtank.engine.jobs.TankJournal;
import org.towtank.engine.journal.Campaign;
import org.towtank.engine.journal.Recording;
import org.towtank.engine.journal.Submission;
import org.towtank.events.ResultSelected;
import org.towtank.events.RunReduced;
import org.towtank.events.SampleBlock;

/** A tank whose log is in memory and whose services answer at once. This is {@code analyze}. Not thread-safe. */
public final class LocalTank {
    private final Analyser analyser;
    private final TankJournal journal;
    private final Memory memory = new Memory();
    private final Map<String, Result> current = new HashMap<>();
    private long nextPosition;

    public LocalTank(Catalogue catalogue, String tank) {
        analyser = new Analyser(catalogue, tank, memory);
        journal = new TankJournal(catalogue::derivedIds);
    }

    /** Returns the campaign's result, and then those of the campaigns derived from it. */
    public List<Result> submit(Submission submission) {
        String id = submission.definition().getCampaign();
        submission.eventsNewTo(campaign(id)).forEach(this::append);
        List<String> ids = new ArrayList<>(List.of(id));
        ids.addAll(analyser.catalogue().derivedIds(campaign(id)));
        return ids.stream().map(each -> result(each).orElseThrow()).toList();
    }

    /** Adds one event, and does all the work that follows from it. */
    public void append(SpecificRecord event) {
        if (event instanceof SampleBlock block) {
            memory.blocks
                    .computeIfAbsent(List.of(block.getCampaign(), block.getRun()), run -> new ArrayList<>())
                    .add(block);
            return;
        }
        Deque<Job> jobs = new ArrayDeque<>(journal.apply(nextPosition++, event));
        while (!jobs.isEmpty()) {
            SpecificRecord answer = answer(jobs.poll());
            jobs.addAll(journal.apply(nextPosition++, answer));
        }
    }

    public Campaign campaign(String id) {
        return journal.campaign(id).orElseGet(() -> Campaign.unknown(id));
    }

    public Optional<Result> result(String campaign) {
        return Optional.ofNullable(current.get(campaign));
    }

    private SpecificRecord answer(Job job) {
        if (job instanceof Job.Derive derive) {
            return analyser.derive(derive, 0);
        }
        Result result = analyser.analyse((Job.Analyse) job);
        memory.results.add(result);
        current.put(result.campaign(), result);
        return new ResultSelected(
                result.campaign(),
                job.position(),
                result.id(),
                memory.results.size() - 1L,
                result.failure() != null,
                0L);
    }

    private static final class Memory implements Archive {
        final Map<List<String>, List<SampleBlock>> blocks = new HashMap<>();
        final List<Result> results = new ArrayList<>();
        final Map<String, RunReduced> reductions = new HashMap<>();

        @Override
        public List<SampleBlock> blocks(Recording recording) {
            return blocks.getOrDefault(List.of(recording.opened().getCampaign(), recording.id()), List.of());
        }

        @Override
        public Result result(ResultSelected selected) {
            return results.get((int) selected.getResultOffset());
        }

        @Override
        public Optional<RunReduced> reduction(String key) {
            return Optional.ofNullable(reductions.get(key));
        }

        @Override
        public void keep(RunReduced reduction) {
            reductions.put(reduction.getKey(), reduction);
        }
    }
}
