package org.towtank.inertia.rig;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.towtank.inertia.stages.FrictionFit;
import org.towtank.inertia.stages.RunRows;
import org.towtank.numerics.Estimate;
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
    private final double[] whitening;
    private final double[] from;
    private final FrictionFit step;
    private final double[] constants;

    /**
     * One step from some constants.
     *
     * @param whitening the constants that the stages were made with
     */
    private RigFit(RigModel model, List<List<RigStage>> stages, double[] whitening, double[] from) {
        this.model = model;
        this.whitening = whitening;
        this.from = from;
        runs = stages.stream().map(run -> RunEquations.of(run, model, from)).toList();
        step = FrictionFit.of(runs.stream().map(RunEquations::rows).toList());
        constants = moved(from, model, step.unknowns());
    }

    /** @throws org.towtank.numerics.Underdetermined if the runs can't tell the model's constants apart */
    static RigFit of(List<RigRun> runs, RigModel model) {
        double[] none = new double[model.size()];
        none[RigModel.EFFICIENCY] = model.efficiency();
        List<double[]> momenta = stagesOf(runs, model, none).stream()
                .flatMap(List::stream)
                .flatMap(stage -> stage.momenta(none))
                .map(row -> model.equation(row, 1))
                .toList();
        int unknowns = model.fitted().length;
        LinearFit balance = new LeastSquares(
                        momenta.stream()
                                .map(row -> Arrays.copyOf(row, unknowns))
                                .toArray(double[][]::new),
                        unknowns)
                .fit(momenta.stream().mapToDouble(row -> row[unknowns]).toArray());
        double[] start = moved(none, model, balance.coefficients());
        // Heavy ballasts decide the start, and may leave the bare line with less than no mass.
        start[RigModel.MASS] = Math.abs(start[RigModel.MASS]);
        return settled(runs, model, settled(runs, model, start).constants);
    }

    RigModel model() {
        return model;
    }

    /** Those of {@link RigModel#fitted()}, with the records' noise and the runs' differences. */
    List<Estimate> fitted() {
        return after(step.ifRunsDifferMore(constant -> true).orElseGet(step::estimates), from);
    }

    /** The same from slightly moved runs and keys, by the last step with its weights held. They have no uncertainty. */
    List<Estimate> fittedTo(List<RigRun> movedRuns, double ratio, double efficiency) {
        var keys = new RigModel(ratio, efficiency, model.fitsEfficiency(), model.fitsBallastFriction(), model.degree());
        double[] start = from.clone();
        if (!model.fitsEfficiency()) {
            start[RigModel.EFFICIENCY] = efficiency;
        }
        List<List<RigStage>> stages = stagesOf(movedRuns, keys, whitening);
        List<RunRows> rows = IntStream.range(0, runs.size())
                .mapToObj(i -> RunEquations.weighted(
                        stages.get(i), keys, start, runs.get(i).deviations()))
                .toList();
        return after(
                Arrays.stream(new FrictionFit(rows, step.scatter()).unknowns())
                        .mapToObj(Estimate::withoutUncertainty)
                        .toList(),
                start);
    }

    /** Of the pulleys' friction from run to run, N. */
    double frictionScatter() {
        return step.scatter();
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
        var fit = new RigFit(model, stages, start, start);
        for (int steps = 1; steps < MOST_STEPS && !fit.isSettled(); steps++) {
            fit = new RigFit(model, stages, start, fit.constants);
        }
        return fit;
    }

    private boolean isSettled() {
        double[] changes = step.unknowns();
        return IntStream.range(0, changes.length).allMatch(j -> Math.abs(changes[j]) < SETTLED * step.deviation(j));
    }

    private List<Estimate> after(List<Estimate> changes, double[] start) {
        int[] fitted = model.fitted();
        return IntStream.range(0, fitted.length)
                .mapToObj(j -> changes.get(j).plus(start[fitted[j]]))
                .toList();
    }

    private static double[] moved(double[] constants, RigModel model, double[] changes) {
        double[] moved = constants.clone();
        int[] fitted = model.fitted();
        for (int j = 0; j < fitted.length; j++) {
            moved[fitted[j]] += changes[j];
        }
        return moved;
    }
}
