package org.towtank.engine.analyser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.towtank.campaign.result.Result;
import org.towtank.engine.jobs.ResultRef;
import org.towtank.engine.journal.Recording;
import org.towtank.events.RunReduced;
import org.towtank.events.SampleBlock;

/** Samples, results and reductions in memory. Not thread-safe. */
class MemoryStore implements LocalTank.Store {
    private final Map<List<String>, List<SampleBlock>> blocks = new HashMap<>();
    private final List<Result> results = new ArrayList<>();
    private final Map<String, RunReduced> reductions = new HashMap<>();
    private long blockCount;

    @Override
    public long add(SampleBlock block) {
        blocks.computeIfAbsent(List.of(block.getCampaign(), block.getRun()), run -> new ArrayList<>())
                .add(block);
        return blockCount++;
    }

    @Override
    public long add(Result result) {
        results.add(result);
        return results.size() - 1L;
    }

    @Override
    public List<SampleBlock> blocks(Recording recording) {
        return blocks.getOrDefault(List.of(recording.opened().getCampaign(), recording.id()), List.of());
    }

    @Override
    public Result result(ResultRef result) {
        return results.get((int) result.offset());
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
