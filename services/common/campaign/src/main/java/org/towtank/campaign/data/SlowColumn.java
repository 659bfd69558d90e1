package org.towtank.campaign.data;

import java.util.Arrays;

/** A channel that is logged more slowly than its file's rows, whose empty cells must not cost the others their samples. */
final class SlowColumn {
    private static final double LONGEST_HOLE_IN_SPACINGS = 2.5;

    private SlowColumn() {}

    /**
     * Whether the values are spread evenly over the whole record, unlike those of a channel that failed. A lone value
     * in the first row, such as the water's temperature, holds for the run unless it is a load.
     */
    static boolean isSlow(int[] filled, int rows, Quantity quantity) {
        if (filled.length < 2) {
            return filled.length == 1 && filled[0] == 0 && quantity.role() == Quantity.Role.PLAIN;
        }
        int longestHole = Math.max(filled[0], rows - filled[filled.length - 1]);
        for (int i = 1; i < filled.length; i++) {
            longestHole = Math.max(longestHole, filled[i] - filled[i - 1]);
        }
        double spacing = (filled[filled.length - 1] - filled[0]) / (filled.length - 1.0);
        return spacing > 1.9 && longestHole <= LONGEST_HOLE_IN_SPACINGS * spacing;
    }

    /** Straight between its values, and level beyond the first and the last. */
    static double[] interpolated(double[] numbers, int[] filled) {
        double[] whole = new double[numbers.length];
        int last = filled[filled.length - 1];
        Arrays.fill(whole, 0, filled[0], numbers[filled[0]]);
        Arrays.fill(whole, last, whole.length, numbers[last]);
        for (int i = 1; i < filled.length; i++) {
            int from = filled[i - 1];
            double slope = (numbers[filled[i]] - numbers[from]) / (filled[i] - from);
            for (int row = from; row < filled[i]; row++) {
                whole[row] = numbers[from] + slope * (row - from);
            }
        }
        return whole;
    }
}
