package org.towtank.inertia.stages;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.data.Run;
import org.towtank.inertia.Stretch;
import org.towtank.inertia.stages.Stages.Found;
import org.towtank.numerics.Refusal;

/** Reduces a run to its pull and its coast, by the acceleration that its keys promise or by the one that it shows. */
public final class StageFinder {
    private static final int KEPT_BINS = 48;
    /** A deceleration that fades faster than this power of the speed is a hull's, not a brake's. */
    private static final double LEAST_HULL_POWER = 1.3;

    private final Run run;
    private final SpeedRecord record;

    /** Where a run's stages lie. It is held for the budget. */
    private record Cut(
            double direction, Stretch pull, @Nullable Stretch coast) {}

    private StageFinder(Run run) {
        this.run = run;
        record = new SpeedRecord(run);
    }

    /** @param expected F over the dry mass, m/s² */
    public static TowedRun withModel(Run run, double expected) {
        return kept(run, finder -> finder.cutWithModel(expected));
    }

    /** For the rig alone, whose mass is not yet known. */
    public static TowedRun withoutModel(Run run) {
        return kept(run, StageFinder::cutWithoutModel);
    }

    /**
     * A slip in the keys makes the expected acceleration wrong by a large factor. The record's own then serves, so that
     * the fit can show the slip.
     */
    private Cut cutWithModel(double expected) {
        Optional<Found> found = stagesBy(expected);
        return apparentLanding()
                .filter(landing -> isTooWeak(landing, expected, found) || isTooStrong(landing, expected, found))
                .flatMap(landing -> stagesBy(landing.drop()))
                .or(() -> found)
                .map(this::cutAt)
                .orElseThrow(() -> Refusal.of(
                        "no stretch looks like the pull of %.4g kg, which gives the model at most %.3g m/s². Check the weight, rig.ratio and model.mass, or give \"pullFrom\" and \"pullUntil\".",
                        TowRecords.weight(run), expected));
    }

    /** Without a landing, the record's greatest acceleration serves. */
    private Cut cutWithoutModel() {
        double unit = apparentLanding()
                .map(ApparentLanding::drop)
                .orElseGet(() -> record.pieces(record.searched(), 1).stream()
                        .filter(piece -> piece.slowing() < 0)
                        .mapToDouble(Stage::atStart)
                        .max()
                        .orElse(0));
        return (unit > 0 ? stagesBy(unit) : Optional.<Found>empty())
                .map(this::cutAt)
                .orElseThrow(
                        () -> new Refusal(
                                "no stretch looks like a weight's pull. Check the speed or position channel, or give \"pullFrom\" and \"pullUntil\"."));
    }

    /** A vibrating line makes weak kinks too, but then the true coast is still to come. */
    private boolean isTooWeak(ApparentLanding landing, double expected, Optional<Found> found) {
        return landing.drop() < Stages.SMALLEST_KINK * expected
                && found.map(Found::coast)
                        .filter(coast -> coast.from() > landing.after().to())
                        .flatMap(coast -> record.pieces(coast, 1).stream().reduce(Stage::joinedTo))
                        .filter(StageFinder::slowsAsAHull)
                        .isEmpty();
    }

    /** A brake makes a strong kink too, and so does a booster that overshoots, after which the model hardly slows. */
    private static boolean isTooStrong(ApparentLanding landing, double expected, Optional<Found> found) {
        return landing.drop() > Stages.LARGEST_LANDING * expected
                && landing.after().atStart() < -expected
                && found.map(Found::coast).isEmpty()
                && (found.isEmpty() || slowsAsAHull(landing.after()));
    }

    private static boolean slowsAsAHull(Stage stage) {
        return stage.dragPower() > LEAST_HULL_POWER;
    }

    private Optional<ApparentLanding> apparentLanding() {
        return ApparentLanding.among(record.pieces(record.searched(), 1));
    }

    private Optional<Found> stagesBy(double unit) {
        return new Stages(record, run.entry(), unit).find();
    }

    private Cut cutAt(Found stages) {
        Stretch pull = record.samplesIn(stages.pull());
        if (speedsIn(pull) < SpeedRecord.FEWEST_BINS) {
            throw Refusal.of(
                    "the pull from %.2f to %.2f s has %d speeds, and needs %d. Check \"pullFrom\" and \"pullUntil\".",
                    stages.pull().from(), stages.pull().to(), speedsIn(pull), SpeedRecord.FEWEST_BINS);
        }
        Stretch coast = Optional.ofNullable(stages.coast())
                .map(record::samplesIn)
                .filter(samples -> speedsIn(samples) >= SpeedRecord.FEWEST_BINS)
                .orElse(null);
        return new Cut(record.direction(), pull, coast);
    }

    private int speedsIn(Stretch stretch) {
        return SpeedRecord.speeds(run, stretch, record.direction(), KEPT_BINS).size();
    }

    private static TowedRun kept(Run run, Function<StageFinder, Cut> search) {
        Cut cut = run.choices().hold("stages", () -> search.apply(new StageFinder(run)));
        return new TowedRun(
                run.name(),
                TowRecords.weight(run),
                SpeedRecord.recordsPosition(run),
                SpeedRecord.speeds(run, cut.pull, cut.direction, KEPT_BINS),
                cut.coast == null ? null : SpeedRecord.speeds(run, cut.coast, cut.direction, KEPT_BINS));
    }
}
