package org.towtank.calibration.probe;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.towtank.calibration.Outliers;
import org.towtank.calibration.head.Characteristic;
import org.towtank.calibration.head.Surface;
import org.towtank.numerics.Refusal;

/**
 * The misalignment that one probe shows, where one flow angle was set at several rolls: in a turn at β1 = 0°, or at β1
 * and −β1 half a turn apart. On a true rig such points read alike, whatever the head's shape. A polynomial through the
 * innermost rings only turns their differences into degrees.
 *
 * @param misalignment Δz + iΔy, deg
 * @param uncertainty of each of the two, from the scatter alone
 * @param scatter of the angles about the polynomial, deg
 * @param rolls what the settings are worth, in points of an even turn
 */
record Swing(ProbeData data, Complex misalignment, double uncertainty, double scatter, double rolls) {
    private static final int DEGREE = 3;
    private static final int RINGS = 2;
    private static final double FEWEST_ROLLS = 0.5;
    /** The least variance of e^(iφ) among repeats: two rolls 37° apart. */
    private static final double LEAST_TURN = 0.1;

    /** Empty if the settings do not show it. A wild point has no say. */
    static Optional<Swing> of(ProbeData data) {
        List<Observation> onRig = data.points().stream()
                .filter(point -> point.attitude() instanceof Attitude.OnRig)
                .toList();
        if (turning(onRig).squares() < FEWEST_ROLLS) {
            return Optional.empty();
        }
        List<Double> rings = Tilts.of(onRig);
        for (int ring = Math.max(0, Math.min(RINGS, rings.size()) - 1); ring < rings.size(); ring++) {
            double bound = rings.get(ring);
            Optional<Swing> swing = within(
                    data,
                    onRig.stream().filter(point -> Tilts.of(point) <= bound).toList(),
                    true);
            if (swing.isPresent()) {
                return swing;
            }
        }
        return Optional.empty();
    }

    private static Optional<Swing> within(ProbeData data, List<Observation> points, boolean screens) {
        AngleSeries turning = turning(points);
        Optional<Basis> supported = turning.squares() < FEWEST_ROLLS ? Optional.empty() : basis(points);
        if (supported.isEmpty()) {
            return Optional.empty();
        }
        Basis basis = supported.get();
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
        List<Observation> sound = screens ? withoutOutliers(points, basis, corrected) : points;
        if (sound.size() < points.size()) {
            return within(data, sound, false);
        }
        double scatter = Math.sqrt(corrected.residuals(basis).squares() / freedom);
        return Optional.of(new Swing(
                data, misalignment, scatter * Math.sqrt(seen.squares()) / response.norm(), scatter, turning.squares()));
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
