package org.towtank.engine.budget;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.towtank.campaign.result.Answer;
import org.towtank.campaign.result.Result;
import org.towtank.numerics.ErrorSource;
import org.towtank.numerics.Estimate;

/** A result's {@code sources}: what other campaigns and comparisons need of its budget. */
final class SourceList {
    private static final int DIGITS = 9;

    private SourceList() {}

    static List<Result.Source> of(List<Answer> answers, List<Influence> influences, String resultId) {
        Map<Object, Result.Source> sources = new LinkedHashMap<>();
        for (Influence influence : influences) {
            sources.put(
                    influence.id(),
                    source(influence.name(), influence.id(), influence.size(), influence.degreesOfFreedom()));
            reach(
                    Objects.requireNonNull(sources.get(influence.id())),
                    influence.moves().size());
        }
        Set<Object> outside = Set.copyOf(sources.keySet());
        for (Answer answer : answers) {
            Answer.Place place = answer.place();
            boolean passesScatter = place.isPassedOn() && !place.isOfData();
            boolean passesOthers = place.isPassedOn() || place.isListed() || !place.isOfData();
            if (!Budget.isKnown(answer.estimate()) || !(passesScatter || (passesOthers && !outside.isEmpty()))) {
                continue;
            }
            for (Estimate.Part part : answer.estimate().partsOrOwn()) {
                ErrorSource from = part.source();
                if (part.variance() > 0 && (passesScatter || outside.contains(from.identity()))) {
                    int number = sources.size() - outside.size() + 1;
                    add(
                            sources.computeIfAbsent(
                                    from.identity(),
                                    own -> source(
                                            from.name(),
                                            own instanceof String id ? id : resultId + "/" + number,
                                            "",
                                            from.degreesOfFreedom())),
                            answer.name(),
                            part.weights());
                }
            }
        }
        return List.copyOf(sources.values());
    }

    /** More digits would only be the noise of the slopes, and make a result larger. */
    static double rounded(double number) {
        double scale = Math.pow(10, DIGITS - 1 - Math.floor(Math.log10(Math.abs(number))));
        return scale >= 1 && scale <= 1e22 ? Math.rint(number * scale) / scale : number;
    }

    private static Result.Source source(String name, String id, String size, double degreesOfFreedom) {
        return new Result.Source(
                name, id, size, Double.isFinite(degreesOfFreedom) ? degreesOfFreedom : null, new ArrayList<>());
    }

    private static void add(Result.Source source, String answer, double[] weights) {
        reach(source, weights.length);
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] != 0) {
                source.moves().get(i).put(answer, rounded(weights[i]));
            }
        }
    }

    private static void reach(Result.Source source, int errors) {
        while (source.moves().size() < errors) {
            source.moves().add(new LinkedHashMap<>());
        }
    }
}
