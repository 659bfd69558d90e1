package org.towtank.inertia.rig;

import static org.towtank.inertia.rig.RigModel.LOSSES;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.towtank.inertia.stages.RunRows;

/**
 * One run's stages, linearised about a set of constants and weighted. A bare line shows its friction far above its noise,
 * so each stage is judged with the run's own friction.
 *
 * @param deviations what each stage is weighted with
 * @param misfit the worst stage's scatter about the equation, over its noise
 * @param spread the stages' part of Schwarz's criterion
 */
record RunEquations(RunRows rows, double[] deviations, double misfit, double spread) {
    /** A stage that fits badly counts for little. */
    static RunEquations of(List<RigStage> stages, RigModel model, double[] constants) {
        double[] own = constants.clone();
        own[LOSSES] += excessFriction(weighted(
                stages,
                model,
                constants,
                stages.stream().mapToDouble(RigStage::noise).toArray()));
        double[] deviations = new double[stages.size()];
        double misfit = 0;
        double spread = 0;
        for (int k = 0; k < deviations.length; k++) {
            RigStage stage = stages.get(k);
            double scatter = stage.misfit(own);
            deviations[k] = Math.max(stage.noise(), scatter);
            misfit = Math.max(misfit, scatter / stage.resolution());
            spread += 2 * stage.freedom() * Math.log(deviations[k]);
        }
        return new RunEquations(weighted(stages, model, constants, deviations), deviations, misfit, spread);
    }

    /** Their unknowns are the changes of the fitted constants. */
    static RunRows weighted(List<RigStage> stages, RigModel model, double[] constants, double[] deviations) {
        return RunRows.of(
                IntStream.range(0, stages.size())
                        .boxed()
                        .flatMap(k -> stages.get(k).speeds(constants).map(row -> model.equation(row, deviations[k])))
                        .toList(),
                Arrays.binarySearch(model.fitted(), LOSSES),
                stages.stream().mapToInt(RigStage::freedom).sum());
    }

    /** By how much this run's friction exceeds c0, N. */
    double excessFriction() {
        return excessFriction(rows);
    }

    private static double excessFriction(RunRows rows) {
        return rows.excessOver(new double[rows.along().length - 1]);
    }
}
