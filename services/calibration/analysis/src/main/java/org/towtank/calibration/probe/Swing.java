package org.towtank.calibration.probe;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.towtank.calibration.Outliers;
import org.towtank.calibration.head.Characteristic;
import org.towtank.calibration.head.Surface;
import org.towtank.numerics.Choices;
import org.towtank.numerics.Refusal;

/**
 * The misalignment that one probe shows, where one flow angle was set at several rolls: in a turn at β1 = 0°, or at β1
 * and −β1 half a turn apart. On a true rig such points read alike, whatever the head's shape. A polynomial through the
 * innermost rings only turns their differences into degrees.
 *
 * @param misalignment Δz + iΔy, deg
 * @param uncertainty of each of the two, from the scatter alone
 * @param scatter of the angles about the polynomial, deg
 * @param freedom the degrees of freedom of both
 * @param rolls what the settings are worth, in points of an even turn
 */
record Swing(ProbeData data, Complex misalignment, double uncertainty, double scatter, int freedom, double rolls) {
    private static final int DEGREE = 3;
    private static final int RINGS = 2;
    private static final double FEWEST_ROLLS = 0.5;
    /** The least variance of e^(iφ) among repeats: two rolls 37° apart. */
    private static final double LEAST_TURN = 0.1;

    /** @param points the indices of those that it rests on */
    private record Support(List<Integer> points, int degree) {}

    /** Empty if the settings do not show it. A wild point has no say. */
    static Optional<Swing> of(ProbeData data, Choices choices) {
        return choices.hold("swing", () -> support(data)).flatMap(support -> {
            List<Observation> points =
                    support.points.stream().map(data.points()::get).toList();
            return fit(data, points, Basis.of(points, support.degree));
        });
    }

    private static Optional<Support> support(ProbeData data) {
        List<Observation> onRig = data.points().stream()
                .filter(point -> point.attitude() instanceof Attitude.OnRig)
                .toList();
        if (turning(onRig).squares() < FEWEST_ROLLS) {
            return Optional.empty();
        }
        List<Double> rings = Tilts.of(onRig);
        for (int ring = Math.max(0, Math.min(RINGS, rings.size()) - 1); ring < rings.size(); ring++) {
            double bound = rings.get(ring);
            Optional<Support> support = within(
                    data,
                    onRig.stream().filter(point -> Tilts.of(point) <= bound).toList(),
                    true);
            if (support.isPresent()) {
                return support;
            }
        }
        return Optional.empty();
    }

    private static Optional<Support> within(ProbeData data, List<Observation> points, boolean screens) {
        Optional<Basis> supported = turning(points).squares() < FEWEST_ROLLS ? Optional.empty() : basis(points);
        return supported.flatMap(basis -> fit(data, points, basis).flatMap(swing -> {
            List<Observation> sound = screens ? withoutOutliers(points, basis, swing.corrected(points)) : points;
            return sound.size() < points.size()
                    ? within(data, sound, false)
                    : Optional.of(new Support(
                            points.stream().map(data.points()::indexOf).toList(), basis.degree()));
        }));
    }

    /** The angles at which these points met the stream. */
    AngleSeries corrected(List<Observation> points) {
        return AngleSeries.set(points).plus(misalignment, AngleSeries.rolls(points, any -> 1));
    }

    private static Optional<Swing> fit(ProbeData data, List<Observation> points, Basis basis) {
        AngleSeries turning = turning(points);
        AngleSeries set = AngleSeries.set(points);
        AngleSeries rolls = AngleSeries.rolls(points, any -> 1);
        // The residuals are linear in the misalignment. The true one leaves none that goes round with the repeats.
        AngleSeries seen = turning.residuals(basis);
        Complex response = seen.dot(rolls);
        Complex misalignment = seen.dot(set).divide(response).negate();
        AngleSeries corrected = set.plus(misalignment, rolls);
        int freedom = 2 * (points.size() - Surface.termCount(basis.degree()) - 1);
        if (freedom < 1 || misalignment.isNaN() || misalignment.isInfinite()) {
            return Optional.empty();
        }
        double scatter = Math.sqrt(corrected.residuals(basis).squares() / freedom);
        return Optional.of(new Swing(
                data,
                misalignment,
                scatter * Math.sqrt(seen.squares()) / response.norm(),
                scatter,
                freedom,
                turning.squares()));
    }

    /** Each point's e^(iφ), less its mean over the point's repeats. */
    private static AngleSeries turning(List<Observation> points) {
        AngleSeries rolls = AngleSeries.rolls(points, any -> 1);
        var turning = new AngleSeries(new double[points.size()], new double[points.size()]);
        for (List<Integer> repeats : Repeats.among(points, Misalignment.NONE)) {
            double cosine = Repeats.mean(repeats, rolls.delta());
            double sine = Repeats.mean(repeats, rolls.alpha());
            if (1 - cosine * cosine - sine * sine >= LEAST_TURN) {
                for (int i : repeats) {
                    turning.delta()[i] = rolls.delta()[i] - cosine;
                    turning.alpha()[i] = rolls.alpha()[i] - sine;
                }
            }
        }
        return turning;
    }

    private static Optional<Basis> basis(List<Observation> points) {
        try {
            return Optional.of(Basis.of(points, Coverage.degree(points, DEGREE)));
        } catch (Refusal tooFew) {
            return Optional.empty();
        }
    }

    private static List<Observation> withoutOutliers(List<Observation> points, Basis basis, AngleSeries angles) {
        double negligible = Characteristic.ALPHA.negligible();
        boolean[] inAlpha = Outliers.among(basis.design().fit(angles.alpha()), basis.leverages(), negligible, 1);
        boolean[] inDelta = Outliers.among(basis.design().fit(angles.delta()), basis.leverages(), negligible, 1);
        return IntStream.range(0, points.size())
                .filter(i -> !inAlpha[i] && !inDelta[i])
                .mapToObj(points::get)
                .toList();
    }
}
