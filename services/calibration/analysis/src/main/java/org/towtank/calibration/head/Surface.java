package org.towtank.calibration.head;

/**
 * F = Σ(k = 0…m) Σ(j = 0…k) a_jk·x^j·y^(k−j): formula (7) of the paper cited at {@link Ports}.
 *
 * @param coefficients a_jk, at {@link #index}
 */
public record Surface(int degree, double[] coefficients) {

    public static int termCount(int degree) {
        return index(0, degree + 1);
    }

    public static int index(int j, int k) {
        return k * (k + 1) / 2 + j;
    }

    public static double[] terms(double x, double y, int degree) {
        double[] terms = new double[termCount(degree)];
        terms[0] = 1;
        for (int k = 1; k <= degree; k++) {
            for (int j = 0; j < k; j++) {
                terms[index(j, k)] = terms[index(j, k - 1)] * y;
            }
            terms[index(k, k)] = terms[index(k - 1, k - 1)] * x;
        }
        return terms;
    }

    public double at(double x, double y) {
        double[] terms = terms(x, y, degree);
        double sum = 0;
        for (int i = 0; i < terms.length; i++) {
            sum += coefficients[i] * terms[i];
        }
        return sum;
    }
}
