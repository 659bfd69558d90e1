package org.towtank.engine.analyser;

import java.util.ArrayList;
import java.util.List;
import org.towtank.campaign.analysis.Analysis;
import org.towtank.campaign.data.Sensors;
import org.towtank.campaign.result.Warning;
import org.towtank.engine.journal.Campaign;
import org.towtank.engine.journal.Recording;

/** Reduces one campaign's entries, reading an entry's samples only if its reduction is not already kept. */
final class Reducer<R> {
    private final Analysis<R> analysis;
    private final Sensors sensors;
    private final Origin origin;
    private final SamplesInHand samples;
    private final Corrections corrections;
    private final EntryReader reader;
    private final KeptReductions<Reduced<R>> kept;

    Reducer(Analysis<R> analysis, Sensors sensors, Archive archive, Origin origin, SamplesInHand samples) {
        this.analysis = analysis;
        this.sensors = sensors;
        this.origin = origin;
        this.samples = samples;
        Campaign campaign = origin.job().campaign();
        corrections = Corrections.of(campaign);
        reader = new EntryReader(sensors, analysis.kind().quantities(), samples::of);
        kept = new KeptReductions<>(archive, campaign.id().value(), Reduced.typeFor(analysis));
    }

    /** The corrections of single points are not yet applied, so that a new one costs no reduction. */
    Reduced<R> reduce(BoundEntry bound) {
        Recording recording = bound.entry().recording();
        Reduced<R> reduced = recording == null
                ? new Reduced<>(
                        List.of(bound.constants()),
                        null,
                        List.of(),
                        sensors.unconverted(bound.constants(), analysis.kind().quantities()),
                        null)
                : kept.keptOr(origin.reductionKey(bound.entry()), () -> {
                    samples.turnTo(bound.entry());
                    return reader.read(bound, recording, analysis::reduce);
                });
        origin.note(reduced.drifts());
        List<Warning> warnings = new ArrayList<>(reduced.warnings());
        warnings.addAll(corrections.ignoredIn(reduced.points(), analysis.kind().quantities()));
        return new Reduced<>(reduced.points(), reduced.run(), reduced.drifts(), warnings, reduced.refusal());
    }
}
