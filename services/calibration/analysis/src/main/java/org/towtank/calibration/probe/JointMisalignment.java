package org.towtank.calibration.probe;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.hipparchus.complex.Complex;
import org.towtank.calibration.Reports;
import org.towtank.calibration.WarningCodes;
import org.towtank.calibration.head.Characteristic;
import org.towtank.campaign.result.Findings;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.Refusal;

/**
 * One Δz and Δy from the {@link Swing} of every probe. The residuals at other tilts are no evidence: there a shift of
 * β1 and the polynomials' own error of form look alike.
 */
final class JointMisalignment {
    /** Fewer than three rolls leave nothing to check the swing by. */
    private static final double FEW_ROLLS = 2.5;

    private static final double MOST_UNCERTAINTY = 0.25;
    /** Degrees. It keeps the weights finite where the data have no noise. */
    private static final double LEAST_UNCERTAINTY = 1e-9;

    /** A probe that is further from the mean than this many degrees, and this many uncertainties, saw another rig. */
    private static final double AGREEMENT = 0.05;

    private static final double SIGNIFICANT = 5;

    /** A probe whose angles scatter by this many times the typical probe's, and by this many degrees, has no say. */
    private static final double NOISY_RATIO = 4;

    private static final double NOISY_DEGREES = 0.2;

    private JointMisalignment() {}

    /** @throws Refusal if the points do not show it */
    static Misalignment of(List<ProbeData> probes, Findings findings) {
        List<Swing> swings = withoutNoisy(swings(probes), findings);
        double scatter = typicalScatter(swings);
        if (scatter > Characteristic.ALPHA.poor()) {
            throw Refusal.of(
                    "the surfaces miss the angles by %.1f° rms, which swamps it. Mend the fits first.", scatter);
        }
        double noise = 1
                / Math.sqrt(
                        swings.stream().mapToDouble(JointMisalignment::weight).sum());
        if (noise > MOST_UNCERTAINTY) {
            throw Refusal.of(
                    "it would be uncertain by %.2f°. Add a full turn of β2 at β1 = 0°, and check the suspect points.",
                    noise);
        }
        if (swings.stream().allMatch(swing -> swing.rolls() < FEW_ROLLS)) {
            findings.warn(
                    WarningCodes.MISALIGNMENT_WEAK,
                    "The misalignment barely shows in these settings, and may be further off than its uncertainty says. Add a full turn of β2 at β1 = 0°.");
        }
        Misalignment joint = mean(swings);
        warnOfDisagreement(joint, swings, findings);
        return joint;
    }

    /** Another method's answer, with an uncertainty that holds the error of form and its distance from this one's. */
    static Misalignment widen(Misalignment other, List<ProbeData> probes) {
        Misalignment joint = mean(swings(probes));
        return new Misalignment(widen(other.deltaZ(), joint.deltaZ()), widen(other.deltaY(), joint.deltaY()));
    }

    private static Estimate widen(Estimate other, Estimate joint) {
        double held = Math.hypot(uncertainty(joint), other.value() - joint.value());
        return new Estimate(other.value(), Math.max(uncertainty(other), held));
    }

    private static List<Swing> swings(List<ProbeData> probes) {
        List<Swing> swings =
                probes.stream().flatMap(probe -> Swing.of(probe).stream()).toList();
        if (swings.isEmpty()) {
            throw new Refusal(
                    "these settings cannot tell it from the shape of the head, so the rig is taken as true. Add a full turn of β2 at β1 = 0°, or set options.misalignment: none.");
        }
        return swings;
    }

    private static double typicalScatter(List<Swing> swings) {
        return swings.stream().mapToDouble(Swing::scatter).sorted().toArray()[(swings.size() - 1) / 2];
    }

    private static List<Swing> withoutNoisy(List<Swing> all, Findings findings) {
        double typical = typicalScatter(all);
        List<Swing> sound = new ArrayList<>();
        for (Swing probe : all) {
            if (probe.scatter() > Math.max(NOISY_DEGREES, NOISY_RATIO * typical)) {
                findings.warn(
                        WarningCodes.NOISY_PROBE,
                        "Probe %s has no say in the misalignment: its angles scatter by %.2f°, the others' by %.2f°. Check its points.",
                        probe.data().probe().id(),
                        probe.scatter(),
                        typical);
            } else {
                sound.add(probe);
            }
        }
        return sound;
    }

    /** Heads of one make share their error of form, so it does not average out. */
    private static Misalignment mean(List<Swing> swings) {
        double total = swings.stream().mapToDouble(JointMisalignment::weight).sum();
        Complex mean = Complex.ZERO;
        double form = 0;
        for (Swing swing : swings) {
            mean = mean.add(swing.misalignment().multiply(weight(swing) / total));
            form += FormError.share(swing) * weight(swing) / total;
        }
        double misfit = 0;
        for (Swing swing : swings) {
            misfit +=
                    weight(swing) * Math.pow(swing.misalignment().subtract(mean).norm(), 2);
        }
        // Birge's ratio: probes that disagree by more than their noise widen the uncertainty.
        double widening = swings.size() > 1 ? Math.max(1, misfit / (2 * swings.size() - 2)) : 1;
        double uncertainty = Math.hypot(Math.sqrt(widening / total), form * mean.norm());
        return new Misalignment(
                new Estimate(mean.getReal(), uncertainty), new Estimate(mean.getImaginary(), uncertainty));
    }

    private static double weight(Swing swing) {
        return Math.pow(Math.max(swing.uncertainty(), LEAST_UNCERTAINTY), -2);
    }

    private static void warnOfDisagreement(Misalignment joint, List<Swing> swings, Findings findings) {
        var mean = new Complex(joint.deltaZ().value(), joint.deltaY().value());
        if (swings.stream().anyMatch(swing -> differs(swing, mean))) {
            findings.warn(
                    WarningCodes.MISALIGNMENT_DOUBTFUL,
                    "The probes disagree on Δz and Δy: %s. If the rig was remounted between them, calibrate them in separate campaigns.",
                    Reports.listed(swings.stream()
                            .map(swing -> String.format(
                                    Locale.ROOT,
                                    "%s gives %.2f° and %.2f°",
                                    swing.data().probe().id(),
                                    swing.misalignment().getReal(),
                                    swing.misalignment().getImaginary()))
                            .toList()));
        }
    }

    private static boolean differs(Swing swing, Complex mean) {
        double uncertainty = Math.hypot(swing.uncertainty(), FormError.share(swing) * mean.norm());
        return swing.misalignment().subtract(mean).norm() > Math.max(AGREEMENT, SIGNIFICANT * uncertainty);
    }

    private static double uncertainty(Estimate estimate) {
        return Objects.requireNonNullElse(estimate.uncertainty(), 0.0);
    }
}
