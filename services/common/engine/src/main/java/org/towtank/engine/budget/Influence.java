package org.towtank.engine.budget;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.towtank.campaign.result.Result;

/**
 * A source of uncertainty that lies outside the analysis: what the GUM calls an influence quantity.
 *
 * @param id the same wherever this very error appears
 * @param moves one standard deviation of each of its independent errors
 */
public record Influence(String name, String id, String size, double degreesOfFreedom, List<Move> moves) {

    static Influence from(Result.Source source, String through, Function<Map<String, Double>, Move> asMove) {
        return new Influence(
                through + ": " + source.name(),
                source.id(),
                source.size(),
                Objects.requireNonNullElse(source.dof(), Double.POSITIVE_INFINITY),
                source.moves().stream().map(asMove).toList());
    }

    /** One error that comes by several ways moves them all at once. */
    public static List<Influence> merged(List<Influence> influences) {
        Map<String, Influence> byId = new LinkedHashMap<>();
        influences.forEach(influence -> byId.merge(influence.id, influence, Influence::and));
        return List.copyOf(byId.values());
    }

    private Influence and(Influence other) {
        List<Move> both = IntStream.range(0, Math.max(moves.size(), other.moves.size()))
                .mapToObj(i -> (i < moves.size() ? moves.get(i) : Move.NONE)
                        .and(i < other.moves.size() ? other.moves.get(i) : Move.NONE))
                .toList();
        return new Influence(other.name.length() < name.length() ? other.name : name, id, size, degreesOfFreedom, both);
    }
}
