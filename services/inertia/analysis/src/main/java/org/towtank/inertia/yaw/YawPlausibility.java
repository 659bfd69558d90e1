package org.towtank.inertia.yaw;

import static org.towtank.campaign.result.WarningCode.IMPLAUSIBLE;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.towtank.campaign.keys.Settings;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.Result;
import org.towtank.inertia.Scatter;
import org.towtank.inertia.Slip;
import org.towtank.numerics.Water;

/** Checks a yaw result against what a hull on a torsion bar can give, and names the likely slip. */
final class YawPlausibility {
    private static final double LEAST_K66 = 0.02;
    private static final double GREATEST_K66 = 4;
    private static final double LEAST_NRDOT = 2e-6;
    private static final double GREATEST_NRDOT = 0.1;
    /** Degrees. A quarter turn in radians reads as less. */
    private static final double LEAST_REVERSAL = 1.6;

    /** The servo's work may be so many times more or less than the slowing suggests, whose losses are only guessed. */
    private static final double WORK_TOLERANCE = 3.5;
    /** A smaller share of the whole inertia may come from the angle's zero. */
    private static final double LEAST_DISCORD = 0.04;

    private static final double SIGNIFICANT = 5;

    private static final List<Slip> OF_WORK = List.of(
            new Slip(60 / (2 * Math.PI), "Is the flywheel's rate in rpm? Head its column \"flywheel [rpm]\"."),
            new Slip(Water.GRAVITY, "Is rig.stiffness in kgf·m?"),
            new Slip(180 / Math.PI, "Is the flywheel's rate in deg/s, or rig.stiffness per degree and not per radian?"),
            new Slip(
                    1 / (2 * Math.PI), "Is the flywheel's rate in turns a second, or in rad/s under a header of rpm?"));

    private final Settings campaign;
    private final List<MeasuredSwing> swings;
    private final Findings findings;

    YawPlausibility(Settings campaign, List<MeasuredSwing> swings, Findings findings) {
        this.campaign = campaign;
        this.swings = swings;
        this.findings = findings;
    }

    void check(double lambda66) {
        // One slip gets one warning, and the most telling check comes first.
        boolean isSound = checkAngles() && checkServoWork() && checkSize(lambda66);
        Result.Value nrdot = findings.values().get("Nrdot");
        if (Slip.checkLength(campaign, findings)
                && isSound
                && nrdot != null
                && (-nrdot.value() < LEAST_NRDOT || -nrdot.value() > GREATEST_NRDOT)) {
            findings.warn(
                    IMPLAUSIBLE,
                    "Nrdot is %.2g, and hulls have −0.00002 to −0.01. Check that model.length is the model's, in m, and the water's density in kg/m³.",
                    nrdot.value());
        }
    }

    private boolean checkAngles() {
        double widest = Math.toDegrees(
                swings.stream().mapToDouble(MeasuredSwing::reversal).max().orElseThrow());
        if (widest < LEAST_REVERSAL) {
            findings.warn(
                    IMPLAUSIBLE,
                    "The widest swing is %.2g°, and 10° to 50° is usual. Is the angle in radians? Head its column \"angle [rad]\".",
                    widest);
        }
        return widest >= LEAST_REVERSAL;
    }

    private boolean checkSize(double lambda66) {
        double k66 = lambda66 / Stand.of(campaign).hullInertia();
        boolean isSound = k66 >= LEAST_K66 && k66 <= GREATEST_K66;
        if (!isSound) {
            findings.warn(
                    IMPLAUSIBLE,
                    "λ66 = %.4g kg·m² is %.3g times model.yawInertia, and hulls in water have 0.1 to 2. Check that rig.stiffness is in N·m per radian, that the inertias are the model's and the flywheel's in kg·m², and the units of the time and the flywheel's rate.",
                    lambda66,
                    k66);
        }
        return isSound;
    }

    /** The servo makes good what the water takes, and the slowing shows roughly how much that is. */
    private boolean checkServoWork() {
        double dry = Stand.of(campaign).dryInertia();
        double whole = dry + mean(MeasuredSwing::lambda66);
        double free = mean(MeasuredSwing::freeInertia);
        double noise = Scatter.inQuadrature(swings.stream()
                        .mapToDouble(swing -> Math.hypot(swing.freeNoise(), swing.noise()))
                        .toArray())
                / swings.size();
        double servo = mean(MeasuredSwing::servoPart);
        double needed = servo - (whole - free);
        double factor = servo / needed;
        boolean isSound = Math.abs(whole - free) < Math.max(LEAST_DISCORD * free, SIGNIFICANT * noise)
                || (factor > 1 / WORK_TOLERANCE && factor < WORK_TOLERANCE);
        if (!isSound) {
            findings.warn(
                    IMPLAUSIBLE,
                    "The servo's work is %.2g times what the free slowing loses, and should equal it. The slowing alone gives a λ66 of roughly %.3g kg·m², against %.3g. %s",
                    factor,
                    free - dry,
                    whole - dry,
                    Slip.explaining(factor, 2, OF_WORK)
                            .orElse(
                                    "Check the flywheel's unit, rig.flywheelInertia and rig.stiffness; for energy, also the torque's unit and rig.efficiency."));
        }
        return isSound;
    }

    private double mean(ToDoubleFunction<MeasuredSwing> quantity) {
        return swings.stream().mapToDouble(quantity).average().orElseThrow();
    }
}
