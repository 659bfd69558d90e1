package org.towtank.inertia.towing;

import java.util.Arrays;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.data.Window;
import org.towtank.inertia.Trace;
import org.towtank.numerics.Refusal;

/** A run's speed, from either channel, counted in the direction in which the model is towed. */
final class SpeedRecord {
    private static final int OVERVIEW_BINS = 400;
    /** The tow is the first movement that reaches this share of the record's greatest speed; winching back is later. */
    private static final double UNDER_WAY = 0.3;

    private static final double AT_REST = 0.05;
    /** The slow end of a long coast tells little of the mass, and would stretch the resistance curve. */
    private static final double SLOWEST_COAST = 0.45;

    private final Trace channel;
    private final boolean isPosition;
    private final Window movement;

    SpeedRecord(Run run) {
        isPosition = !run.isRecorded(Quantity.SPEED.name());
        var recorded = new Trace(run.times(), run.series(isPosition ? GravityTowing.POSITION : Quantity.SPEED.name()));
        double earliest = run.entry().optionalNumber("pullFrom").orElse(recorded.start());
        Trace overview = speeds(recorded.between(earliest, recorded.end()), OVERVIEW_BINS);
        double[] speeds = overview.values();
        double fastest = Arrays.stream(speeds).map(Math::abs).max().orElse(0);
        if (fastest == 0) {
            throw Refusal.of("the model never moves after %.2f s. Check the speed or position channel.", earliest);
        }
        int first = 0;
        while (Math.abs(speeds[first]) < UNDER_WAY * fastest) {
            first++;
        }
        double direction = Math.signum(speeds[first]);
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
    }

    boolean isPosition() {
        return isPosition;
    }

    Window movement() {
        return movement;
    }

    /** At least so many mean speeds, and fewer than twice as many, unless the window has fewer samples. */
    Trace within(Window window, int bins) {
        return speeds(channel.between(window.from(), window.to()), bins);
    }

    private Trace speeds(Trace samples, int bins) {
        Trace means = samples.binned(samples.size() / bins);
        return isPosition ? means.differentiated() : means;
    }
}
