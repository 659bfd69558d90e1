package org.towtank.engine.jobs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.towtank.engine.jobs.Job.CalibrationLink;
import org.towtank.engine.journal.Campaign;
import org.towtank.events.CampaignDefined;
import org.towtank.events.ReplayRequested;
import org.towtank.events.ResultSelected;
import org.towtank.events.RunClosed;
import org.towtank.events.RunOpened;
import org.towtank.events.RunRole;
import org.towtank.schemas.EventCodec;

/**
 * One tank's journal, folded into its campaigns and the jobs still unanswered. The answers are in the journal too, so a
 * service that reads it from the start knows just what is left to do. Not thread-safe.
 */
public final class TankJournal {
    private final Function<Campaign, List<String>> derivedFrom;
    private final Map<String, Tracked> campaigns = new HashMap<>();

    private static final class Tracked {
        Campaign campaign;
        final Deque<Job> unanswered = new ArrayDeque<>();
        /** Campaigns that name, or once named, this one as a calibration. */
        final Set<String> dependants = new LinkedHashSet<>();

        List<String> calibrationVersions = List.of();
        boolean awaitsCalibration;
        long answered = -1;

        @Nullable
        ResultSelected newestSuccess;

        Tracked(String id) {
            campaign = Campaign.unknown(id);
        }

        boolean isBusy() {
            return awaitsCalibration || !unanswered.isEmpty();
        }
    }

    /** @param derivedFrom the ids of the campaigns that are made from a campaign's result */
    public TankJournal(Function<Campaign, List<String>> derivedFrom) {
        this.derivedFrom = derivedFrom;
    }

    /** Folds the next event, and returns the jobs that it calls for. */
    public List<Job> apply(long position, SpecificRecord event) {
        Tracked tracked = track(EventCodec.campaignOf(event));
        if (event instanceof ResultSelected selected) {
            return answer(position, tracked, selected);
        }
        Campaign before = tracked.campaign;
        tracked.campaign = before.after(event);
        if (event instanceof CampaignDefined defined && defined.getSourcePosition() != null) {
            tracked.unanswered.removeIf(
                    job -> job instanceof Job.Derive && job.position() <= defined.getSourcePosition());
        }
        return callsForAnalysis(before, tracked.campaign, event)
                ? analyse(position, tracked, event instanceof ReplayRequested)
                : List.of();
    }

    /** Whether an event is answered by a result. Every definition is, so that whoever wrote it can wait for that. */
    public static boolean callsForAnalysis(Campaign before, Campaign after, SpecificRecord event) {
        if (!after.isDefined() || event instanceof RunOpened) {
            return false;
        }
        if (event instanceof RunClosed closed) {
            RunOpened opened = before.open().get(closed.getRun());
            return opened != null && opened.getRole() == RunRole.RUN;
        }
        return event instanceof CampaignDefined || event instanceof ReplayRequested || !after.equals(before);
    }

    public List<Job> unanswered() {
        return campaigns.values().stream()
                .flatMap(tracked -> tracked.unanswered.stream())
                .sorted(Comparator.comparingLong(Job::position))
                .toList();
    }

    public boolean isUnanswered(Job job) {
        return track(job.campaignId()).unanswered.stream()
                .anyMatch(open -> open.position() == job.position() && open.getClass() == job.getClass());
    }

    public Optional<Campaign> campaign(String id) {
        return Optional.ofNullable(campaigns.get(id))
                .map(tracked -> tracked.campaign)
                .filter(Campaign::isDefined);
    }

    private List<Job> answer(long position, Tracked tracked, ResultSelected selected) {
        if (selected.getPosition() <= tracked.answered) {
            return List.of();
        }
        tracked.answered = selected.getPosition();
        tracked.unanswered.removeIf(job -> job instanceof Job.Analyse && job.position() <= selected.getPosition());
        if (!selected.getFailed()) {
            tracked.newestSuccess = selected;
        }
        List<Job> jobs = new ArrayList<>();
        for (String id : List.copyOf(tracked.dependants)) {
            Tracked dependant = track(id);
            if (dependant.awaitsCalibration
                    || !versions(links(dependant.campaign)).equals(dependant.calibrationVersions)) {
                jobs.addAll(analyse(position, dependant, true));
            }
        }
        for (String derived : derivedFrom.apply(tracked.campaign)) {
            var job = new Job.Derive(position, derived, tracked.campaign, selected);
            track(derived).unanswered.add(job);
            jobs.add(job);
        }
        return jobs;
    }

    /** A campaign waits while a calibration that it names is about to change, rather than use the old one. */
    private List<Job> analyse(long position, Tracked tracked, boolean isReplay) {
        Campaign campaign = tracked.campaign;
        Set<String> named = campaign.calibrations();
        named.forEach(calibration -> track(calibration).dependants.add(campaign.id()));
        tracked.awaitsCalibration = named.stream()
                .anyMatch(calibration -> track(calibration).isBusy() && !restsOn(calibration, campaign.id()));
        if (tracked.awaitsCalibration) {
            return List.of();
        }
        List<CalibrationLink> links = links(campaign);
        tracked.calibrationVersions = versions(links);
        var job = new Job.Analyse(position, campaign, links, isReplay);
        tracked.unanswered.add(job);
        return List.of(job);
    }

    private List<CalibrationLink> links(Campaign campaign) {
        return campaign.calibrations().stream()
                .map(id -> link(id, campaign.id()))
                .toList();
    }

    private CalibrationLink link(String id, String user) {
        Tracked calibration = track(id);
        if (!calibration.campaign.isDefined()) {
            return new CalibrationLink(
                    id,
                    null,
                    "is neither a file nor a campaign of this tank. Correct the name, or submit the calibration.");
        }
        if (restsOn(id, user)) {
            return new CalibrationLink(id, null, "itself rests on this campaign. Name another calibration.");
        }
        return new CalibrationLink(
                id, calibration.newestSuccess, "has no successful result. Mend that campaign first.");
    }

    private boolean restsOn(String from, String target) {
        Set<String> seen = new HashSet<>();
        Deque<String> ahead = new ArrayDeque<>(List.of(from));
        while (!ahead.isEmpty()) {
            String id = ahead.pop();
            if (seen.add(id)) {
                ahead.addAll(track(id).campaign.calibrations());
            }
        }
        return seen.contains(target);
    }

    private static List<String> versions(List<CalibrationLink> links) {
        return links.stream().map(CalibrationLink::version).toList();
    }

    private Tracked track(String id) {
        return campaigns.computeIfAbsent(id, Tracked::new);
    }
}
