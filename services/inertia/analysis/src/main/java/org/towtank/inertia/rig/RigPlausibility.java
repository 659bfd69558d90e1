package org.towtank.inertia.rig;

import static org.towtank.campaign.result.WarningCode.IMPLAUSIBLE;

import java.util.List;
import java.util.Objects;
import org.towtank.campaign.result.Findings;
import org.towtank.inertia.Slip;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.Water;

/** Checks a calibration against what line and pulleys can be, and names the likely slip. */
final class RigPlausibility {
    private static final double LEAST_EFFICIENCY = 0.6;
    /** Leaves room for the ratio's own error, which the efficiency takes up. */
    private static final double GREATEST_EFFICIENCY = 1.02;

    private static final double LEAST_MASS = 0.05;
    private static final double GREATEST_MASS = 200;
    private static final double SIGNIFICANT = 3;

    private static final double USUAL_EFFICIENCY = 0.95;
    private static final List<Slip> OF_EFFICIENCY = List.of(
            new Slip(1 / Water.GRAVITY, "Are the weights in N? Give them in kg."),
            new Slip(1e-3, "Are the weights in g? Give them in kg."),
            new Slip(Water.GRAVITY, "Is the ballast in N? Give it in kg."),
            new Slip(1e3, "Is the ballast in g? Give it in kg."));

    private RigPlausibility() {}

    /** One slip spoils several constants, so only the first sign of it is named. */
    static void check(RigCalibration rig, Findings findings) {
        Estimate fitted = rig.constants().getOrDefault(RigCalibration.EFFICIENCY, Estimate.exact(USUAL_EFFICIENCY));
        double efficiency = fitted.value();
        double mass = rig.value(RigCalibration.MOVING_MASS).orElseThrow();
        double speed = rig.fastest() / 2;
        double losses = rig.losses().value(speed);
        if (efficiency < LEAST_EFFICIENCY || efficiency > GREATEST_EFFICIENCY + margin(fitted)) {
            findings.warn(
                    IMPLAUSIBLE,
                    "The efficiency is %.3g, and pulleys have 0.85 to 1. %s",
                    efficiency,
                    Slip.explaining(efficiency / USUAL_EFFICIENCY, 1.15, OF_EFFICIENCY)
                            .orElse(
                                    "Check that rig.ratio is the line's travel over the weight's fall, and that weights and ballast are in kg."));
        } else if (mass < LEAST_MASS || mass > GREATEST_MASS) {
            findings.warn(
                    IMPLAUSIBLE,
                    "The moving mass is %.3g kg, and line and pulleys have 0.5 to 20. Check rig.ratio, and that weights and ballast are in kg.",
                    mass);
        } else if (losses < -margin(rig.lossesAt(speed))) {
            findings.warn(
                    IMPLAUSIBLE,
                    "The losses are %.2g N at %.2g m/s, and can't be negative. Is the ballast's track level? Does each weight include its hanger?",
                    losses,
                    speed);
        }
    }

    private static double margin(Estimate estimate) {
        return SIGNIFICANT * Objects.requireNonNull(estimate.uncertainty());
    }
}
