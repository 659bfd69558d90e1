package org.towtank.inertia.stages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.data.Window;
import org.towtank.campaign.keys.Settings;

/**
 * Tells the pull and the coast from rest, booster and brake. Accelerations here are in units of F over the dry mass. In
 * those units the weight alone never gives more than 1, and its landing takes just under 1 away at once.
 */
final class Stages {
    static final double SMALLEST_KINK = 0.35;
    static final double LARGEST_LANDING = 1.6;

    private static final double STRONGEST_PULL = 1.1;
    /** A booster may leave the model above its steady speed, so that it slows under the pull. */
    private static final double WEAKEST_PULL = -0.45;

    private static final double HARDEST_COAST = -1.6;
    /** A deceleration that doubles at a kink, and grows by this much, is a brake's, however gentle. */
    private static final double GENTLEST_BRAKE = 0.05;
    /** The share of the whole movement that is left out on either side of a kink. */
    private static final double GUARD = 0.012;

    private final SpeedRecord record;
    private final Settings entry;
    private final double unit;
    private final double guard;

    record Found(Window pull, @Nullable Window coast) {}

    /** @param unit of acceleration, m/s² */
    Stages(SpeedRecord record, Settings entry, double unit) {
        this.record = record;
        this.entry = entry;
        this.unit = unit;
        guard = GUARD * record.movement().duration();
    }

    /** Empty if no stretch can be the pull. */
    Optional<Found> find() {
        Window searched = record.searched();
        if (entry.has("pullUntil")) {
            var stated = new Window(searched.from(), entry.number("pullUntil"));
            return (entry.has("pullFrom") ? Optional.of(stated) : pullEnding(stated))
                    .map(pull -> new Found(pull, coastFrom(pull.to()).orElse(null)));
        }
        List<Stage> stages = stages(searched);
        for (int k = 0; k + 1 < stages.size(); k++) {
            if (isLanding(stages.get(k), stages.get(k + 1))) {
                return Optional.of(new Found(pullOver(stages.get(k)), inside(stages.get(k + 1))));
            }
        }
        return stages.stream()
                .filter(Stages::canBePull)
                .reduce((a, b) -> b.to() - b.from() > a.to() - a.from() ? b : a)
                .map(longest -> new Found(pullOver(longest), null));
    }

    private static boolean canBePull(Stage stage) {
        return Math.max(stage.atStart(), stage.atEnd()) < STRONGEST_PULL + SMALLEST_KINK
                && (stage.atStart() + stage.atEnd()) / 2 < STRONGEST_PULL
                && stage.atEnd() > WEAKEST_PULL;
    }

    private static boolean canBeCoast(Stage stage) {
        return stage.atStart() + stage.atEnd() < 0 && stage.atStart() > HARDEST_COAST;
    }

    private boolean isLanding(Stage before, Stage after) {
        double drop = before.atEnd() - after.atStart();
        return canBePull(before)
                && canBeCoast(after)
                && drop > SMALLEST_KINK
                && drop < LARGEST_LANDING
                && follows(after, before.to());
    }

    private boolean follows(Stage stage, double time) {
        return stage.from() - time < 2 * record.shortestStage();
    }

    private Window pullOver(Stage stage) {
        return new Window(entry.optionalNumber("pullFrom").orElse(stage.from() + guard), stage.to() - guard);
    }

    private Optional<Window> pullEnding(Window window) {
        return stages(window).stream()
                .reduce((a, b) -> b)
                .filter(Stages::canBePull)
                .map(last -> new Window(last.from() + guard, window.to()));
    }

    /** A pull that goes on beyond its stated end is no coast, though it may slow. */
    private Optional<Window> coastFrom(double landing) {
        return stages(new Window(landing, record.movement().to())).stream()
                .findFirst()
                .filter(stage -> canBeCoast(stage) && follows(stage, landing))
                .filter(stage -> stage.atStart() < -SMALLEST_KINK / 2 || hasLandingAt(landing))
                .map(this::inside);
    }

    private boolean hasLandingAt(double time) {
        List<Stage> stages = stages(record.searched());
        return IntStream.range(1, stages.size())
                .anyMatch(k -> isLanding(stages.get(k - 1), stages.get(k))
                        && Math.abs(stages.get(k).from() - time) < record.shortestStage());
    }

    private Window inside(Stage stage) {
        return new Window(stage.from() + guard, stage.to() - guard);
    }

    private List<Stage> stages(Window window) {
        List<Stage> stages = new ArrayList<>();
        for (Stage piece : record.pieces(window, unit)) {
            int last = stages.size() - 1;
            if (last >= 0 && continues(stages.get(last), piece)) {
                stages.set(last, stages.get(last).joinedTo(piece));
            } else {
                stages.add(piece);
            }
        }
        return stages;
    }

    private boolean continues(Stage stage, Stage next) {
        boolean isBraked =
                stage.atStart() < 0 && stage.atEnd() < 0 && next.atStart() < 2 * stage.atEnd() - GENTLEST_BRAKE;
        return Math.abs(next.atStart() - stage.atEnd()) < SMALLEST_KINK && follows(next, stage.to()) && !isBraked;
    }
}
