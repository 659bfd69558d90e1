package org.towtank.pmm.fit;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.stat.StatUtils;
import org.towtank.numerics.LeastSquares;

/** Widens a design matrix, so that the residuals are free of some further effects. */
final class FurtherColumns {
    /** Of the residuals. With fewer, an effect may as well pass for scatter. */
    private static final int LEAST_FREEDOM = 2;

    /** The share of a column that the others can't imitate. */
    private static final double DISTINCT = 1e-3;

    private FurtherColumns() {}

    /** @param freedom of the residuals that the columns bear on, before any is added */
    static double[][] addedTo(double[][] design, List<double[]> columns, long freedom) {
        double[][] wider = design;
        for (double[] column : columns) {
            if (freedom - (wider[0].length - design[0].length) > LEAST_FREEDOM
                    && StatUtils.sumSq(LeastSquares.fit(wider, column).residuals())
                            > DISTINCT * DISTINCT * StatUtils.sumSq(column)) {
                wider = joined(wider, column);
            }
        }
        return wider;
    }

    private static double[][] joined(double[][] design, double[] column) {
        double[][] wider = new double[design.length][];
        for (int i = 0; i < wider.length; i++) {
            wider[i] = Arrays.copyOf(design[i], design[i].length + 1);
            wider[i][design[i].length] = column[i];
        }
        return wider;
    }
}
