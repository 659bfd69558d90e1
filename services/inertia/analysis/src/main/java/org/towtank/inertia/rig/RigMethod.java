package org.towtank.inertia.rig;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.towtank.campaign.keys.Settings;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.Refusal;

/** Chooses which of the rig's constants the runs can tell. */
final class RigMethod {
    static final int HIGHEST_DEGREE = 3;

    private static final double GREATEST_SPEED = 50;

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
                assumedEfficiency(),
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

    /** @param isMoved whether the fit is that of the runs before the budget moved them */
    RigCalibration calibration(RigFit fit, boolean isMoved) {
        List<Estimate> fitted =
                isMoved ? fit.fittedTo(runs, campaign.number("rig.ratio"), assumedEfficiency()) : fit.fitted();
        List<String> names = fit.model().names();
        Map<String, Estimate> constants = new LinkedHashMap<>();
        for (int j = 0; j < names.size(); j++) {
            constants.put(names.get(j), fitted.get(j));
        }
        if (!fit.model().fitsEfficiency() && campaign.has("rig.efficiency")) {
            constants.put(RigCalibration.ASSUMED_EFFICIENCY, Estimate.exact(assumedEfficiency()));
        }
        return new RigCalibration(constants, fastest());
    }

    private double assumedEfficiency() {
        return campaign.optionalNumber("rig.efficiency").orElse(1);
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
}
