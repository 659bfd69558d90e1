package org.towtank.inertia.towing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import org.towtank.inertia.Trace;
import org.towtank.inertia.stages.DragCurve;
import org.towtank.inertia.stages.StageEquations;
import org.towtank.inertia.stages.StageEquations.Block;
import org.towtank.inertia.stages.TowedRun;
import org.towtank.numerics.LeastSquares;
import org.towtank.numerics.LinearFit;

/** One D and one f(v) of a given degree, fitted to all stages of all runs. A stage that fits badly counts for little. */
final class JointFit {
    private static final int MOST_PASSES = 10;
    /** The weights are renewed until a pass moves D by less than this share of its uncertainty. */
    private static final double SETTLED = 0.02;

    private final Rig rig;
    private final int degree;
    private final DragCurve drag;
    private final List<List<Block>> blocks;
    private final LinearFit fit;

    private JointFit(Rig rig, List<TowedRun> runs, int degree, DragCurve known, double[] unknowns) {
        this.rig = rig;
        this.degree = degree;
        blocks = runs.stream()
                .map(run -> StageEquations.of(run, rig.drive())
                        .map(stage -> stage.block(known, degree))
                        .toList())
                .toList();
        fit = solve(blocks, run -> true, degree, unknowns);
        drag = known.with(Arrays.copyOfRange(fit.coefficients(), 1, degree + 2));
    }

    static JointFit of(Rig rig, List<TowedRun> runs, int degree) {
        DoubleSummaryStatistics speeds = speeds(runs);
        var joint = new JointFit(rig, runs, degree, DragCurve.none(speeds.getMin(), speeds.getMax()), new double[0]);
        for (int pass = 1; pass < MOST_PASSES; pass++) {
            double before = joint.mass();
            joint = new JointFit(rig, runs, degree, joint.drag, joint.fit.coefficients());
            if (pass > 1 && Math.abs(joint.mass() - before) < SETTLED * joint.massUncertainty()) {
                break;
            }
        }
        return joint;
    }

    static DoubleSummaryStatistics speeds(List<TowedRun> runs) {
        return runs.stream().flatMapToDouble(TowedRun::speeds).summaryStatistics();
    }

    int degree() {
        return degree;
    }

    /** D, kg. */
    double mass() {
        return 1 / fit.coefficients()[0];
    }

    /** From the noise of the records alone. */
    double massUncertainty() {
        double[] row = new double[degree + 2];
        row[0] = mass() * mass();
        return deviation(row);
    }

    double massFrom(IntPredicate run) {
        return 1 / solve(blocks, run, degree, fit.coefficients()).coefficients()[0];
    }

    /** f(v), N. */
    double drag(double speed) {
        return mass() * drag.at(speed);
    }

    OptionalDouble steadySpeed(TowedRun run) {
        Trace pull = run.pull();
        return drag.speedAt(rig.pull(run.weight()) / mass(), pull.values()[pull.size() - 1]);
    }

    /** From the noise of the records alone. */
    double steadySpeedUncertainty(TowedRun run, double speed) {
        double[] row = new double[degree + 2];
        row[0] = -rig.pull(run.weight());
        System.arraycopy(drag.terms(speed, degree), 0, row, 1, degree + 1);
        return deviation(row) / drag.slopeAt(speed);
    }

    /** A run's scatter about the fit over its own noise: near 1 if the run follows the fit. */
    double misfit(int run) {
        return blocks.get(run).stream()
                .mapToDouble(block -> block.misfit(fit.coefficients()) / block.resolution())
                .max()
                .orElseThrow();
    }

    /** Schwarz's criterion, with each stage's variance unknown: the lower, the better this degree is supported. */
    double criterion() {
        return blocks.stream()
                        .flatMap(List::stream)
                        .mapToDouble(block ->
                                2 * block.degreesOfFreedom() * Math.log(deviationOf(block, fit.coefficients())))
                        .sum()
                + degree * Math.log(fit.residuals().length);
    }

    private double deviation(double[] row) {
        return Math.sqrt(fit.design().leverage(row));
    }

    /** @param earlier the last pass's solution; empty in the first */
    private static LinearFit solve(List<List<Block>> blocks, IntPredicate isUsed, int degree, double[] earlier) {
        int unknowns = degree + 2;
        List<double[]> rows = new ArrayList<>();
        for (int run = 0; run < blocks.size(); run++) {
            for (Block block : isUsed.test(run) ? blocks.get(run) : List.<Block>of()) {
                double deviation = deviationOf(block, earlier);
                for (double[] row : block.rows()) {
                    rows.add(Arrays.stream(row).map(cell -> cell / deviation).toArray());
                }
            }
        }
        return new LeastSquares(
                        rows.stream().map(row -> Arrays.copyOf(row, unknowns)).toArray(double[][]::new), unknowns)
                .fit(rows.stream().mapToDouble(row -> row[unknowns]).toArray());
    }

    private static double deviationOf(Block block, double[] solution) {
        return solution.length == 0 ? block.noise() : Math.max(block.noise(), block.misfit(solution));
    }
}
