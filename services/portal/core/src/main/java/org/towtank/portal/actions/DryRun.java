package org.towtank.portal.actions;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.towtank.campaign.result.Result;
import org.towtank.engine.Catalogue;
import org.towtank.engine.analyser.LocalTank;
import org.towtank.engine.jobs.ResultRef;
import org.towtank.engine.journal.PackedEvents;
import org.towtank.engine.journal.Recording;
import org.towtank.eventlog.EventReader;
import org.towtank.events.ReplayRequested;
import org.towtank.events.ResultComputed;
import org.towtank.events.RunReduced;
import org.towtank.events.SampleBlock;
import org.towtank.portal.view.Results;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.JournalPosition;
import org.towtank.schemas.TankId;
import org.towtank.schemas.Topic;
import org.towtank.wiring.PassingFaults;

/** Does in this process what the services would do for a replay, on a copy of the journal. It only reads the log. */
@Singleton
class DryRun {
    private final Catalogue catalogue;
    private final Results results;
    private final EventReader reader;

    DryRun(Catalogue catalogue, Results results, EventReader reader) {
        this.catalogue = catalogue;
        this.results = results;
        this.reader = reader;
    }

    /**
     * One at a time, since each takes a core and holds a run's samples in memory.
     *
     * @param changed takes the present and the would-be result of each of the campaigns that would get another
     */
    synchronized void of(
            TankId tank,
            List<ReplayRequested> requests,
            Set<CampaignId> campaigns,
            BiConsumer<Result, Result> changed) {
        var store = new Overlay(tank);
        var copy = new LocalTank(catalogue, tank, store);
        reader.read(
                tank,
                Topic.JOURNAL,
                0,
                Long.MAX_VALUE,
                (event, position) -> copy.load(new JournalPosition(position), event));
        List<ResultRef> present =
                campaigns.stream().flatMap(id -> copy.newest(id).stream()).toList();
        copy.appendAll(requests);
        for (ResultRef before : present) {
            copy.newest(before.campaign())
                    .filter(after -> !after.id().equals(before.id()))
                    .ifPresent(after -> results.at(tank, before)
                            .ifPresent(earlier -> changed.accept(earlier, store.result(after))));
        }
    }

    /** The log, with the dry run's own results at negative offsets. */
    private final class Overlay implements LocalTank.Store {
        private final TankId tank;
        private final List<PackedEvents> own = new ArrayList<>();

        Overlay(TankId tank) {
            this.tank = tank;
        }

        @Override
        public long add(SampleBlock block) {
            throw new IllegalStateException("A journal holds no samples");
        }

        @Override
        public long add(Result result) {
            own.add(PackedEvents.of(List.of(result.toEvent(0))));
            return -own.size();
        }

        @Override
        public List<SampleBlock> blocks(Recording recording) {
            return PassingFaults.reachingArchive(
                    () -> reader.blocks(tank, recording.opened(), recording.closed(), recording.late()));
        }

        @Override
        public Result result(ResultRef result) {
            if (result.offset() < 0) {
                return Result.fromJson(((ResultComputed)
                                own.get((int) -result.offset() - 1).unpack().get(0))
                        .getDocument());
            }
            return PassingFaults.reachingArchive(() -> results.at(tank, result)).orElseThrow(result::lost);
        }

        /** Each campaign is analysed about once, so no reduction would be used again. */
        @Override
        public Optional<RunReduced> reduction(String key) {
            return Optional.empty();
        }

        @Override
        public void keep(RunReduced reduction) {}
    }
}
