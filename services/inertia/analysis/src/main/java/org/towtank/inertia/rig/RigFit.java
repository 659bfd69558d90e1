package org.towtank.inertia.rig;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.RealMatrix;
import org.towtank.inertia.Scatter;
import org.towtank.numerics.LeastSquares;
import org.towtank.numerics.LinearFit;

/**
 * A rig's constants, fitted to all stages of all runs. The balance of momenta is linear in them and gives a start;
 * Gauss–Newton steps on the speeds' errors follow, with each stage weighted anew.
 */
final class RigFit {
    private static final int MOST_STEPS = 30;
    /** Roughly, as the criterion needs only the logarithm. */
    private static final double SPEEDS_PER_RUN = 128;
    /** The steps end when none moves a constant by more than this share of its uncertainty. */
    private static final double SETTLED = 0.02;

    private final RigModel model;
    private final List<RunEquations> runs;
    private final double scatter;
    private final double allowance;
    private final LinearFit step;
    private final double[] constants;

    /** One step from some constants. */
    private RigFit(RigModel model, List<List<RigStage>> stages, double[] from) {
        this.model = model;
        runs = stages.stream().map(run -> RunEquations.of(run, from)).toList();
        // Without coasts, the other constants too are told by the differences between runs.
        boolean hasCoasts = stages.stream().anyMatch(run -> run.size() > 1);
        int freedom = runs.size()
                - (!hasCoasts ? model.fitted().length - model.degree() : model.fitsBallastFriction() ? 2 : 1);
        scatter = FrictionScatter.of(runs, freedom);
        allowance = scatter > 0 ? scatter * Scatter.studentFactor(freedom + 1) : 0;
        step = stepWith(run -> true);
        constants = moved(from, model, step);
    }

    /** @throws org.towtank.numerics.Underdetermined if the runs can't tell the model's constants apart */
    static RigFit of(List<RigRun> runs, RigModel model) {
        double[] none = new double[model.size()];
        none[RigModel.EFFICIENCY] = model.efficiency();
        Stream<double[]> momenta =
                stagesOf(runs, model, none).stream().flatMap(List::stream).flatMap(stage -> stage.momenta(none));
        double[] start = moved(none, model, step(momenta, model));
        // Heavy ballasts decide the start, and may leave the bare line with less than no mass.
        start[RigModel.MASS] = Math.abs(start[RigModel.MASS]);
        return settled(runs, model, settled(runs, model, start).constants);
    }

    RigModel model() {
        return model;
    }

    /** Those of {@link RigModel#fitted()}. */
    double[] fitted() {
        return IntStream.of(model.fitted()).mapToDouble(i -> constants[i]).toArray();
    }

    /** Of {@link #fitted()}, from the records' noise and the friction's scatter. */
    RealMatrix covariance() {
        return step.design().unitCovariance();
    }

    /** Of the pulleys' friction from run to run, N. */
    double frictionScatter() {
        return scatter;
    }

    /** How {@link #fitted()} changes if only some of the runs are used. */
    double[] changeWith(IntPredicate run) {
        return stepWith(run).coefficients();
    }

    /** Each run's scatter about the fit over its own noise. */
    double[] misfits() {
        return runs.stream().mapToDouble(RunEquations::misfit).toArray();
    }

    /** N. */
    double excessFriction(int run) {
        return runs.get(run).excessFriction();
    }

    /** Schwarz's criterion, with each stage's variance unknown: the lower, the better this model is supported. */
    double criterion() {
        return runs.stream().mapToDouble(RunEquations::spread).sum()
                + model.fitted().length * Math.log(SPEEDS_PER_RUN * runs.size());
    }

    private static List<List<RigStage>> stagesOf(List<RigRun> runs, RigModel model, double[] constants) {
        return runs.stream().map(run -> RigStage.of(run, model, constants)).toList();
    }

    private static RigFit settled(List<RigRun> runs, RigModel model, double[] start) {
        List<List<RigStage>> stages = stagesOf(runs, model, start);
        var fit = new RigFit(model, stages, start);
        for (int steps = 1; steps < MOST_STEPS && !fit.isSettled(); steps++) {
            fit = new RigFit(model, stages, fit.constants);
        }
        return fit;
    }

    private boolean isSettled() {
        double[] changes = step.coefficients();
        RealMatrix covariance = covariance();
        return IntStream.range(0, changes.length)
                .allMatch(j -> Math.abs(changes[j]) < SETTLED * Math.sqrt(covariance.getEntry(j, j)));
    }

    private LinearFit stepWith(IntPredicate isUsed) {
        return step(
                IntStream.range(0, runs.size())
                        .filter(isUsed)
                        .mapToObj(runs::get)
                        .flatMap(run -> run.allowingFor(allowance)),
                model);
    }

    /** The change of the fitted constants that best cancels each row's last cell. */
    private static LinearFit step(Stream<double[]> equations, RigModel model) {
        List<double[]> rows = equations.toList();
        int[] fitted = model.fitted();
        double[][] design = new double[rows.size()][fitted.length];
        for (int i = 0; i < design.length; i++) {
            double[] row = rows.get(i);
            Arrays.setAll(design[i], j -> row[fitted[j]]);
        }
        return new LeastSquares(design, fitted.length)
                .fit(rows.stream().mapToDouble(row -> -row[model.size()]).toArray());
    }

    private static double[] moved(double[] constants, RigModel model, LinearFit step) {
        double[] moved = constants.clone();
        int[] fitted = model.fitted();
        for (int j = 0; j < fitted.length; j++) {
            moved[fitted[j]] += step.coefficients()[j];
        }
        return moved;
    }
}
