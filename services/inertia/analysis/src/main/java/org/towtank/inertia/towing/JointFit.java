package org.towtank.inertia.towing;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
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

    private final int degree;
    private final DragCurve drag;
    private final List<List<Block>> blocks;
    private final LinearFit fit;

    private JointFit(Rig rig, List<TowedRun> runs, int degree, DragCurve known, double[] unknowns) {

        this.degree = degree;
        blocks = runs.stream()
                .map(run -> StageEquations.of(run, rig.drive())
                        .map(stage -> stage.block(known, degree))
                        .toList())
                .toList();
        fit = solve(blocks, degree, unknowns);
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

    /** f(v)/D. */
    DragCurve drag() {
        return drag;
    }

    /** 1/D, and then the coefficients of {@link #drag}. */
    double[] unknowns() {
        return fit.coefficients();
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

    /** From the noise of the records alone. */
    private double massUncertainty() {
        return mass() * mass() * Math.sqrt(fit.design().unitCovariance().getEntry(0, 0));
    }

    /** @param earlier the last pass's solution; empty in the first */
    private static LinearFit solve(List<List<Block>> blocks, int degree, double[] earlier) {
        int unknowns = degree + 2;
        List<double[]> rows = blocks.stream()
                .flatMap(List::stream)
                .flatMap(block -> block.over(deviationOf(block, earlier)))
                .toList();
        return new LeastSquares(
                        rows.stream().map(row -> Arrays.copyOf(row, unknowns)).toArray(double[][]::new), unknowns)
                .fit(rows.stream().mapToDouble(row -> row[unknowns]).toArray());
    }

    static double deviationOf(Block block, double[] solution) {
        return solution.length == 0 ? block.noise() : Math.max(block.noise(), block.misfit(solution));
    }
}
