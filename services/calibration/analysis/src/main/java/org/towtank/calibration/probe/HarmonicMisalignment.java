package org.towtank.calibration.probe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hipparchus.complex.Complex;
import org.towtank.calibration.head.Ports;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.LeastSquares;
import org.towtank.numerics.LinearFit;
import org.towtank.numerics.Refusal;
import org.towtank.numerics.Underdetermined;

/**
 * The paper's method. Rolled at β1 = 0°, a probe's Kα and Kδ swing once per turn by the misalignment alone; the swing
 * that a known tilt adds gives the scale.
 *
 * <p>Write a swing as the complex number (cosine part) − i·(sine part). By formulas (1) and (2) it is
 * c·(β1 + Δz + iΔy) for small angles, with a constant c for each coefficient, so a head that is rolled on its stem
 * does no harm.
 */
final class HarmonicMisalignment {
    private static final double USUAL_TILT = 5;
    /** A turn must fix its sine and cosine at least as well as one point fixes itself. */
    private static final double MOST_LEVERAGE = 1;

    private HarmonicMisalignment() {}

    private record Sample(Attitude.OnRig set, Ports ports) {}

    private record Turn(double tilt, Complex amplitude) {}

    /** @throws Refusal if no probe has both turns */
    static Misalignment of(List<ProbeData> probes) {

        List<Complex> estimates = new ArrayList<>();
        for (ProbeData probe : probes) {
            List<Sample> samples = new ArrayList<>();
            for (Observation point : probe.points()) {
                if (point.attitude() instanceof Attitude.OnRig set) {
                    samples.add(new Sample(set, point.ports()));
                }
            }
            estimate(samples, Ports::kAlpha).ifPresent(estimates::add);
            estimate(samples, Ports::kDelta).ifPresent(estimates::add);
        }
        if (estimates.isEmpty()) {
            throw new Refusal(
                    "the harmonic method needs a turn of β2 at β1 = 0° and one near 5°. Add them, or choose options.misalignment: joint.");
        }
        return new Misalignment(
                Estimate.meanOf(estimates.stream().mapToDouble(Complex::getReal).toArray()),
                Estimate.meanOf(
                        estimates.stream().mapToDouble(Complex::getImaginary).toArray()));
    }

    private static Optional<Complex> estimate(List<Sample> samples, ToDoubleFunction<Ports> coefficient) {
        Optional<Turn> tilted = samples.stream()
                .map(sample -> sample.set.beta1())
                .filter(tilt -> Math.abs(tilt) > Tilts.LEAST)
                .distinct()
                .sorted(Comparator.comparingDouble(tilt -> Math.abs(Math.abs(tilt) - USUAL_TILT)))
                .flatMap(tilt -> swing(samples, tilt, coefficient).stream())
                .findFirst();
        return swing(samples, 0, coefficient)
                .flatMap(level -> tilted.map(other -> level.amplitude
                        .divide(other.amplitude.subtract(level.amplitude))
                        .multiply(other.tilt - level.tilt)
                        .subtract(level.tilt)))
                .filter(estimate -> !estimate.isNaN() && !estimate.isInfinite());
    }

    private static Optional<Turn> swing(List<Sample> samples, double tilt, ToDoubleFunction<Ports> coefficient) {
        List<Sample> turn = samples.stream()
                .filter(sample -> Math.abs(sample.set.beta1() - tilt) <= Repeats.SAME_ANGLE)
                .toList();
        try {
            LinearFit fit = new LeastSquares(
                            turn.stream()
                                    .map(sample -> new double[] {1, sample.set.cosPhi(), sample.set.sinPhi()})
                                    .toArray(double[][]::new),
                            3)
                    .fit(turn.stream()
                            .map(Sample::ports)
                            .mapToDouble(coefficient)
                            .toArray());
            if (fit.design().leverage(new double[] {0, 1, 0}) > MOST_LEVERAGE
                    || fit.design().leverage(new double[] {0, 0, 1}) > MOST_LEVERAGE) {
                return Optional.empty();
            }
            return Optional.of(new Turn(
                    turn.stream()
                            .mapToDouble(sample -> sample.set.beta1())
                            .average()
                            .orElseThrow(),
                    new Complex(fit.coefficients()[1], -fit.coefficients()[2])));
        } catch (Underdetermined noTurn) {
            return Optional.empty();
        }
    }
}
