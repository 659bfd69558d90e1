package org.towtank.engine.budget;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.towtank.campaign.result.Result;
import org.towtank.numerics.ErrorSource;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.StudentT;

/**
 * The sources of uncertainty that two results have in common, and so mostly lose in their difference: those that came from
 * one campaign, and those that one tank declared alike in both.
 */
public final class SharedSources {
    private final Result a;
    private final Result b;
    private final List<Pair> pairs = new ArrayList<>();

    private record Pair(Result.Source inA, Result.Source inB) {}

    /**
     * The uncertainty of b − a.
     *
     * @param low with {@code high}, its 95 % interval
     * @param significant whether that interval leaves out zero
     * @param ifIndependent the standard uncertainty if the two shared no source
     * @param scatterOnly whether either side's uncertainty holds nothing else
     */
    public record Difference(
            double uncertainty,
            double low,
            double high,
            boolean significant,
            double ifIndependent,
            boolean scatterOnly) {}

    public SharedSources(Result a, Result b) {
        this.a = a;
        this.b = b;
        List<Result.Source> ofA = new ArrayList<>(a.sources());
        List<Result.Source> ofB = new ArrayList<>(b.sources());
        pair(ofA, ofB, (inA, inB) -> inA.id().equals(inB.id()));
        pair(
                ofA,
                ofB,
                (inA, inB) -> !inA.size().isEmpty()
                        && inA.name().equals(inB.name())
                        && inA.size().equals(inB.size()));
    }

    /** As the first result's budget calls them. */
    public List<String> names() {
        return pairs.stream()
                .filter(pair -> pair.inA.moves().stream().anyMatch(move -> !move.isEmpty()))
                .map(pair -> pair.inA.name())
                .distinct()
                .toList();
    }

    /** Empty unless both answers have an uncertainty. */
    public Optional<Difference> difference(String answerOfA, String answerOfB) {
        Result.Value first = a.answer(answerOfA).orElse(null);
        Result.Value second = b.answer(answerOfB).orElse(null);
        if (first == null || second == null || first.uncertainty() == null || second.uncertainty() == null) {
            return Optional.empty();
        }
        List<Estimate.Part> inFirst =
                pairs.stream().map(pair -> part(pair.inA, answerOfA)).toList();
        List<Estimate.Part> inSecond =
                pairs.stream().map(pair -> part(pair.inB, answerOfB)).toList();
        List<Estimate.Part> parts = new ArrayList<>(List.of(rest(first, inFirst), rest(second, inSecond)));
        for (int i = 0; i < pairs.size(); i++) {
            parts.add(inSecond.get(i).plus(inFirst.get(i).times(-1)));
        }
        Estimate change = Estimate.of(second.value() - first.value(), parts);
        double uncertainty = Objects.requireNonNull(change.uncertainty());
        double half = StudentT.coverageFactor(change.degreesOfFreedom()) * uncertainty;
        return Optional.of(new Difference(
                uncertainty,
                change.value() - half,
                change.value() + half,
                Math.abs(change.value()) > half,
                Math.hypot(first.uncertainty(), second.uncertainty()),
                first.scatterOnly() || second.scatterOnly()));
    }

    /** Takes each pair that it finds out of both lists. Ids are a tank's own, so two tanks share nothing. */
    private void pair(
            List<Result.Source> ofA, List<Result.Source> ofB, BiPredicate<Result.Source, Result.Source> areOne) {
        if (!a.tank().equals(b.tank())) {
            return;
        }
        for (Result.Source inA : List.copyOf(ofA)) {
            ofB.stream().filter(inB -> areOne.test(inA, inB)).findFirst().ifPresent(inB -> {
                pairs.add(new Pair(inA, inB));
                ofA.remove(inA);
                ofB.remove(inB);
            });
        }
    }

    private static Estimate.Part part(Result.Source source, String answer) {
        return new Estimate.Part(
                ErrorSource.named(source.name(), Objects.requireNonNullElse(source.dof(), Double.POSITIVE_INFINITY)),
                source.moves().stream()
                        .mapToDouble(move -> move.getOrDefault(answer, 0.0))
                        .toArray());
    }

    /** What is left of an answer's uncertainty without the shared parts, by Welch–Satterthwaite in reverse. */
    private static Estimate.Part rest(Result.Value answer, List<Estimate.Part> shared) {
        double whole = Math.pow(Objects.requireNonNull(answer.uncertainty()), 2);
        double variance = whole;
        double weight = whole * whole / degreesOfFreedom(answer);
        for (Estimate.Part part : shared) {
            variance -= part.variance();
            weight -= part.variance() * part.variance() / part.source().degreesOfFreedom();
        }
        variance = Math.max(0, variance);
        return new Estimate.Part(
                ErrorSource.scatter(weight > 0 ? Math.max(1, variance * variance / weight) : Double.POSITIVE_INFINITY),
                new double[] {Math.sqrt(variance)});
    }

    /** A table's cell keeps them only in the width of its interval. */
    private static double degreesOfFreedom(Result.Value answer) {
        if (answer.dof() != null) {
            return answer.dof();
        }
        Double uncertainty = answer.uncertainty();
        return answer.low() == null || answer.high() == null || uncertainty == null || uncertainty == 0
                ? Double.POSITIVE_INFINITY
                : StudentT.degreesOfFreedom((answer.high() - answer.low()) / (2 * uncertainty));
    }
}
