package org.towtank.calibration.probe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hipparchus.complex.Complex;
import org.towtank.calibration.head.Ports;
import org.towtank.numerics.Choices;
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

    /**
     * Δz + iΔy, deg.
     *
     * @throws Refusal if no probe has both turns
     */
    static Complex of(List<ProbeData> probes, Choices choices) {

        List<Complex> estimates = new ArrayList<>();
        for (ProbeData probe : probes) {
            List<Sample> samples = new ArrayList<>();
            for (Observation point : probe.points()) {
                if (point.attitude() instanceof Attitude.OnRig set) {
                    samples.add(new Sample(set, point.ports()));
                }
            }
            estimate(samples, Ports::kAlpha, choices).ifPresent(estimates::add);
            estimate(samples, Ports::kDelta, choices).ifPresent(estimates::add);
        }
        if (estimates.isEmpty()) {
            throw new Refusal(
                    "the harmonic method needs a turn of β2 at β1 = 0° and one near 5°. Add them, or choose options.misalignment: joint.");
        }
        return estimates.stream().reduce(Complex.ZERO, Complex::add).divide(estimates.size());
    }

    private static Optional<Complex> estimate(
            List<Sample> samples, ToDoubleFunction<Ports> coefficient, Choices choices) {
        Optional<Turn> tilted = choices.hold("a point of the tilted turn", () -> tiltedPoint(samples, coefficient))
                .flatMap(point -> swing(samples, samples.get(point).set.beta1(), coefficient));
        return swing(samples, 0, coefficient)
                .flatMap(level -> tilted.map(other -> level.amplitude
                        .divide(other.amplitude.subtract(level.amplitude))
                        .multiply(other.tilt - level.tilt)
                        .subtract(level.tilt)))
                .filter(estimate -> !estimate.isNaN() && !estimate.isInfinite());
    }

    /** The index of a sample in the turn that is nearest to the usual tilt. */
    private static Optional<Integer> tiltedPoint(List<Sample> samples, ToDoubleFunction<Ports> coefficient) {
        List<Double> tilts = samples.stream().map(sample -> sample.set.beta1()).toList();
        return tilts.stream()
                .filter(tilt -> Math.abs(tilt) > Tilts.LEAST)
                .distinct()
                .sorted(Comparator.comparingDouble(tilt -> Math.abs(Math.abs(tilt) - USUAL_TILT)))
                .filter(tilt -> swing(samples, tilt, coefficient).isPresent())
                .findFirst()
                .map(tilts::indexOf);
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
