package org.towtank.calibration.probe;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hipparchus.complex.Complex;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.towtank.calibration.Reports;
import org.towtank.calibration.WarningCodes;
import org.towtank.calibration.head.Characteristic;
import org.towtank.campaign.result.Findings;
import org.towtank.numerics.Choices;
import org.towtank.numerics.ErrorSource;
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

    /** Of the misalignment: by so much sound heads may differ, though their rings do not show it. */
    private static final double HEADS_DIFFER = 0.01;

    /** A probe whose angles scatter by this many times the typical probe's, and by this many degrees, has no say. */
    private static final double NOISY_RATIO = 4;

    private static final double NOISY_DEGREES = 0.2;

    /** The confidence at which the probes' disagreement counts as more than noise. */
    private static final double SURE = 0.99;

    private JointMisalignment() {}

    /** @throws Refusal if the points do not show it */
    static Misalignment of(List<ProbeData> probes, Choices choices, Findings findings) {
        List<Swing> all = swings(probes, choices);
        List<Swing> swings =
                choices
                        .hold(
                                "quiet probes",
                                () -> withoutNoisy(all, findings).stream()
                                        .map(all::indexOf)
                                        .toList())
                        .stream()
                        .map(all::get)
                        .toList();
        if (choices.areHeld()) {
            return Misalignment.withoutUncertainty(mean(swings));
        }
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
        Misalignment joint = estimate(swings);
        warnOfDisagreement(joint, swings, findings);
        return joint;
    }

    /** Another method's answer. It shares most of this one's errors, and its distance from this one is one more. */
    static Misalignment around(Complex other, List<ProbeData> probes, Choices choices) {
        if (choices.areHeld()) {
            return Misalignment.withoutUncertainty(other);
        }
        List<Swing> swings = swings(probes, choices);
        Misalignment joint = estimate(swings);
        Complex distance = other.subtract(mean(swings));
        var method = ErrorSource.named("harmonic method", Double.POSITIVE_INFINITY);
        return new Misalignment(
                joint.deltaZ().plus(Estimate.of(distance.getReal(), method, distance.getReal())),
                joint.deltaY().plus(Estimate.of(distance.getImaginary(), method, distance.getImaginary())));
    }

    private static List<Swing> swings(List<ProbeData> probes, Choices choices) {
        List<Swing> swings = probes.stream()
                .flatMap(probe -> Swing.of(probe, choices).stream())
                .toList();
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

    private static Complex mean(List<Swing> swings) {
        double total = swings.stream().mapToDouble(JointMisalignment::weight).sum();
        return swings.stream()
                .map(swing -> swing.misalignment().multiply(weight(swing) / total))
                .reduce(Complex.ZERO, Complex::add);
    }

    /** Heads of one make share their error of form, so it does not average out. */
    private static Misalignment estimate(List<Swing> swings) {
        double total = swings.stream().mapToDouble(JointMisalignment::weight).sum();
        Complex mean = mean(swings);
        double share = 0;
        double misfit = 0;
        for (Swing swing : swings) {
            share += FormError.share(swing) * weight(swing) / total;
            misfit +=
                    weight(swing) * Math.pow(swing.misalignment().subtract(mean).norm(), 2);
        }
        // Birge's ratio: probes that disagree by more than their noise explains give the scatter themselves.
        int between = 2 * swings.size() - 2;
        boolean disagree = between > 0 && new ChiSquaredDistribution(between).cumulativeProbability(misfit) > SURE;
        double noise = Math.sqrt((disagree ? misfit / between : 1) / total);
        var scatter = ErrorSource.scatter(
                disagree ? between : swings.stream().mapToInt(Swing::freedom).sum());
        var form = ErrorSource.named(FormError.NAME, Double.POSITIVE_INFINITY);
        return new Misalignment(
                Estimate.of(mean.getReal(), scatter, noise, 0).plus(Estimate.of(0, form, share * mean.getReal())),
                Estimate.of(mean.getImaginary(), scatter, 0, noise)
                        .plus(Estimate.of(0, form, share * mean.getImaginary())));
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
        double uncertainty =
                Math.hypot(swing.uncertainty(), Math.max(HEADS_DIFFER, FormError.share(swing)) * mean.norm());
        return swing.misalignment().subtract(mean).norm() > Math.max(AGREEMENT, SIGNIFICANT * uncertainty);
    }
}
