package org.towtank.pmm.trial;

/**
 * A periodic signal as a Fourier series in the phase θ.
 *
 * @param coefficients the mean, then the factors of cos kθ and sin kθ for k = 1, 2, …
 */
public record FourierSeries(double[] coefficients) {
    public static final int HIGHEST_ORDER = 7;
    /** A cycle is given at this many even phases from zero, or at any number that divides it. */
    public static final int FINEST_PHASES = 512;

    private static final double[][] BASIS = basis();

    public static FourierSeries constant(double value) {
        return new FourierSeries(new double[] {value});
    }

    public static FourierSeries of(double[] cycle, int order) {
        double[] sums = new double[2 * order + 1];
        int stride = FINEST_PHASES / cycle.length;
        for (int phase = 0; phase < cycle.length; phase++) {
            double[] basis = BASIS[phase * stride];
            for (int i = 0; i < sums.length; i++) {
                sums[i] += cycle[phase] * basis[i];
            }
        }
        for (int i = 0; i < sums.length; i++) {
            sums[i] *= (i == 0 ? 1.0 : 2.0) / cycle.length;
        }
        return new FourierSeries(sums);
    }

    /** The order that a coefficient's index belongs to. */
    public static int orderAt(int index) {
        return (index + 1) / 2;
    }

    public double mean() {
        return coefficients[0];
    }

    public double cos(int order) {
        return 2 * order < coefficients.length ? coefficients[2 * order - 1] : 0;
    }

    public double sin(int order) {
        return 2 * order < coefficients.length ? coefficients[2 * order] : 0;
    }

    /** Of the first harmonic. */
    public double amplitude() {
        return Math.hypot(cos(1), sin(1));
    }

    /** The phase at which the first harmonic rises through zero. */
    public double risingPhase() {
        return Math.atan2(-cos(1), sin(1));
    }

    public double[] cycle(int phases) {
        double[] cycle = new double[phases];
        int stride = FINEST_PHASES / phases;
        for (int phase = 0; phase < phases; phase++) {
            double[] basis = BASIS[phase * stride];
            for (int i = 0; i < coefficients.length; i++) {
                cycle[phase] += coefficients[i] * basis[i];
            }
        }
        return cycle;
    }

    public FourierSeries plus(double offset) {
        double[] moved = coefficients.clone();
        moved[0] += offset;
        return new FourierSeries(moved);
    }

    /** The rate of change in time, at ω rad/s. */
    FourierSeries rate(double omega) {
        double[] rate = new double[coefficients.length];
        for (int k = 1; 2 * k < rate.length; k++) {
            rate[2 * k - 1] = k * omega * sin(k);
            rate[2 * k] = -k * omega * cos(k);
        }
        return new FourierSeries(rate);
    }

    /** The same signal, with its phase counted from the given one. */
    public FourierSeries countedFrom(double phase) {
        double[] turned = coefficients.clone();
        for (int k = 1; 2 * k < turned.length; k++) {
            double cos = Math.cos(k * phase);
            double sin = Math.sin(k * phase);
            turned[2 * k - 1] = cos(k) * cos + sin(k) * sin;
            turned[2 * k] = sin(k) * cos - cos(k) * sin;
        }
        return new FourierSeries(turned);
    }

    private static double[][] basis() {
        double[] sines = new double[FINEST_PHASES];
        for (int phase = 0; phase < FINEST_PHASES; phase++) {
            sines[phase] = StrictMath.sin(2 * Math.PI * phase / FINEST_PHASES);
        }
        double[][] basis = new double[FINEST_PHASES][2 * HIGHEST_ORDER + 1];
        for (int phase = 0; phase < FINEST_PHASES; phase++) {
            basis[phase][0] = 1;
            for (int k = 1; k <= HIGHEST_ORDER; k++) {
                basis[phase][2 * k - 1] = sines[(k * phase + FINEST_PHASES / 4) % FINEST_PHASES];
                basis[phase][2 * k] = sines[k * phase % FINEST_PHASES];
            }
        }
        return basis;
    }
}
