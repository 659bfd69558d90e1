package org.towtank.engine.analyser;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.analysis.Analysis;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.data.Sensors;
import org.towtank.campaign.keys.InputReference;
import org.towtank.campaign.keys.Json;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Result;
import org.towtank.engine.budget.Move;
import org.towtank.engine.budget.NumericKeys;
import org.towtank.engine.journal.Recording;
import org.towtank.numerics.Choices;
import org.towtank.numerics.Refusal;

/** Reduces entries again for the budget. An entry's reductions after all of the moves are kept as one. */
final class MovedReducer<R> {
    private final Analysis<R> analysis;
    private final Sensors sensors;
    private final Origin origin;
    private final SamplesInHand samples;
    private final List<Move> moves;
    private final String digest;
    private final EntryReader reader;
    private final KeptReductions<List<@Nullable Reduced<R>>> kept;

    /** For each move that reaches the sensors. */
    private final List<Optional<EntryReader>> readers;

    MovedReducer(
            Analysis<R> analysis,
            Sensors sensors,
            Archive archive,
            Origin origin,
            SamplesInHand samples,
            List<Move> moves) {
        this.analysis = analysis;
        this.sensors = sensors;
        this.origin = origin;
        this.samples = samples;
        this.moves = moves;
        digest = Json.digest(Json.MAPPER.valueToTree(moves));
        reader = new EntryReader(sensors, analysis.kind().quantities(), samples::of);
        readers = moves.stream().map(this::readerAfter).toList();
        kept = new KeptReductions<>(
                archive,
                origin.job().campaign().id().value(),
                Json.MAPPER.getTypeFactory().constructCollectionType(List.class, Reduced.typeFor(analysis)));
    }

    /** The entry's reduction after each move; null where the move does not reach it. */
    List<@Nullable Reduced<R>> reduce(BoundEntry bound) {
        Recording recording = bound.entry().recording();
        if (recording == null || (!bound.entry().isRun() && readers.stream().allMatch(Optional::isEmpty))) {
            return Collections.nCopies(moves.size(), null);
        }
        return kept.keptOr(origin.reductionKey(bound.entry()) + digest, () -> fromSamples(bound, recording));
    }

    private List<@Nullable Reduced<R>> fromSamples(BoundEntry bound, Recording recording) {
        samples.turnTo(bound.entry());
        Run unmoved = reader.read(bound, recording, run -> run).run();
        Set<String> keysRead = new HashSet<>();
        var choices = new Choices();
        if (unmoved != null) {
            List<String> keys = moves.stream()
                    .flatMap(move -> move.keys().keySet().stream())
                    .toList();
            var unused = analysis.reduce(
                    with(unmoved, NumericKeys.watched(sensors.campaign(), keys, keysRead::add), choices));
        }
        List<@Nullable Reduced<R>> reduced = new ArrayList<>();
        for (int i = 0; i < moves.size(); i++) {
            Move move = moves.get(i);
            Function<Run, R> reduce =
                    run -> analysis.reduce(with(run, move.campaign(sensors.campaign()), choices.held()));
            try {
                Optional<EntryReader> own = readers.get(i);
                if (own.isPresent()) {
                    Reduced<R> fresh =
                            own.get().read(withRateMoved(bound, move), recording, run -> reduce.apply(move.run(run)));
                    reduced.add(new Reduced<>(fresh.points(), fresh.run(), List.of(), List.of(), fresh.refusal()));
                    continue;
                }
                Run moved = unmoved == null ? null : move.run(unmoved);
                boolean isReached = moved != null
                        && (!moved.equals(unmoved)
                                || !Collections.disjoint(keysRead, move.keys().keySet()));
                reduced.add(
                        moved != null && isReached
                                ? new Reduced<>(List.of(), reduce.apply(moved), List.of(), List.of(), null)
                                : null);
            } catch (Refusal refusal) {
                reduced.add(new Reduced<>(List.of(), null, List.of(), List.of(), refusal.reason()));
            }
        }
        return reduced;
    }

    private Optional<EntryReader> readerAfter(Move move) {
        if (!move.reachesReadings(sensors.calibrations().values())) {
            return Optional.empty();
        }
        Map<InputReference, Result> calibrations = new HashMap<>(sensors.calibrations());
        calibrations.replaceAll((reference, result) -> move.input(result));
        return Optional.of(new EntryReader(
                new Sensors(move.campaign(sensors.campaign()), calibrations),
                analysis.kind().quantities(),
                samples::of));
    }

    private static BoundEntry withRateMoved(BoundEntry bound, Move move) {
        Settings keys = move.entry(bound.entry().name(), bound.keys());
        return keys.optionalNumber("rate").equals(bound.keys().optionalNumber("rate"))
                ? bound
                : new BoundEntry(
                        bound.entry(),
                        keys,
                        bound.constants(),
                        bound.binding(),
                        bound.zeroBinding(),
                        bound.zeroAfterBinding());
    }

    private static Run with(Run run, Settings campaign, Choices choices) {
        return new Run(
                run.name(),
                run.times(),
                run.step(),
                run.gaps(),
                run.recorded(),
                run.constants(),
                run.entry(),
                campaign,
                warning -> {},
                run.loads(),
                choices);
    }
}
