package org.towtank.inertia.rig;

import static org.towtank.inertia.rig.RigModel.LOSSES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * One run's stages, linearised about a set of constants and weighted. Pulleys never have the same friction twice, and a
 * bare line shows that far above its noise. So each run has a friction of its own, which scatters about c0.
 *
 * @param rows the slopes by each constant and then the error, in standard deviations
 * @param misfit the worst stage's scatter about the equation with the run's own friction, over its noise
 * @param spread the stages' part of Schwarz's criterion
 */
record RunEquations(List<double[]> rows, double misfit, double spread) {

    /** A stage that fits badly counts for little. */
    static RunEquations of(List<RigStage> stages, double[] constants) {
        double[] own = constants.clone();
        own[LOSSES] += excess(stages.stream()
                .flatMap(stage -> over(stage.speeds(constants), stage.noise()))
                .toList());
        List<double[]> rows = new ArrayList<>();
        double misfit = 0;
        double spread = 0;
        for (RigStage stage : stages) {
            double deviation = Math.max(stage.noise(), stage.misfit(own));
            over(stage.speeds(constants), deviation).forEach(rows::add);
            misfit = Math.max(misfit, stage.misfit(own) / stage.resolution());
            spread += 2 * stage.freedom() * Math.log(deviation);
        }
        return new RunEquations(rows, misfit, spread);
    }

    /** By how much this run's friction exceeds c0, N. */
    double excessFriction() {
        return excess(rows);
    }

    /** What the record's noise leaves in that, N². */
    double excessVariance() {
        return 1 / alongFriction(rows, LOSSES);
    }

    /**
     * The rows of generalised least squares, whose errors are independent though the run's friction is in all of them.
     *
     * @param scatter the friction's standard deviation between runs, N
     */
    Stream<double[]> allowingFor(double scatter) {
        double removed = (1 - 1 / Math.sqrt(1 + scatter * scatter / excessVariance())) * excessVariance();
        double[] shares = new double[rows.get(0).length];
        Arrays.setAll(shares, j -> removed * alongFriction(rows, j));
        return rows.stream().map(row -> {
            double[] rest = new double[row.length];
            Arrays.setAll(rest, j -> row[j] - shares[j] * row[LOSSES]);
            return rest;
        });
    }

    private static double excess(List<double[]> rows) {
        return -alongFriction(rows, rows.get(0).length - 1) / alongFriction(rows, LOSSES);
    }

    private static double alongFriction(List<double[]> rows, int column) {
        double sum = 0;
        for (double[] row : rows) {
            sum += row[LOSSES] * row[column];
        }
        return sum;
    }

    private static Stream<double[]> over(Stream<double[]> rows, double deviation) {
        return rows.map(row -> Arrays.stream(row).map(cell -> cell / deviation).toArray());
    }
}
