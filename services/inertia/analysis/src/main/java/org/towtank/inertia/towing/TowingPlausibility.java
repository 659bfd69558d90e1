package org.towtank.inertia.towing;

import static org.towtank.campaign.result.WarningCode.IMPLAUSIBLE;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Findings;
import org.towtank.inertia.Scatter;
import org.towtank.inertia.Slip;
import org.towtank.inertia.stages.TowedRun;
import org.towtank.inertia.towing.Solution.SteadySpeed;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.Water;

/** Checks a towing result against what a hull on such a rig can give, and names the likely slip. */
final class TowingPlausibility {
    /** Near enough for these wide ranges, kg/m³. */
    private static final double DENSITY = 1000;
    /** Of the mass over ρL³: from a rowing shell's to a buoy's. */
    private static final double LEAST_FULLNESS = 1e-4;

    private static final double GREATEST_FULLNESS = 0.6;
    /** Of the mass over ρLBT: from a trimaran's, on its whole beam, to a submarine's, on its radius. */
    private static final double LEAST_BLOCK = 0.03;

    private static final double GREATEST_BLOCK = 2;

    /** The boundary layer and the waves add to the ideal fluid's k11, most of all on a slender hull. */
    private static final double TIMES_ELLIPSOID = 3;

    private static final double BEYOND_ELLIPSOID = 0.03;
    /** A sphere's. */
    private static final double GREATEST_K11 = 0.5;

    private static final double USUAL_K11 = 0.06;
    /** A slip may spoil the fit too, and its uncertainty must not excuse the value then. */
    private static final double GREATEST_MARGIN = 0.05;
    /** Pulleys do not lose more. */
    private static final double GREATEST_LOSS = 0.2;

    /** Of the speed, in the drag, as the approach to a steady speed shows it. */
    private static final double LEAST_POWER = 0.4;

    private static final double GREATEST_POWER = 12;
    private static final int RUNS_SAMPLED = 9;
    /** Of the pull. */
    private static final double GREATEST_LOSSES = 0.5;

    private final Settings campaign;
    private final RigSource source;
    private final Rig rig;
    private final Findings findings;

    TowingPlausibility(Settings campaign, RigSource source, Findings findings) {
        this.campaign = campaign;
        this.source = source;
        this.findings = findings;
        rig = source.rig();
    }

    void check(List<TowedRun> runs, Solution solution) {
        boolean hasSize = Slip.checkLength(campaign, findings) && checkSize();
        Estimate k11 = solution.k11();
        if (k11 != null && runs.stream().anyMatch(run -> run.coast() != null)) {
            checkK11(
                    k11,
                    hasSize ? Math.min(GREATEST_K11, TIMES_ELLIPSOID * ellipsoid() + BEYOND_ELLIPSOID) : GREATEST_K11);
        } else {
            checkApproach(runs);
        }
        checkLosses(solution.steadySpeeds());
    }

    private boolean checkSize() {
        double length = campaign.number("model.length");
        double fullness = rig.modelMass() / (DENSITY * Math.pow(length, 3));
        if (fullness < LEAST_FULLNESS || fullness > GREATEST_FULLNESS) {
            findings.warn(
                    IMPLAUSIBLE,
                    "A mass of %.4g kg on a length of %.4g m gives m/ρL³ = %.2g, and hulls have 0.001 to 0.03. Check that both are the model's, in kg and m.",
                    rig.modelMass(),
                    length,
                    fullness);
            return false;
        }
        double block = hasSection()
                ? rig.modelMass()
                        / (DENSITY * length * campaign.number("model.beam") * campaign.number("model.draught"))
                : 1;
        if (block < LEAST_BLOCK || block > GREATEST_BLOCK) {
            findings.warn(
                    IMPLAUSIBLE,
                    "The model's mass and sizes give a block coefficient of %.2g, and hulls have 0.3 to 0.9. Check that mass, length, beam and draught are the model's, in kg and m.",
                    block);
            return false;
        }
        return true;
    }

    private boolean hasSection() {
        return campaign.has("model.beam") && campaign.has("model.draught");
    }

    /** Without a beam and a draught, that of the half spheroid that floats the model's mass. */
    private double ellipsoid() {
        double length = campaign.number("model.length");
        double radius = Math.sqrt(3 * rig.modelMass() / (DENSITY * Math.PI * length));
        return hasSection()
                ? Ellipsoid.k11(length, campaign.number("model.beam"), campaign.number("model.draught"))
                : Ellipsoid.k11(length, 2 * radius, radius);
    }

    private void checkK11(Estimate k11, double greatest) {
        double margin = Math.min(GREATEST_MARGIN, 2 * Objects.requireNonNullElse(k11.uncertainty(), 0.0));
        if (k11.value() < -margin || k11.value() > greatest + margin) {
            findings.warn(
                    IMPLAUSIBLE,
                    "k11 is %.3g, and such a hull has between 0 and %.2f. %s",
                    k11.value(),
                    greatest,
                    remedy(rig.wholeMass(k11.value()) / rig.wholeMass(Math.min(USUAL_K11, greatest / 2))));
        }
    }

    /** @param factor by which the pull, as stated, is too strong for the mass, as stated */
    private String remedy(double factor) {
        if (factor > 1 && factor < 1 / (1 - GREATEST_LOSS)) {
            return String.format(
                    Locale.ROOT,
                    "Pulleys that lose about %.0f %% %s would explain it: %s rig.efficiency. So would too small a rig.movingMass or model.mass.",
                    100 * (1 - 1 / factor),
                    source.assumesEfficiency() ? "of the pull" : "more",
                    source.assumesEfficiency() ? "give" : "check");
        }
        if (factor < 1 && factor > 1 - GREATEST_LOSS) {
            return "Check that rig.movingMass and model.mass are not too great, nor rig.efficiency too small; then rig.ratio and the weights.";
        }
        double ratio = rig.drive().ratio();
        double efficiency = rig.drive().efficiency();
        List<Slip> slips = List.of(
                new Slip(Water.GRAVITY, "Are the weights in N? Give them in kg."),
                new Slip(1e3, "Are the weights in g, or is model.mass in tonnes? Give them in kg."),
                new Slip(1 / Water.GRAVITY, "Is model.mass a weight in N? Give it in kg."),
                new Slip(1e-3, "Is a mass in g, or the speed or position in mm?"),
                new Slip(1 / 3.6, "Is the speed in km/h? Put the unit in its header."),
                new Slip(efficiency / (1 - efficiency), "Is rig.efficiency the loss? It is the share that is kept."),
                new Slip(
                        1 / (ratio * ratio),
                        "Is rig.ratio upside down? It is the model's travel over the weight's fall."));
        return Slip.explaining(factor, 1.15, slips)
                .orElse(
                        "Check rig.ratio, rig.efficiency, rig.movingMass, model.mass, the weights and the columns' units.");
    }

    /** Without a coast, the approach still shows the mass: its rate is p·F/(D·v0) under a drag in v^p. */
    private void checkApproach(List<TowedRun> runs) {
        double[] powers =
                runs.stream().limit(RUNS_SAMPLED).flatMapToDouble(this::power).toArray();
        double power = powers.length == 0 ? 2 : Scatter.median(powers);
        if (power < LEAST_POWER || power > GREATEST_POWER) {
            findings.warn(
                    IMPLAUSIBLE,
                    "The speeds level off as under a drag in the power %.2g of the speed, and hulls have 1.5 to 6. Check rig.ratio, and that the weights and model.mass are in kg.",
                    power);
        }
    }

    /** Empty if the run's noise hides the rate. */
    private DoubleStream power(TowedRun run) {
        try {
            Approach approach = Approach.exponential(run);
            return approach.showsItsRate()
                    ? DoubleStream.of(approach.rate() * approach.speed() / rig.dryAcceleration(run.weight()))
                    : DoubleStream.empty();
        } catch (Refusal noLevellingOff) {
            return DoubleStream.empty();
        }
    }

    /** Judged at the heaviest weight, since a light one may lose much of its pull to a sound rig. */
    private void checkLosses(List<SteadySpeed> steadySpeeds) {
        steadySpeeds.stream()
                .reduce((a, b) -> b.run().weight() > a.run().weight() ? b : a)
                .ifPresent(heaviest -> {
                    double losses = rig.losses().value(heaviest.speed());
                    double share = losses / rig.pull(heaviest.run().weight());
                    if (share < 0 || share > GREATEST_LOSSES) {
                        findings.warn(
                                IMPLAUSIBLE,
                                "The rig's losses are %.3g N at %.2f m/s, which is %.0f %% of the heaviest weight's pull; 1 to 20 %% is usual. Give them as positive, in N at the model, constant first.",
                                losses,
                                heaviest.speed(),
                                100 * share);
                    }
                });
    }
}
