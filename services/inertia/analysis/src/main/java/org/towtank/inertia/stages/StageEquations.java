package org.towtank.inertia.stages;

import java.util.Arrays;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.towtank.inertia.Smooth;
import org.towtank.inertia.Trace;

/**
 * One stage's equation of motion, integrated from its start and divided by D:
 *
 * <pre>v(t) = v(start) + (F·t − (η·w/n²)·v)/D − Σ (c_k/D)·∫v^k dt</pre>
 *
 * The noisy speed stands alone on the left, so that it does not bias D, and the unknowns 1/D and c_k/D enter linearly.
 */
public final class StageEquations {
    private static final double LEAST_NOISE = 1e-6;
    /** Of the greatest speed; for positions, of the travel in a second. The equation's own errors are not much smaller. */
    private static final double RESOLUTION = 1e-4;

    private static final int NOISE_DEGREE = 5;

    private final Trace speed;
    private final boolean fromPosition;
    private final double pull;
    private final double feltMass;

    /**
     * Rows of [1/D, c_0/D, c_1/D, …] with the observation last, whose errors are independent and equal.
     *
     * @param resolution what a misfit is judged by: the noise, or more if the record is very quiet
     */
    public record Block(double[][] rows, int degreesOfFreedom, double noise, double resolution) {

        /** The rows, each divided by a standard deviation. */
        public Stream<double[]> over(double deviation) {
            return Arrays.stream(rows)
                    .map(row -> Arrays.stream(row).map(cell -> cell / deviation).toArray());
        }

        /** The standard deviation of the observations about a solution. */
        public double misfit(double[] unknowns) {
            double sum = 0;
            for (double[] row : rows) {
                double residual = row[unknowns.length];
                for (int j = 0; j < unknowns.length; j++) {
                    residual -= row[j] * unknowns[j];
                }
                sum += residual * residual;
            }
            return Math.sqrt(sum / degreesOfFreedom);
        }
    }

    /** The pull and the felt mass are 0 in a coast. */
    private StageEquations(Trace speed, boolean fromPosition, double pull, double feltMass) {
        this.speed = speed;
        this.fromPosition = fromPosition;
        this.pull = pull;
        this.feltMass = feltMass;
    }

    /** The pull's, and the coast's if there is one. */
    public static Stream<StageEquations> of(TowedRun run, Drive drive) {
        double weight = run.weight();
        return Stream.concat(
                Stream.of(
                        new StageEquations(run.pull(), run.fromPosition(), drive.pull(weight), drive.feltMass(weight))),
                Stream.ofNullable(run.coast()).map(coast -> new StageEquations(coast, run.fromPosition(), 0, 0)));
    }

    /** kg. */
    public double feltMass() {
        return feltMass;
    }

    /** @param drag the curve as far as it is known, which tells how noise spreads through the integrals */
    public Block block(DragCurve drag, int degree) {
        int size = speed.size();
        double[][] columns = new double[degree + 3][size];
        Arrays.setAll(columns[0], i -> pull * (speed.times()[i] - speed.start()) - feltMass * speed.values()[i]);
        for (int k = 0; k <= degree; k++) {
            int power = k;
            columns[k + 1] =
                    speed.map(v -> -drag.terms(v, power)[power]).integrated().values();
        }
        columns[degree + 2] = speed.values();
        double[] damping = speed.map(v -> Math.max(0, drag.slopeAt(v))).values();
        Arrays.setAll(columns, j -> whitened(columns[j], damping));
        double[] startSpeed = whitened(speed.map(v -> 1).values(), damping);
        double[][] rows = new double[startSpeed.length][columns.length];
        for (int j = 0; j < columns.length; j++) {
            double share = dot(columns[j], startSpeed) / dot(startSpeed, startSpeed);
            for (int i = 0; i < rows.length; i++) {
                rows[i][j] = columns[j][i] - share * startSpeed[i];
            }
        }
        double noise = noise();
        return new Block(rows, size - 1, noise, Math.max(noise, RESOLUTION * StatUtils.max(speed.values())));
    }

    /** The scatter about the stage's own smooth curve, which no fault of the joint fit enters. */
    private double noise() {
        double[] measured = fromPosition ? travelled(speed.values()) : speed.values();
        double[] steps = new double[measured.length];
        Arrays.setAll(steps, i -> i);
        return Math.max(LEAST_NOISE, new Smooth(new Trace(steps, measured), NOISE_DEGREE).noise());
    }

    /** Noise ε in the speed leaves ε + ∫(f′/D)·ε dt in the equation. This undoes that, and a position's differencing. */
    private double[] whitened(double[] column, double[] damping) {
        double[] white = column.clone();
        double integral = 0;
        for (int i = 1; i < white.length; i++) {
            double half = (speed.times()[i] - speed.times()[i - 1]) / 2;
            integral += half * damping[i - 1] * white[i - 1];
            white[i] = (column[i] - integral) / (1 + half * damping[i]);
            integral += half * damping[i] * white[i];
        }
        return fromPosition ? travelled(white) : white;
    }

    /** The running sum, taken from its mean as the starting position is not known. */
    private double[] travelled(double[] speeds) {
        double step = speed.duration() / (speed.size() - 1);
        double[] sums = new double[speeds.length + 1];
        for (int i = 0; i < speeds.length; i++) {
            sums[i + 1] = sums[i] + speeds[i] * step;
        }
        double mean = Arrays.stream(sums).average().orElseThrow();
        return Arrays.stream(sums).map(sum -> sum - mean).toArray();
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
