package org.towtank.inertia.towing;

import java.util.List;
import java.util.OptionalInt;
import org.towtank.campaign.analysis.Analysis;
import org.towtank.campaign.analysis.Evidence;
import org.towtank.campaign.analysis.Kind;
import org.towtank.campaign.data.Columns;
import org.towtank.campaign.data.Quantity;
import org.towtank.campaign.data.Run;
import org.towtank.campaign.keys.Key;
import org.towtank.campaign.keys.ListShape;
import org.towtank.campaign.keys.NumberShape;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Algorithm;
import org.towtank.campaign.result.Findings;
import org.towtank.inertia.Scatter;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.units.Dimension;

/** Resistance and added mass from a model that a falling weight tows, in a tank too short to reach a steady speed. */
public final class GravityTowing implements Analysis<TowedRun> {
    static final String POSITION = "position";

    private static final String WEIGHT = "weight";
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
                                        "the towing rig, from its own calibration",
                                        Key.positive("ratio", "the model's travel per unit of the weight's fall")
                                                .required(),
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
                List.of(
                        Key.number("pullFrom", "when the booster has let go, s; found from the record if absent"),
                        Key.number("pullUntil", "when the weight lands, s; found from the record if absent")),
                List.of(
                        Quantity.of(Quantity.SPEED.name(), "the model's speed", Dimension.SPEED.si())
                                .alsoCalled(Quantity.SPEED.synonyms().toArray(String[]::new)),
                        Quantity.of(POSITION, "the model's place along the tank", Dimension.LENGTH.si())
                                .alsoCalled("x", "distance", "Путь"),
                        Quantity.of(WEIGHT, "the falling weight", Dimension.MASS.si())
                                .alsoCalled("Груз")));
    }

    @Override
    public Algorithm algorithm(Settings campaign) {
        return new Algorithm(campaign.optionalText("options.algorithm").orElse(DYNAMIC), 1);
    }

    @Override
    public void requireColumns(Columns columns) {
        if (!columns.isRun()) {
            throw new Refusal("a tow is a time series. List it under \"runs\", not \"points\".");
        }
        columns.requireAny(Quantity.SPEED.name(), POSITION);
        columns.requireAny(WEIGHT);
        Settings entry = columns.entry();
        entry.optionalNumber(WEIGHT).ifPresent(GravityTowing::requirePositive);
        if (entry.has("pullFrom") && entry.has("pullUntil") && entry.number("pullFrom") >= entry.number("pullUntil")) {
            throw Refusal.of(
                    "pullFrom, %s s, is not before pullUntil, %s s. Correct them.",
                    entry.number("pullFrom"), entry.number("pullUntil"));
        }
    }

    @Override
    public Class<TowedRun> reductionType() {
        return TowedRun.class;
    }

    @Override
    public TowedRun reduce(Run run) {
        double weight = run.stated(WEIGHT).orElseGet(() -> Scatter.median(run.series(WEIGHT)));
        requirePositive(weight);
        return new StageFinder(run, Rig.of(run.campaign()), weight).find();
    }

    @Override
    public void conclude(Evidence<TowedRun> evidence, Findings findings) {
        Settings campaign = evidence.campaign();
        new TowingReport(campaign, evidence.runs(), solve(campaign, evidence.runs(), findings), findings).write();
    }

    private Solution solve(Settings campaign, List<TowedRun> runs, Findings findings) {
        String algorithm = algorithm(campaign).name();
        if (algorithm.equals(DYNAMIC) && DynamicMethod.canSolve(runs)) {
            OptionalInt degree = campaign.optionalNumber("options.degree").stream()
                    .mapToInt(given -> (int) given)
                    .findFirst();
            return new DynamicMethod(Rig.of(campaign), runs, findings).solve(degree);
        }
        if (algorithm.equals(DYNAMIC)) {
            findings.warn(
                    "few-weights",
                    "The joint fit needs a coast, or three weights. Each run is fitted with an exponential.");
        }
        return new RunByRunMethod(
                        campaign,
                        runs,
                        algorithm.equals(THREE_POINT) ? Approach::threePoint : Approach::exponential,
                        findings)
                .solve();
    }

    private static void requirePositive(double weight) {
        if (weight <= 0) {
            throw Refusal.of("the weight is %s kg. Give one above 0.", weight);
        }
    }
}
