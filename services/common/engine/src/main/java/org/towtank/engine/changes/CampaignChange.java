package org.towtank.engine.changes;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.result.Result;
import org.towtank.campaign.result.Warning;
import org.towtank.schemas.CampaignId;
import org.towtank.schemas.TankId;

/**
 * One campaign in the list of what a replay changed.
 *
 * @param before the id of its newest result until then
 * @param moved how many numbers moved
 * @param movements the largest of them, largest first
 * @param failure why it has no result any more
 * @param supersedesApproved whether it has an approved result that is now superseded
 */
public record CampaignChange(
        TankId tank,
        CampaignId campaign,
        String name,
        String kind,
        String before,
        String after,
        int moved,
        List<Movement> movements,
        List<String> causes,
        List<Warning> newWarnings,
        @Nullable String failure,
        boolean supersedesApproved) {
    private static final int MOST_MOVEMENTS = 10;

    /** Those that lost their result stand first, and those with nothing but new warnings last. */
    public static final Comparator<CampaignChange> LARGEST_FIRST = Comparator.comparing(
                    (CampaignChange change) -> change.failure == null)
            .thenComparing(CampaignChange::largest, Comparator.nullsLast(Movement.LARGEST_FIRST))
            .thenComparing(CampaignChange::tank)
            .thenComparing(CampaignChange::campaign);

    /** Empty if no number moved, and no warning or failure came or went. */
    public static Optional<CampaignChange> between(Result before, Result after, Supplier<Optional<Result>> approved) {
        ResultChange change = ResultChange.between(before, after);
        if (change.movements().isEmpty()
                && change.newWarnings().isEmpty()
                && (before.failure() == null) == (after.failure() == null)) {
            return Optional.empty();
        }
        return Optional.of(new CampaignChange(
                new TankId(after.tank()),
                new CampaignId(after.campaign()),
                after.name(),
                after.kind(),
                before.id(),
                after.id(),
                change.movements().size(),
                after.failure() == null
                        ? change.movements().stream().limit(MOST_MOVEMENTS).toList()
                        : List.of(),
                change.causes(),
                change.newWarnings(),
                before.failure() == null ? after.failure() : null,
                approved.get()
                        .filter(result -> ResultChange.between(result, after).supersedes())
                        .isPresent()));
    }

    public @Nullable Movement largest() {
        return movements.isEmpty() ? null : movements.get(0);
    }
}
