package org.towtank.campaign.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.TimeShift;
import org.towtank.numerics.units.Dimension;

/** Reads the channels of one clock at the times of another that is at least as fast. */
final class Resampler {
    /** s. What is logged this seldom, as the water's temperature is, hardly changes within a step. */
    private static final double SLOW_STEP = 0.99;

    private static final double GAP_IN_STEPS = 2.5;
    private static final double EVEN_WITHIN = 0.25;

    private final int[] rows;
    private final double[] times;
    private final double step;
    private final boolean holdsAtEnds;
    private final boolean isEven;

    /** @param hasLoads loads are never continued beyond their samples */
    Resampler(double[] stamps, boolean hasLoads) {
        rows = IntStream.range(0, stamps.length)
                .filter(row -> Double.isFinite(stamps[row]))
                .toArray();
        if (rows.length == 0) {
            throw new Refusal("its time column is empty. Check the file.");
        }
        double[] written = timed(stamps);
        times = rows.length < 2 ? written : TimeBase.of(written);
        step = rows.length < 2 ? Double.POSITIVE_INFINITY : TimeBase.usualStep(times);
        holdsAtEnds = !hasLoads && step > SLOW_STEP;
        isEven = IntStream.range(1, times.length)
                .mapToDouble(i -> (times[i] - times[i - 1]) / step)
                .allMatch(steps -> Math.abs(steps - 1) < EVEN_WITHIN || steps > GAP_IN_STEPS);
    }

    double[] times() {
        return times;
    }

    double step() {
        return step;
    }

    Window extent() {
        return new Window(times[0], times[times.length - 1]);
    }

    /** Those of the times at which this clock was running. */
    double[] covered(double[] others) {
        double[] known = straight(new double[times.length], within(others));
        return IntStream.range(0, others.length)
                .filter(i -> Double.isFinite(known[i]))
                .mapToDouble(i -> others[i])
                .toArray();
    }

    /** The column's value at each time; NaN beside an empty cell. */
    double[] interpolated(Binding.Column column, double[] stored, double[] others) {
        Quantity quantity = column.quantity();
        if (quantity.role() == Quantity.Role.LABEL) {
            return nearest(stored, others);
        }
        double[] values = timed(stored);
        int[] filled = IntStream.range(0, rows.length)
                .filter(i -> Double.isFinite(stored[rows[i]]))
                .toArray();
        if (SlowColumn.isSlow(filled, values.length, quantity)) {
            values = SlowColumn.interpolated(values, filled);
        }
        double[] turns = column.unit().dimension() == Dimension.ANGLE
                ? turns(values, 2 * Math.PI / column.unit().factor())
                : new double[values.length];
        double[] unwrapped = values.clone();
        Arrays.setAll(unwrapped, i -> unwrapped[i] - turns[i]);
        boolean isSwitch = quantity.role() == Quantity.Role.ANY_DIMENSION && !quantity.showsLoad();
        double[] between = isEven && !isSwitch && !movesInJumps(values)
                ? TimeShift.at(unwrapped, times, within(others), GAP_IN_STEPS * step)
                : straight(unwrapped, within(others));
        int[] nearest = nearestTo(others);
        Arrays.setAll(between, i -> between[i] + turns[nearest[i]]);
        return between;
    }

    /** The stored number that is nearest to each time. */
    double[] nearest(double[] stored, double[] others) {
        return Arrays.stream(nearestTo(others))
                .mapToDouble(i -> stored[rows[i]])
                .toArray();
    }

    private int[] nearestTo(double[] others) {
        int[] nearest = new int[others.length];
        int at = 0;
        for (int i = 0; i < others.length; i++) {
            while (at + 1 < times.length && times[at + 1] - others[i] < others[i] - times[at]) {
                at++;
            }
            nearest[i] = at;
        }
        return nearest;
    }

    private double[] straight(double[] values, double[] others) {
        return TimeShift.straightAt(values, times, others, times.length < 2 ? 0 : GAP_IN_STEPS * step);
    }

    /** A slow channel keeps its first and its last value for one step, so that it does not shorten the run. */
    private double[] within(double[] others) {
        Window own = extent();
        return !holdsAtEnds
                ? others
                : Arrays.stream(others)
                        .map(time -> time < own.from() - step || time > own.to() + step
                                ? time
                                : Math.max(own.from(), Math.min(own.to(), time)))
                        .toArray();
    }

    private double[] timed(double[] stored) {
        return Arrays.stream(rows).mapToDouble(row -> stored[row]).toArray();
    }

    /** As a set speed does. A polynomial would ring at each jump. */
    private static boolean movesInJumps(double[] values) {
        return 2
                        * IntStream.range(1, values.length)
                                .filter(i -> values[i] != values[i - 1])
                                .count()
                < values.length;
    }

    /** The whole turns by which an angle has jumped up to each sample, as from 359° to 0°. */
    private static double[] turns(double[] angles, double turn) {
        double[] turns = new double[angles.length];
        for (int i = 1; i < angles.length; i++) {
            double jump = turn * Math.rint((angles[i] - angles[i - 1]) / turn);
            turns[i] = turns[i - 1] + (Double.isFinite(jump) ? jump : 0);
        }
        return turns;
    }
}
