package org.towtank.inertia.towing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.towtank.inertia.stages.DragCurve;
import org.towtank.inertia.stages.FrictionFit;
import org.towtank.inertia.stages.RunRows;
import org.towtank.inertia.stages.StageEquations;
import org.towtank.inertia.stages.StageEquations.Block;
import org.towtank.inertia.stages.TowedRun;
import org.towtank.numerics.ErrorSource;
import org.towtank.numerics.Estimate;

/**
 * The joint fit once more, with a friction that may differ from run to run. A suspect run is still judged against the
 * common friction, and so counts for little.
 */
final class FinalFit {
    /** The column of f's constant term. */
    private static final int FRICTION = 1;

    private final DragCurve known;
    private final int degree;
    private final double[][] deviations;
    private final FrictionFit fit;

    FinalFit(Rig rig, List<TowedRun> runs, JointFit joint, IntPredicate isSuspect) {
        known = joint.drag();
        degree = joint.degree();
        deviations = new double[runs.size()][];
        List<RunRows> rows = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            List<Block> blocks = blocks(rig, runs.get(i));
            double[] own = joint.unknowns().clone();
            if (!isSuspect.test(i)) {
                own[FRICTION] += weighted(
                                blocks,
                                blocks.stream().mapToDouble(Block::noise).toArray())
                        .excessOver(own);
            }
            deviations[i] = blocks.stream()
                    .mapToDouble(block -> JointFit.deviationOf(block, own))
                    .toArray();
            rows.add(weighted(blocks, deviations[i]));
        }
        fit = FrictionFit.of(rows);
    }

    /** With the records' noise and the runs' differences. */
    Motion motion(Rig rig) {
        return Motion.of(
                rig,
                known,
                fit.ifRunsDifferMore(unknown -> unknown == 0)
                        .map(this::scaledTo)
                        .orElseGet(fit::estimates));
    }

    /** From slightly moved runs and keys, with the weights held. It has no uncertainty. */
    Motion motionOf(Rig rig, List<TowedRun> moved) {
        List<RunRows> rows = IntStream.range(0, moved.size())
                .mapToObj(i -> weighted(blocks(rig, moved.get(i)), deviations[i]))
                .toList();
        return Motion.of(
                rig,
                known,
                Arrays.stream(new FrictionFit(rows, fit.scatter()).unknowns())
                        .mapToObj(Estimate::withoutUncertainty)
                        .toList());
    }

    /** Without an end run the curve is extrapolated, so the jackknife is trusted only for D, and the rest grows alike. */
    private List<Estimate> scaledTo(List<Estimate> byJackknife) {
        Estimate mass = byJackknife.get(0);
        double factor = Objects.requireNonNull(mass.uncertainty()) / fit.deviation(0);
        return Estimate.correlated(
                fit.unknowns(),
                fit.covariance().scalarMultiply(factor * factor),
                ErrorSource.scatter(mass.degreesOfFreedom()));
    }

    private List<Block> blocks(Rig rig, TowedRun run) {
        return StageEquations.of(run, rig.drive())
                .map(stage -> stage.block(known, degree))
                .toList();
    }

    private static RunRows weighted(List<Block> blocks, double[] deviations) {
        return RunRows.of(
                IntStream.range(0, blocks.size())
                        .boxed()
                        .flatMap(k -> blocks.get(k).over(deviations[k]))
                        .toList(),
                FRICTION,
                blocks.stream().mapToInt(Block::degreesOfFreedom).sum());
    }
}
