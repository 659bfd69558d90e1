package org.towtank.engine.budget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towtank.campaign.result.Answer;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Plot;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.WarningCode;
import org.towtank.numerics.ErrorSource;
import org.towtank.numerics.Estimate;

/** Widens an analysis's estimates by every influence, after the GUM (JCGM 100:2008), and adds the tables that show how. */
public final class Budget {
    /** In standard deviations: small enough to be linear, and far above an iterated fit's tolerance. */
    static final double STEP = 0.01;

    /** Of an answer's uncertainty. It adds a hundred-millionth to the variance. */
    private static final double NEGLIGIBLE = 1e-4;

    private static final int MOST_NAMES = 6;
    private static final WarningCode DOUBTFUL = WarningCode.caution("budget-doubtful");
    private static final WarningCode NO_SCATTER = WarningCode.note("no-scatter");

    /** Runs the analysis again. */
    public interface Trials {
        /** Gives what it finds after each move, with the move's index; nothing where it refuses. */
        void after(List<Move> moves, BiConsumer<Integer, Findings> found);
    }

    private record Effect(Influence influence, ErrorSource source, List<Slopes> slopes) {}

    private Budget() {}

    /** Returns the sources as the result lists them. */
    public static List<Result.Source> apply(
            Findings findings, List<Influence> influences, Trials trials, String resultId) {
        List<Answer> answers = Answer.in(findings);
        List<Effect> effects = List.of();
        if (!influences.isEmpty()) {
            var reading = Slopes.Reading.of(findings);
            effects = effects(influences, reading, trials);
            answers = widened(answers, effects, findings);
            widen(reading.curves(), effects);
            effects.stream()
                    .filter(effect -> effect.slopes.stream().anyMatch(slopes -> !slopes.isSound()))
                    .forEach(effect -> findings.warn(
                            DOUBTFUL,
                            "%s: the analysis changes its choices at the smallest change of this source, so its share of the uncertainty may be wrong. Compare results with the value changed by hand.",
                            effect.influence.name()));
        }
        BudgetTables.add(findings, answers, !influences.isEmpty());
        return SourceList.of(answers, effects.stream().map(Effect::influence).toList(), resultId);
    }

    /** A value at the edge of its range, or at a threshold, gives its slope on the other side. */
    private static List<Effect> effects(List<Influence> influences, Slopes.Reading reading, Trials trials) {
        List<Move> moves = influences.stream()
                .flatMap(influence -> influence.moves().stream())
                .toList();
        Slopes[] slopes = new Slopes[moves.size()];
        Arrays.setAll(slopes, i -> moves.get(i).doesNothing() ? Slopes.NONE : Slopes.UNKNOWN);
        for (double step : new double[] {STEP, -STEP}) {
            int[] open = IntStream.range(0, slopes.length)
                    .filter(i -> !slopes[i].isSound())
                    .toArray();
            if (open.length > 0) {
                trials.after(
                        Arrays.stream(open)
                                .mapToObj(i -> moves.get(i).times(step))
                                .toList(),
                        (turn, moved) -> slopes[open[turn]] = Slopes.between(reading, Slopes.Reading.of(moved), step));
            }
        }
        List<Effect> effects = new ArrayList<>();
        int first = 0;
        for (Influence influence : influences) {
            int end = first + influence.moves().size();
            effects.add(new Effect(
                    influence,
                    new ErrorSource(influence.id(), influence.name(), influence.degreesOfFreedom()),
                    Arrays.asList(slopes).subList(first, end)));
            first = end;
        }
        return effects;
    }

    private static List<Answer> widened(List<Answer> answers, List<Effect> effects, Findings findings) {
        List<Answer> widened = new ArrayList<>();
        Set<String> withoutScatter = new LinkedHashSet<>();
        for (Answer answer : answers) {
            Optional<Estimate> wider = widened(
                    answer.estimate(), effects, slopes -> slopes.answers().getOrDefault(answer.name(), 0.0));
            wider.ifPresent(answer.replace());
            widened.add(new Answer(answer.name(), wider.orElse(answer.estimate()), answer.place(), answer.replace()));
            if (wider.isPresent() && !isKnown(answer.estimate())) {
                withoutScatter.add(answer.name().replaceFirst("#\\d+", ""));
            }
        }
        if (!withoutScatter.isEmpty()) {
            findings.warn(
                    NO_SCATTER,
                    "These data are too few to show the scatter of %s%s, so the uncertainty holds only the other sources. Repeat some measurements.",
                    withoutScatter.stream().limit(MOST_NAMES).collect(Collectors.joining(", ")),
                    withoutScatter.size() > MOST_NAMES ? " and others" : "");
        }
        return widened;
    }

    private static void widen(Map<String, Plot.Curve> curves, List<Effect> effects) {
        curves.forEach((name, curve) -> Arrays.setAll(
                curve.y(),
                i -> widened(curve.y()[i], effects, slopes -> {
                            double[] rises = slopes.curves().get(name);
                            return rises == null ? 0 : rises[i];
                        })
                        .orElse(curve.y()[i])));
    }

    /** Empty if no influence reaches it. */
    private static Optional<Estimate> widened(Estimate own, List<Effect> effects, ToDoubleFunction<Slopes> slope) {
        List<Estimate.Part> ownParts = isKnown(own) ? own.partsOrOwn() : List.of();
        List<Estimate.Part> added = new ArrayList<>();
        effects.forEach(effect -> added.add(new Estimate.Part(
                effect.source, effect.slopes.stream().mapToDouble(slope).toArray())));
        double variance = Stream.concat(ownParts.stream(), added.stream())
                .mapToDouble(Estimate.Part::variance)
                .sum();
        added.removeIf(part -> part.variance() <= NEGLIGIBLE * NEGLIGIBLE * variance);
        return added.isEmpty()
                ? Optional.empty()
                : Optional.of(Estimate.of(
                        own.value(),
                        Stream.concat(ownParts.stream(), added.stream()).toList()));
    }

    static boolean isKnown(Estimate estimate) {
        return estimate.uncertainty() != null && Double.isFinite(estimate.uncertainty());
    }
}
