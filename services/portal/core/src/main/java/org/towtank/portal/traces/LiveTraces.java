package org.towtank.portal.traces;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.towtank.campaign.data.Window;
import org.towtank.campaign.keys.Json;
import org.towtank.engine.journal.Campaign;
import org.towtank.engine.journal.Recording;
import org.towtank.eventlog.EventReader;
import org.towtank.events.RunOpened;
import org.towtank.events.RunRole;
import org.towtank.events.SampleBlock;
import org.towtank.portal.view.Campaigns;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.TankId;
import org.towtank.schemas.Topic;

/** The traces of the run that a gateway is recording. Each block is read once, however many watch and however often. */
@Singleton
public class LiveTraces {

    private static final int PLACES = 1000;
    private static final Window WHOLE = new Window(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    private final Campaigns campaigns;
    private final EventReader reader;
    private final Map<TankId, Growing> byTank = new ConcurrentHashMap<>();

    /** @param open whether more samples are to come */
    public record LiveTrace(String name, String recording, boolean open, Trace trace) {}

    LiveTraces(Campaigns campaigns, EventReader reader) {
        this.campaigns = campaigns;
        this.reader = reader;
    }

    /** That of the given recording while it is open, or else of the campaign's last; empty if it has none. */
    public Optional<LiveTrace> newest(TankId tank, CampaignId campaignId, String recording) {
        Campaign campaign = campaigns.fold(tank, campaignId);
        return Optional.ofNullable(campaign.open().get(recording))
                .or(() -> campaign.recordings().values().stream()
                        .map(Recording::opened)
                        .filter(run -> run.getRole() != RunRole.FILE)
                        .reduce((earlier, later) -> later))
                .map(run -> follow(tank, run, campaign));
    }

    private LiveTrace follow(TankId tank, RunOpened run, Campaign campaign) {
        Recording closed = campaign.recordings().get(run.getRun());
        Trace trace = byTank.compute(
                        tank, (unused, known) -> known != null && known.run.equals(run) ? known : new Growing(run))
                .readUpTo(
                        tank, closed == null ? Long.MAX_VALUE : closed.closed().getSamplesToOffset());
        String name = run.getRole() == RunRole.ZERO
                ? "zero"
                : Json.parse(run.getEntry()).path("name").asText(run.getRun());
        return new LiveTrace(name, run.getRun(), closed == null, trace);
    }

    private final class Growing {

        private final RunOpened run;
        private final TraceBuilder builder;
        private long nextOffset;

        Growing(RunOpened run) {
            this.run = run;
            builder = new TraceBuilder(run.getChannels(), null, run.getSampleRateHz(), WHOLE, PLACES);
            nextOffset = run.getSamplesFromOffset();
        }

        synchronized Trace readUpTo(TankId tank, long end) {
            if (nextOffset < end) {
                reader.read(tank, Topic.SAMPLES, nextOffset, end, (event, offset) -> {
                    nextOffset = offset + 1;
                    if (event instanceof SampleBlock block
                            && block.getRun().equals(run.getRun())
                            && block.getCampaign().equals(run.getCampaign())) {
                        builder.add(block);
                    }
                });
            }
            Trace soFar = builder.build();
            // The builder goes on adding to its list of gaps.
            return new Trace(
                    soFar.timeUnit(),
                    soFar.samplesPerPlace(),
                    soFar.time(),
                    soFar.channels(),
                    List.copyOf(soFar.gaps()));
        }
    }
}
