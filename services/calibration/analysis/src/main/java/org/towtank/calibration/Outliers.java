package org.towtank.calibration;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;
import org.towtank.numerics.LinearFit;

/**
 * Finds points that do not follow a fit, by their externally studentised residuals with Bonferroni's bound. The worst
 * is taken out first and the rest are judged without it, so that a bad point neither hides another nor gets its
 * neighbour blamed.
 */
public final class Outliers {
    /** The chance that sound points with normal errors have any of them flagged: in one fit, and in a campaign. */
    private static final double FALSE_ALARM = 0.002;

    private static final double FALSE_ALARM_IN_CAMPAIGN = 0.003;
    /** Two bad points hide each other, so one that passes is taken out on trial, if the rest keep this freedom. */
    private static final int FREEDOM_FOR_TRIAL = 5;

    /** A group with less freedom than this does not know its own scatter. */
    private static final double LEAST_GROUP_FREEDOM = 2;

    private static final double MOST_SHARE = 0.2;
    private static final double FIXES_THE_FIT = 1 - 1e-9;

    private final LinearFit fit;
    private final double[] residuals;
    private final double[] leverages;
    private final List<int[]> groupings;
    private final List<Removal> removals = new ArrayList<>();

    /** @param column the point's column of I − H, just before it was taken out */
    private record Removal(int point, double[] column) {}

    private Outliers(LinearFit fit, double[] leverages, List<int[]> groupings) {
        this.groupings = groupings;
        this.fit = fit;
        this.residuals = fit.residuals().clone();
        this.leverages = leverages.clone();
    }

    /**
     * @param leverages each point's share in its own fitted value
     * @param negligible a miss that is never flagged, however quiet the other points are
     * @param fits how many fits of the campaign are searched like this
     */
    public static boolean[] among(LinearFit fit, double[] leverages, double negligible, int fits) {
        return among(fit, leverages, negligible, fits, List.of());
    }

    /**
     * For points that do not all scatter alike. One must then stand out from the groups that it belongs to as well.
     *
     * @param groupings each gives every point the number of its group
     */
    public static boolean[] among(
            LinearFit fit, double[] leverages, double negligible, int fits, List<int[]> groupings) {
        return new Outliers(fit, leverages, groupings)
                .search(negligible, Math.min(FALSE_ALARM, FALSE_ALARM_IN_CAMPAIGN / fits));
    }

    private boolean[] search(double negligible, double falseAlarm) {
        boolean[] flagged = new boolean[residuals.length];
        boolean onTrial = false;
        for (int freedom = fit.degreesOfFreedom() - 1; freedom >= 1; freedom--) {
            int worst = worst(negligible);
            if (worst < 0 || removals.size() > MOST_SHARE * residuals.length) {
                break;
            }
            double own = ownSquares(worst);
            remove(worst);
            double limit = new TDistribution(freedom).inverseCumulativeProbability(falseAlarm / 2 / residuals.length);
            if (own > limit * limit * varianceAround(worst, freedom)) {
                removals.forEach(removal -> flagged[removal.point] = true);
                onTrial = false;
            } else if (onTrial || freedom <= FREEDOM_FOR_TRIAL) {
                break;
            } else {
                onTrial = true;
            }
        }
        return flagged;
    }

    /** The largest of all the points' variance and that of each of the point's groups. */
    private double varianceAround(int point, int freedom) {
        double variance = StatUtils.sumSq(residuals) / freedom;
        for (int[] groups : groupings) {
            double squares = 0;
            double groupFreedom = 0;
            for (int i = 0; i < groups.length; i++) {
                if (groups[i] == groups[point]) {
                    squares += residuals[i] * residuals[i];
                    groupFreedom += 1 - leverages[i];
                }
            }
            if (groupFreedom >= LEAST_GROUP_FREEDOM) {
                variance = Math.max(variance, squares / groupFreedom);
            }
        }
        return variance;
    }

    /** −1 if every miss is negligible. */
    private int worst(double negligible) {
        int worst = -1;
        for (int i = 0; i < residuals.length; i++) {
            if (leverages[i] < FIXES_THE_FIT
                    && Math.abs(residuals[i]) > negligible * (1 - leverages[i])
                    && (worst < 0 || ownSquares(i) > ownSquares(worst))) {
                worst = i;
            }
        }
        return worst;
    }

    /** By how much the sum of squares falls without the point. */
    private double ownSquares(int point) {
        return residuals[point] * residuals[point] / (1 - leverages[point]);
    }

    /** Gives the residuals and leverages of a fit without the point, by a rank-one update. Its own become 0 and 1. */
    private void remove(int point) {
        double[] unit = new double[residuals.length];
        unit[point] = 1;
        double[] column = fit.design().fit(unit).residuals();
        for (Removal earlier : removals) {
            double share = earlier.column[point] / earlier.column[earlier.point];
            for (int i = 0; i < column.length; i++) {
                column[i] -= share * earlier.column[i];
            }
        }
        double heldOut = residuals[point] / column[point];
        for (int i = 0; i < column.length; i++) {
            residuals[i] -= heldOut * column[i];
            leverages[i] += column[i] * column[i] / column[point];
        }
        leverages[point] = 1;
        removals.add(new Removal(point, column));
    }
}
