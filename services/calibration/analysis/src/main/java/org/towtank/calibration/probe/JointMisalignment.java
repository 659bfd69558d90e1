package org.towtank.calibration.probe;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.towtank.calibration.head.Characteristic;
import org.towtank.calibration.head.Surface;
import org.towtank.campaign.result.Findings;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.LeastSquares;
import org.towtank.numerics.LinearFit;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.Underdetermined;

/**
 * The Δz and Δy that minimise the α and δ residuals of all points. The angles are linear in both, and a residual is
 * linear in what is fitted, so this is a least-squares problem in two unknowns, with no iteration.
 */
final class JointMisalignment {
    /** The RMS of the part of sin φ and cos φ that no surface can imitate: under these, it is hidden or faint. */
    private static final double HIDDEN = 0.005;

    private static final double FAINT = 0.1;
    private static final double MOST_UNCERTAINTY = 0.25;
    private static final double AGREEMENT = 0.05;
    /** A probe whose angles scatter by this many times the typical probe's, and by this many degrees, has no say. */
    private static final double NOISY_RATIO = 4;

    private static final double NOISY_DEGREES = 0.2;

    private JointMisalignment() {}

    /** One probe's residuals: those without misalignment, and the rows that give their change with Δz and Δy. */
    private record Equations(ProbeData data, double[][] design, double[] observed, double visibility, double scatter) {

        static Equations of(ProbeData data) {
            double[] sine = data.column(point -> point.attitude() instanceof Attitude.OnRig set ? set.sinPhi() : 0);
            double[] cosine = data.column(point -> point.attitude() instanceof Attitude.OnRig set ? set.cosPhi() : 0);
            LeastSquares surfaces = data.highest().design();
            double[] s = surfaces.fit(sine).residuals();
            double[] c = surfaces.fit(cosine).residuals();
            double[] alpha = surfaces.fit(data.column(point -> point.attitude().alpha(Misalignment.NONE)))
                    .residuals();
            double[] delta = surfaces.fit(data.column(point -> point.attitude().delta(Misalignment.NONE)))
                    .residuals();
            double[][] design = new double[2 * s.length][];
            double[] observed = new double[design.length];
            for (int i = 0; i < s.length; i++) {
                design[2 * i] = new double[] {s[i], c[i]};
                observed[2 * i] = -alpha[i];
                design[2 * i + 1] = new double[] {c[i], -s[i]};
                observed[2 * i + 1] = -delta[i];
            }
            LeastSquares settings = data.coverage().design();
            double visibility =
                    Math.hypot(settings.fit(sine).rms(), settings.fit(cosine).rms());
            double scatter =
                    visibility < HIDDEN ? 0 : LeastSquares.fit(design, observed).rms();
            return new Equations(data, design, observed, visibility, scatter);
        }

        int freedom() {
            return observed.length - 2 * Surface.termCount(data.highest().degree());
        }
    }

    /** @throws Refusal if the points do not show it */
    static Misalignment of(List<ProbeData> probes, Findings findings) {
        try {
            List<Equations> sound = withoutNoisy(telling(probes), findings);
            Misalignment joint = solve(sound, findings);
            crossCheck(joint, sound.stream().map(Equations::data).toList(), findings);
            return joint;
        } catch (Underdetermined absorbed) {
            throw hidden();
        }
    }

    private static List<Equations> telling(List<ProbeData> probes) {
        List<Equations> telling = probes.stream()
                .map(Equations::of)
                .filter(equations -> equations.visibility >= HIDDEN)
                .toList();
        if (telling.isEmpty()) {
            throw hidden();
        }
        return telling;
    }

    private static List<Equations> withoutNoisy(List<Equations> all, Findings findings) {
        double typical = all.stream().mapToDouble(Equations::scatter).sorted().toArray()[(all.size() - 1) / 2];
        List<Equations> sound = new ArrayList<>();
        for (Equations probe : all) {
            if (probe.scatter > Math.max(NOISY_DEGREES, NOISY_RATIO * typical)) {
                findings.warn(
                        "noisy-probe",
                        "Probe %s has no say in the misalignment: its angles scatter by %.2f°, the others' by %.2f°. Check its points.",
                        probe.data.probe().id(),
                        probe.scatter,
                        typical);
            } else {
                sound.add(probe);
            }
        }
        return sound;
    }

    private static Misalignment solve(List<Equations> probes, Findings findings) {
        LinearFit fit = LeastSquares.fit(
                probes.stream().flatMap(probe -> List.of(probe.design).stream()).toArray(double[][]::new),
                probes.stream()
                        .flatMapToDouble(probe -> DoubleStream.of(probe.observed))
                        .toArray());
        if (fit.rms() > Characteristic.ALPHA.poor()) {
            throw Refusal.of(
                    "the surfaces miss the angles by %.1f° rms, which swamps it. Mend the fits first.", fit.rms());
        }
        // The surfaces' coefficients have used up degrees of freedom that this fit does not know of.
        int freedom = probes.stream().mapToInt(Equations::freedom).sum() - 2;
        if (freedom < 1) {
            throw hidden();
        }
        double widening = Math.sqrt((double) fit.degreesOfFreedom() / freedom);
        double uncertainty =
                widening * fit.scatter().orElseThrow() * Math.sqrt(fit.design().leverage(new double[] {1, 0}));
        if (uncertainty > MOST_UNCERTAINTY) {
            throw Refusal.of(
                    "it would be uncertain by %.2f°. Add a full turn of β2 at β1 = 0°, and check the suspect points.",
                    uncertainty);
        }
        if (probes.stream().allMatch(probe -> probe.visibility < FAINT)) {
            findings.warn(
                    "misalignment-weak",
                    "The misalignment barely shows in these settings, and may be further off than its uncertainty says. Add a full turn of β2 at β1 = 0°.");
        }
        // The two columns are orthogonal and of one length, so both unknowns are equally uncertain.
        return new Misalignment(
                new Estimate(fit.coefficients()[0], uncertainty), new Estimate(fit.coefficients()[1], uncertainty));
    }

    /** At large tilts the polynomials' own error passes for misalignment. The harmonic method uses small tilts only. */
    private static void crossCheck(Misalignment joint, List<ProbeData> probes, Findings findings) {
        HarmonicMisalignment.ifMeasured(probes)
                .filter(harmonic ->
                        differ(joint.deltaZ(), harmonic.deltaZ()) || differ(joint.deltaY(), harmonic.deltaY()))
                .ifPresent(harmonic -> findings.warn(
                        "misalignment-doubtful",
                        "The small tilts alone give Δz = %.2f° and Δy = %.2f°. Leave out the largest tilts, or choose options.misalignment: harmonic.",
                        harmonic.deltaZ().value(),
                        harmonic.deltaY().value()));
    }

    private static boolean differ(Estimate a, Estimate b) {
        double noise = Math.hypot(
                Objects.requireNonNullElse(a.uncertainty(), 0.0), Objects.requireNonNullElse(b.uncertainty(), 0.0));
        return Math.abs(a.value() - b.value()) > Math.max(AGREEMENT, 4 * noise);
    }

    private static Refusal hidden() {
        return new Refusal("the surfaces absorb it at these settings. Add a full turn of β2 at β1 = 0°.");
    }
}
