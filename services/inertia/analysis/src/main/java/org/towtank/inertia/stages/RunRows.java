package org.towtank.inertia.stages;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.QRDecomposition;

/**
 * One run's weighted equations, with the observation last. Pulleys never have the same friction twice, so the equations
 * are turned until a friction of the run's own is in only one of them.
 *
 * @param along that one
 * @param precision 1 over the standard deviation that the record's noise leaves in the run's friction
 * @param others reduced to a triangle with the same sums of products
 * @param freedom of the noise that they were weighted with
 */
public record RunRows(double[] along, double precision, double[][] others, int freedom) {
    /** @param friction the column of the constant friction */
    public static RunRows of(List<double[]> rows, int friction, int freedom) {
        int width = rows.get(0).length;
        double precision = Math.sqrt(
                rows.stream().mapToDouble(row -> row[friction] * row[friction]).sum());
        double[] along = new double[width];
        for (double[] row : rows) {
            Arrays.setAll(along, j -> along[j] + row[friction] / precision * row[j]);
        }
        double[][] rest = new double[rows.size()][width];
        for (int i = 0; i < rest.length; i++) {
            double[] row = rows.get(i);
            Arrays.setAll(rest[i], j -> j == friction ? 0 : row[j] - row[friction] / precision * along[j]);
        }
        double[][] upper = new QRDecomposition(new Array2DRowRealMatrix(rest, false))
                .getR()
                .getData();
        return new RunRows(along, precision, Arrays.copyOf(upper, Math.min(width, upper.length)), freedom);
    }

    /** By how much this run's friction exceeds a solution's. */
    public double excessOver(double[] unknowns) {
        double residual = along[unknowns.length];
        for (int j = 0; j < unknowns.length; j++) {
            residual -= along[j] * unknowns[j];
        }
        return residual / precision;
    }

    /** The row {@link #along}, with an error of unit variance if the friction scatters by so much. */
    double[] allowingFor(double scatter) {
        double deviation = Math.hypot(1, scatter * precision);
        return Arrays.stream(along).map(cell -> cell / deviation).toArray();
    }
}
