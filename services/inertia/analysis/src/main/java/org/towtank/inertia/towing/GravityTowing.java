package org.towtank.inertia.towing;

import java.util.List;
import java.util.OptionalInt;
import org.towtank.campaign.analysis.Analysis;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.analysis.InputSlot;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.data.Columns;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.ListShape;
import org.towtank.campaign.keys.NumberShape;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Algorithm;
import org.towtank.campaign.result.Findings;
import org.towtank.inertia.rig.TowingRig;
import org.towtank.inertia.stages.StageFinder;
import org.towtank.inertia.stages.TowRecords;
import org.towtank.inertia.stages.TowWarnings;
import org.towtank.inertia.stages.TowedRun;
import org.towtank.numerics.Choices;

/** Resistance and added mass from a model that a falling weight tows, in a tank too short to reach a steady speed. */
public final class GravityTowing implements Analysis<TowedRun> {
    private static final String RIG = "rig";
    private static final String DYNAMIC = "dynamic";
    private static final String EXPONENTIAL = "exponential";
    private static final String THREE_POINT = "three-point";

    @Override
    public Kind kind() {
        return new Kind(
                "gravity-towing",
                "Falling-weight towing",
                List.of(
                        Key.group(
                                        "model",
                                        "the hull",
                                        Key.positive("length", "on the waterline, m"),
                                        Key.positive("mass", "kg").required(),
                                        Key.positive("beam", "m"),
                                        Key.positive("draught", "m"))
                                .required(),
                        Key.group(
                                        "rig",
                                        "the towing rig; what is typed here comes before inputs.rig",
                                        TowRecords.RATIO,
                                        Key.of(
                                                "efficiency",
                                                "the share of the weight's pull that reaches the model; 1 by default",
                                                TowRecords.EFFICIENCY),
                                        Key.notNegative("movingMass", "of line and pulleys, as felt at the model, kg"),
                                        Key.of(
                                                "losses",
                                                "N, as a polynomial in speed, constant first",
                                                new ListShape(NumberShape.ANY, 1, 8)))
                                .required(),
                        Key.group(
                                "options",
                                "choices of method",
                                Key.choice(
                                                "algorithm",
                                                "how steady speeds are found",
                                                DYNAMIC,
                                                EXPONENTIAL,
                                                THREE_POINT)
                                        .orElse(DYNAMIC),
                                Key.of(
                                        "degree",
                                        "of the dynamic algorithm's resistance curve; by default chosen from the data",
                                        NumberShape.whole(2, DynamicMethod.HIGHEST_DEGREE)))),
                TowRecords.ENTRY_KEYS,
                TowRecords.QUANTITIES,
                List.of(InputSlot.of(
                        RIG, "the rig's calibration: its efficiency, moving mass and losses", TowingRig.KIND)));
    }

    @Override
    public Algorithm algorithm(Settings campaign) {
        return new Algorithm(campaign.optionalText("options.algorithm").orElse(DYNAMIC), 2);
    }

    @Override
    public void requireColumns(Columns columns) {
        TowRecords.requireColumns(columns);
    }

    @Override
    public Class<TowedRun> reductionType() {
        return TowedRun.class;
    }

    @Override
    public TowedRun reduce(Run run) {
        // The typed keys are near enough to tell the stages apart.
        Rig rig = new RigSource(run.campaign(), null).rig();
        return StageFinder.withModel(run, rig.dryAcceleration(TowRecords.weight(run)));
    }

    @Override
    public void conclude(Evidence<TowedRun> evidence, Findings findings) {
        Settings campaign = evidence.campaign();
        var source = new RigSource(campaign, evidence.inputs().get(RIG));
        Solution solution = solve(campaign, source.rig(), evidence.runs(), evidence.choices(), findings);
        if (!evidence.choices().areHeld()) {
            new TowingPlausibility(campaign, source, findings).check(evidence.runs(), solution);
        }
        new TowingReport(campaign, source, evidence.runs(), solution, findings).write();
    }

    private Solution solve(Settings campaign, Rig rig, List<TowedRun> runs, Choices choices, Findings findings) {
        String algorithm = algorithm(campaign).name();
        if (algorithm.equals(DYNAMIC) && DynamicMethod.canSolve(runs)) {
            OptionalInt degree = campaign.optionalNumber("options.degree").stream()
                    .mapToInt(given -> (int) given)
                    .findFirst();
            return new DynamicMethod(rig, runs, findings).solve(degree, choices);
        }
        if (algorithm.equals(DYNAMIC)) {
            findings.warn(
                    TowWarnings.FEW_WEIGHTS,
                    "The joint fit needs a coast, or three weights. Each run is fitted with an exponential.");
        }
        return new RunByRunMethod(
                        campaign,
                        rig,
                        runs,
                        algorithm.equals(THREE_POINT) ? Approach::threePoint : Approach::exponential,
                        choices,
                        findings)
                .solve();
    }
}
