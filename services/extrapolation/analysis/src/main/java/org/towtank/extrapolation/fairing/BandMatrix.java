package org.towtank.extrapolation.fairing;

import java.util.Arrays;
import java.util.Optional;

/** A symmetric matrix with few diagonals. Hipparchus has none, and its dense solver is too slow for hundreds of fits. */
final class BandMatrix {
    /** A cubic B-spline overlaps three neighbours on either side. */
    static final int WIDTH = 4;

    /** Row i holds the elements (i, i) to (i, i + 3). */
    private final double[][] rows;

    BandMatrix(int size) {
        rows = new double[size][WIDTH];
    }

    /** Adds weight·v·vᵀ, where v is zero but for these values from the index {@code first} on. */
    void addSquare(int first, double[] values, double weight) {
        for (int i = 0; i < values.length; i++) {
            for (int j = i; j < values.length; j++) {
                rows[first + i][j - i] += weight * values[i] * values[j];
            }
        }
    }

    /** Adds the part of weight·v·vᵀ that lies within the band. */
    void addBandOfSquare(double[] vector, double weight) {
        for (int i = 0; i < rows.length; i++) {
            for (int k = 0; k < reach(i); k++) {
                rows[i][k] += weight * vector[i] * vector[i + k];
            }
        }
    }

    void add(BandMatrix other, double weight) {
        for (int i = 0; i < rows.length; i++) {
            for (int k = 0; k < WIDTH; k++) {
                rows[i][k] += weight * other.rows[i][k];
            }
        }
    }

    /** vᵀ·A·v, with v as in {@link #addSquare}. */
    double form(int first, double[] values) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += rows[first + i][0] * values[i] * values[i];
            for (int j = i + 1; j < values.length; j++) {
                sum += 2 * rows[first + i][j - i] * values[i] * values[j];
            }
        }
        return sum;
    }

    /** vᵀ·A·v. */
    double form(double[] vector) {
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
            for (int k = 0; k < reach(i); k++) {
                sum += (k == 0 ? 1 : 2) * rows[i][k] * vector[i] * vector[i + k];
            }
        }
        return sum;
    }

    /**
     * @param inverse only its band
     * @param factor the pivots of D, each followed by its row of U
     */
    record Solution(double[] unknowns, BandMatrix inverse, double logDeterminant, double[][] factor) {
        /** For another right-hand side. */
        double[] unknownsFor(double[] right) {
            return substitute(factor, right);
        }

        /** By the same recurrence as its band. */
        double[][] wholeInverse() {
            int size = factor.length;
            double[][] whole = new double[size][size];
            for (int i = size - 1; i >= 0; i--) {
                for (int j = size - 1; j >= i; j--) {
                    double sum = j == i ? 1 / factor[i][0] : 0;
                    for (int k = 1; k < inverse.reach(i); k++) {
                        sum -= factor[i][k] * whole[i + k][j];
                    }
                    whole[i][j] = sum;
                    whole[j][i] = sum;
                }
            }
            return whole;
        }
    }

    /** Solves by A = UᵀDU, with U unit upper triangular. Empty if rounding leaves A not positive definite. */
    Optional<Solution> solve(double[] right) {
        int size = rows.length;
        double[][] factor = Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
        double logDeterminant = 0;
        for (int i = 0; i < size; i++) {
            double pivot = factor[i][0];
            if (!(pivot > 0)) {
                return Optional.empty();
            }
            logDeterminant += Math.log(pivot);
            for (int k = 1; k < reach(i); k++) {
                double multiple = factor[i][k] / pivot;
                for (int j = k; j < reach(i); j++) {
                    factor[i + k][j - k] -= multiple * factor[i][j];
                }

                factor[i][k] = multiple;
            }
        }
        return Optional.of(new Solution(substitute(factor, right), inverse(factor), logDeterminant, factor));
    }

    private static double[] substitute(double[][] factor, double[] right) {
        double[] x = right.clone();
        for (int i = 0; i < x.length; i++) {
            for (int k = 1; k < Math.min(WIDTH, x.length - i); k++) {
                x[i + k] -= factor[i][k] * x[i];
            }
        }
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] /= factor[i][0];
            for (int k = 1; k < Math.min(WIDTH, x.length - i); k++) {
                x[i] -= factor[i][k] * x[i + k];
            }
        }
        return x;
    }

    /** From A⁻¹ = D⁻¹U⁻ᵀ + (I − U)·A⁻¹, which needs nothing outside the band if it is worked from the last row up. */
    private BandMatrix inverse(double[][] factor) {
        var inverse = new BandMatrix(rows.length);
        for (int i = rows.length - 1; i >= 0; i--) {
            for (int j = reach(i) - 1; j >= 0; j--) {
                double sum = j == 0 ? 1 / factor[i][0] : 0;
                for (int k = 1; k < reach(i); k++) {
                    sum -= factor[i][k] * inverse.rows[i + Math.min(j, k)][Math.abs(j - k)];
                }
                inverse.rows[i][j] = sum;
            }
        }
        return inverse;
    }

    private int reach(int row) {
        return Math.min(WIDTH, rows.length - row);
    }
}
