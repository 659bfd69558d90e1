package org.towtank.inertia.towing;

import java.util.Arrays;
import org.towtank.inertia.Smooth;
import org.towtank.inertia.Trace;
import org.towtank.inertia.stages.TowedRun;
import org.towtank.numerics.LeastSquares;
import org.towtank.numerics.LinearFit;
import org.towtank.numerics.Refusal;

/**
 * One pull's approach to its steady speed, v = v0 − a·e^(−b·t), with t from the pull's start (Taranukha, Koshkin,
 * Selivanov and Shadrin).
 *
 * @param speed v0, m/s
 * @param noise the standard deviation that the record's noise leaves in v0
 * @param shortfall a, m/s
 * @param rate b, 1/s
 */
record Approach(double speed, double noise, double shortfall, double rate) {
    /** The range of b·duration that is searched, and the steps over it. */
    private static final double SLOWEST = 0.05;

    private static final double FASTEST = 50;
    private static final int SEARCH_STEPS = 16;
    private static final int REFINEMENTS = 4;
    private static final double SIGNIFICANT = 3;
    private static final double CLEAR = 10;
    /** Of the speed. The line's vibration can look like a smaller one. */
    private static final double LEAST_SHORTFALL = 0.03;

    /** Least squares. For a given b the fit is linear, so only b is searched for, on ever finer grids. */
    static Approach exponential(TowedRun run) {
        Trace pull = run.pull();
        double[] times = Arrays.stream(pull.times()).map(t -> t - pull.start()).toArray();
        double rate = Math.sqrt(SLOWEST * FASTEST) / pull.duration();
        double reach = Math.sqrt(FASTEST / SLOWEST);
        for (int refinement = 0; refinement < REFINEMENTS; refinement++) {
            reach = Math.pow(reach, 2.0 / SEARCH_STEPS);
            rate = bestRate(times, pull, rate, reach);
        }
        LinearFit fit = fit(times, pull, rate, 2);
        double scatter = fit.scatter().orElseThrow();
        double shortfall = fit.coefficients()[1];
        if (Math.abs(shortfall)
                <= SIGNIFICANT * scatter * Math.sqrt(fit.design().leverage(new double[] {0, 1}))) {
            return new Approach(pull.mean(), scatter / Math.sqrt(pull.size()), 0, 0);
        }
        if (rate * pull.duration() < SLOWEST) {
            throw new Refusal(
                    "its speed does not level off. Pull for longer, or boost the model closer to its steady speed.");
        }
        // The third column is the curve's change with b, whose uncertainty v0 shares.
        double leverage = fit(times, pull, rate, 3).design().leverage(new double[] {1, 0, 0});
        return new Approach(fit.coefficients()[0], scatter * Math.sqrt(leverage), shortfall, rate);
    }

    /** v0 = (v1·v3 − v2²)/(v1 + v3 − 2·v2), from the means of three equal windows. */
    static Approach threePoint(TowedRun run) {
        Trace pull = run.pull();
        int width = pull.size() / 3;
        Trace used = pull.slice(pull.size() - 3 * width, pull.size());
        Trace thirds = used.binned(width);
        double v1 = thirds.values()[0];
        double v2 = thirds.values()[1];
        double v3 = thirds.values()[2];
        // A mean of differenced positions has only the errors of its two ends, which it shares with its neighbours.
        double noise =
                new Smooth(pull, 4).noise() * (run.fromPosition() ? Math.sqrt(10.0 / 6) / width : 1 / Math.sqrt(width));
        double denominator = v1 + v3 - 2 * v2;
        double decay = (v3 - v2) / (v2 - v1);
        if (Math.abs(denominator) <= SIGNIFICANT * Math.sqrt(6) * noise || !(Math.abs(decay) < 1)) {
            throw Refusal.of(
                    "v1 + v3 − 2·v2 = %.2g ± %.2g m/s shows no levelling off beyond the noise. Pull for longer, or use the dynamic algorithm.",
                    denominator, Math.sqrt(6) * noise);
        }
        double speed = (v1 * v3 - v2 * v2) / denominator;
        double gain = Math.sqrt(Math.pow(v3 - v2, 4) + 4 * Math.pow((v3 - v2) * (v2 - v1), 2) + Math.pow(v2 - v1, 4))
                / (denominator * denominator);
        double rate = -Math.log(Math.max(decay, Math.exp(-FASTEST / 3))) / (thirds.duration() / 2);
        double meanDecay = Arrays.stream(used.times(), 0, width)
                .map(t -> Math.exp(-rate * (t - pull.start())))
                .average()
                .orElseThrow();
        return new Approach(speed, gain * noise, (speed - v1) / meanDecay, rate);
    }

    /** Whether the speed changes by so much more than v0's noise that the rate is known within a small factor. */
    boolean showsItsRate() {
        return Math.abs(shortfall) > Math.max(CLEAR * noise, LEAST_SHORTFALL * speed);
    }

    /** The exact approach, with the same v0, start and final rate, of a hull whose drag goes with v². */
    Trace underSquareLaw(Trace pull) {
        double start = shortfall / (2 * speed - shortfall);
        return new Trace(pull.times(), pull.times()).map(t -> {
            double left = start * Math.exp(-rate * (t - pull.start()));
            return speed * (1 - left) / (1 + left);
        });
    }

    private static double bestRate(double[] times, Trace pull, double centre, double factor) {
        double best = centre;
        double least = Double.POSITIVE_INFINITY;
        for (int k = -SEARCH_STEPS / 2; k <= SEARCH_STEPS / 2; k++) {
            double rate = centre * Math.pow(factor, k);
            double rms = fit(times, pull, rate, 2).rms();
            if (rms < least) {
                best = rate;
                least = rms;
            }
        }
        return best;
    }

    private static LinearFit fit(double[] times, Trace pull, double rate, int unknowns) {
        double[][] design = new double[times.length][];
        Arrays.setAll(design, i -> {
            double left = Math.exp(-rate * times[i]);
            return Arrays.copyOf(new double[] {1, -left, times[i] * left}, unknowns);
        });
        return LeastSquares.fit(design, pull.values());
    }
}
