package org.towtank.inertia.rig;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.stat.correlation.Covariance;
import org.towtank.campaign.keys.Settings;
import org.towtank.inertia.Scatter;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.Underdetermined;

/** Chooses which of the rig's constants the runs can tell, and judges how far they can be trusted. */
final class RigMethod {
    static final int HIGHEST_DEGREE = 3;

    private static final double GREATEST_SPEED = 50;
    private static final int JACKKNIFE_GROUPS = 12;
    private static final int FEWEST_RUNS_TO_COMPARE = 4;

    private final Settings campaign;
    private final List<RigRun> runs;

    RigMethod(Settings campaign, List<RigRun> runs) {
        this.campaign = campaign;
        this.runs = runs;
    }

    RigFit fit() {
        // No weight falls faster than freely, so no constants at all would fit such records.
        if (fastest() > GREATEST_SPEED) {
            throw Refusal.of(
                    "The line reaches %.4g m/s, and rigs run at up to 10. If the speed or position is in mm or cm, put that unit in its header.",
                    fastest());
        }
        // The motion tells only force over mass. A known force parts them, and a second known mass tells that force.
        long ballasts = runs.stream()
                .filter(this::showsItsMass)
                .map(RigRun::ballast)
                .distinct()
                .count();
        if (ballasts == 0) {
            throw new Refusal(
                    "These runs can't tell the moving mass from the losses. Record on after the weight has landed, or add a run with another weight.");
        }
        var model = new RigModel(
                campaign.number("rig.ratio"),
                campaign.optionalNumber("rig.efficiency").orElse(1),
                ballasts > 1,
                runs.stream().map(RigRun::ballast).distinct().count() > 1,
                (int) campaign.optionalNumber("options.degree").orElse(1));
        RigFit best = RigFit.of(runs, model);
        for (int degree = 2; degree <= HIGHEST_DEGREE && !campaign.has("options.degree"); degree++) {
            RigFit finer = RigFit.of(runs, model.withDegree(degree));
            if (!(finer.criterion() < best.criterion())) {
                break;
            }
            best = finer;
        }
        return best;
    }

    RigCalibration calibration(RigFit fit) {
        return new RigCalibration(fit.model().names(), fit.fitted(), covariance(fit), fastest());
    }

    private double fastest() {
        return runs.stream().flatMapToDouble(run -> run.tow().speeds()).max().orElseThrow();
    }

    /** Whether a known change of force acts on this run's ballast: its landing, or another run's weight. */
    private boolean showsItsMass(RigRun run) {
        return run.tow().coast() != null
                || runs.stream()
                        .anyMatch(other -> other.ballast() == run.ballast()
                                && other.tow().weight() != run.tow().weight());
    }

    /** Runs may differ in more than their friction, as when a weight is a little off. A jackknife finds that. */
    private RealMatrix covariance(RigFit fit) {
        RealMatrix noise = fit.covariance();
        int groups = Math.min(JACKKNIFE_GROUPS, runs.size());
        double[][] changes = IntStream.range(0, runs.size() < FEWEST_RUNS_TO_COMPARE ? 0 : groups)
                .mapToObj(group -> changeWithout(fit, group, groups))
                .filter(change -> change.length > 0)
                .toArray(double[][]::new);
        if (changes.length < 2) {
            return noise;
        }
        RealMatrix between =
                new Covariance(changes, false).getCovarianceMatrix().scalarMultiply(changes.length - 1);
        boolean runsDiffer = IntStream.range(0, noise.getRowDimension())
                .anyMatch(j -> Scatter.isBeyondNoise(
                        Math.sqrt(noise.getEntry(j, j)), Math.sqrt(between.getEntry(j, j)), changes.length));
        return runsDiffer
                ? noise.add(between.scalarMultiply(Math.pow(Scatter.studentFactor(changes.length), 2)))
                : noise;
    }

    /** Empty if the fit can't do without that group. */
    private static double[] changeWithout(RigFit fit, int group, int groups) {
        try {
            return fit.changeWith(run -> run % groups != group);
        } catch (Underdetermined oneRunCarriesTheFit) {
            return new double[0];
        }
    }
}
