package org.towtank.inertia.stages;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.data.Window;
import org.towtank.inertia.Stretch;
import org.towtank.inertia.Trace;
import org.towtank.numerics.Refusal;

/** A run's speed, from either channel, counted in the direction in which the model is towed. */
final class SpeedRecord {
    static final int FEWEST_BINS = 9;

    private static final int OVERVIEW_BINS = 400;
    private static final int SEARCH_BINS = 160;
    /** Of the whole movement. */
    private static final double SHORTEST_STAGE = 0.05;
    /** The tow is the first movement that reaches this share of the record's greatest speed; winching back is later. */
    private static final double UNDER_WAY = 0.3;

    private static final double AT_REST = 0.05;
    /** The slow end of a long coast tells little of the mass, and would stretch the resistance curve. */
    private static final double SLOWEST_COAST = 0.45;

    private final Trace channel;
    private final boolean isPosition;
    private final double direction;
    private final Window movement;
    private final Window searched;
    private final Map<Window, List<Trace>> cuts = new HashMap<>();

    SpeedRecord(Run run) {
        isPosition = recordsPosition(run);
        Trace recorded = recorded(run);
        double earliest = run.entry().optionalNumber("pullFrom").orElse(recorded.start());
        Trace overview = speeds(recorded.between(earliest, recorded.end()), OVERVIEW_BINS, isPosition);
        double[] speeds = overview.values();
        double fastest = Arrays.stream(speeds).map(Math::abs).max().orElse(0);
        if (fastest == 0) {
            throw Refusal.of("the model never moves after %.2f s. Check the speed or position channel.", earliest);
        }
        int first = 0;
        while (Math.abs(speeds[first]) < UNDER_WAY * fastest) {
            first++;
        }
        direction = Math.signum(speeds[first]);
        int last = first;
        while (first > 0 && direction * speeds[first - 1] > AT_REST * fastest) {
            first--;
        }
        double reached = 0;
        while (last + 1 < speeds.length && direction * speeds[last + 1] > SLOWEST_COAST * reached) {
            last++;
            reached = Math.max(reached, direction * speeds[last]);
        }
        channel = recorded.map(value -> direction * value);
        movement = new Window(overview.times()[first], overview.times()[last]);
        searched = new Window(run.entry().optionalNumber("pullFrom").orElse(movement.from()), movement.to());
    }

    static boolean recordsPosition(Run run) {
        return !run.isRecorded(Quantity.SPEED.name());
    }

    /** At least so many mean speeds, and fewer than twice as many, unless the stretch has fewer samples. */
    static Trace speeds(Run run, Stretch stretch, double direction, int bins) {
        return speeds(recorded(run).slice(stretch).map(value -> direction * value), bins, recordsPosition(run));
    }

    /** 1 if the channel counts the way that the model is towed, and otherwise −1. */
    double direction() {
        return direction;
    }

    Stretch samplesIn(Window window) {
        return channel.stretch(window.from(), window.to());
    }

    Window movement() {
        return movement;
    }

    /** The movement, from where the booster is stated to have let go. */
    Window searched() {
        return searched;
    }

    /** s. */
    double shortestStage() {
        return SHORTEST_STAGE * movement.duration();
    }

    /**
     * The stretches between kinks. A short one is the rounding of a kink, and is left out so as not to bridge it.
     *
     * @param unit of their accelerations, m/s²
     */
    List<Stage> pieces(Window window, double unit) {
        return cuts.computeIfAbsent(window, this::cut).stream()
                .filter(piece -> piece.duration() >= shortestStage())
                .map(piece -> Stage.of(piece, unit))
                .toList();
    }

    private List<Trace> cut(Window window) {
        int bins = (int) Math.max(FEWEST_BINS, SEARCH_BINS * window.duration() / movement.duration());
        Trace speed = speeds(channel.slice(samplesIn(window)), bins, isPosition);
        return speed.size() < FEWEST_BINS ? List.of() : Kinks.pieces(speed);
    }

    private static Trace recorded(Run run) {
        return new Trace(run.times(), run.series(recordsPosition(run) ? TowRecords.POSITION : Quantity.SPEED.name()));
    }

    private static Trace speeds(Trace samples, int bins, boolean isPosition) {
        Trace means = samples.binned(samples.size() / bins);
        return isPosition ? means.differentiated() : means;
    }
}
