package org.towtank.inertia.towing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.data.Window;
import org.towtank.inertia.Smooth;
import org.towtank.inertia.Trace;
import org.towtank.numerics.Refusal;

/**
 * Finds the pull and the coast among rest, booster and brake. Accelerations here are in units of F over the dry mass.
 * In those units the weight alone never gives more than 1, and its landing takes just under 1 away at once.
 */
final class StageFinder {
    private static final int SEARCH_BINS = 160;
    private static final int KEPT_BINS = 48;
    private static final int FEWEST_BINS = 9;

    private static final double SMALLEST_KINK = 0.35;
    private static final double LARGEST_LANDING = 1.6;
    private static final double STRONGEST_PULL = 1.1;
    /** A booster may leave the model above its steady speed, so that it slows under the pull. */
    private static final double WEAKEST_PULL = -0.45;

    private static final double HARDEST_COAST = -1.6;
    /** Shares of the whole movement: what counts as a stage, and what is left out on either side of a kink. */
    private static final double SHORTEST_STAGE = 0.05;

    private static final double GUARD = 0.012;

    private final Run run;
    private final double weight;
    private final SpeedRecord record;
    private final double unit;
    private final double guard;

    /** A stretch without a kink, with its accelerations. */
    private record Stage(double from, double to, double atStart, double atEnd) {
        boolean canBePull() {
            return Math.max(atStart, atEnd) < STRONGEST_PULL + SMALLEST_KINK
                    && (atStart + atEnd) / 2 < STRONGEST_PULL
                    && atEnd > WEAKEST_PULL;
        }

        boolean canBeCoast() {
            return atStart + atEnd < 0 && atStart > HARDEST_COAST;
        }
    }

    StageFinder(Run run, Rig rig, double weight) {
        this.run = run;
        this.weight = weight;
        record = new SpeedRecord(run);
        unit = rig.dryAcceleration(weight);
        guard = GUARD * record.movement().duration();
    }

    TowedRun find() {
        Window movement = record.movement();
        double from = run.entry().optionalNumber("pullFrom").orElse(movement.from());
        if (run.entry().has("pullUntil")) {
            double until = run.entry().number("pullUntil");
            Window pull = run.entry().has("pullFrom") ? new Window(from, until) : pullEndingAt(from, until);
            return kept(pull, coastFrom(until).orElse(null));
        }
        List<Stage> stages = stages(new Window(from, movement.to()));
        for (int k = 0; k + 1 < stages.size(); k++) {
            if (isLanding(stages.get(k), stages.get(k + 1))) {
                return kept(pullOver(stages.get(k)), inside(stages.get(k + 1)));
            }
        }
        Stage longest = stages.stream()
                .filter(Stage::canBePull)
                .reduce((a, b) -> b.to - b.from > a.to - a.from ? b : a)
                .orElseThrow(this::noPull);
        return kept(pullOver(longest), null);
    }

    private boolean isLanding(Stage before, Stage after) {
        double drop = before.atEnd - after.atStart;
        return before.canBePull()
                && after.canBeCoast()
                && drop > SMALLEST_KINK
                && drop < LARGEST_LANDING
                && follows(after, before.to);
    }

    private boolean follows(Stage stage, double time) {
        return stage.from - time < 2 * SHORTEST_STAGE * record.movement().duration();
    }

    private Window pullOver(Stage stage) {
        return new Window(run.entry().optionalNumber("pullFrom").orElse(stage.from + guard), stage.to - guard);
    }

    private Window pullEndingAt(double earliest, double until) {
        Stage last = stages(new Window(earliest, until)).stream()
                .reduce((a, b) -> b)
                .filter(Stage::canBePull)
                .orElseThrow(this::noPull);
        return new Window(last.from + guard, until);
    }

    private Optional<Window> coastFrom(double landing) {
        return stages(new Window(landing, record.movement().to())).stream()
                .findFirst()
                .filter(stage -> stage.canBeCoast() && stage.atStart < -SMALLEST_KINK / 2 && follows(stage, landing))
                .map(this::inside);
    }

    private Window inside(Stage stage) {
        return new Window(stage.from + guard, stage.to - guard);
    }

    private List<Stage> stages(Window window) {
        double whole = record.movement().duration();
        Trace speed = record.within(window, (int) Math.max(FEWEST_BINS, SEARCH_BINS * window.duration() / whole));
        List<Stage> stages = new ArrayList<>();
        for (Trace piece : speed.size() < FEWEST_BINS ? List.<Trace>of() : Kinks.pieces(speed)) {
            var curve = new Smooth(piece, 2);
            var stage = new Stage(
                    piece.start(), piece.end(), curve.rateAt(piece.start()) / unit, curve.rateAt(piece.end()) / unit);
            Stage last = stages.isEmpty() ? null : stages.get(stages.size() - 1);
            // A short piece is the rounding of a kink, and must not bridge it.
            if (piece.duration() < SHORTEST_STAGE * whole) {
                continue;
            }
            if (last != null && Math.abs(stage.atStart - last.atEnd) < SMALLEST_KINK && follows(stage, last.to)) {
                stages.set(stages.size() - 1, new Stage(last.from, stage.to, last.atStart, stage.atEnd));
            } else {
                stages.add(stage);
            }
        }
        return stages;
    }

    private TowedRun kept(Window pull, @Nullable Window coast) {
        Trace pulled = record.within(pull, KEPT_BINS);
        if (pulled.size() < FEWEST_BINS) {
            throw Refusal.of(
                    "the pull from %.2f to %.2f s has %d speeds, and needs %d. Check \"pullFrom\" and \"pullUntil\".",
                    pull.from(), pull.to(), pulled.size(), FEWEST_BINS);
        }
        Trace coasting = Optional.ofNullable(coast)
                .map(window -> record.within(window, KEPT_BINS))
                .filter(speeds -> speeds.size() >= FEWEST_BINS)
                .orElse(null);
        return new TowedRun(run.name(), weight, record.isPosition(), pulled, coasting);
    }

    private Refusal noPull() {
        return Refusal.of(
                "no stretch looks like the pull of %.4g kg, which gives the model at most %.3g m/s². Check the weight, rig.ratio and model.mass, or give \"pullFrom\" and \"pullUntil\".",
                weight, unit);
    }
}
