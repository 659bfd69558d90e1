package org.towtank.calibration.wake;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.stat.StatUtils;
import org.towtank.numerics.LeastSquares;
import org.towtank.numerics.Underdetermined;

/**
 * A Fourier series through a circle's angles, by least squares. Each angle counts by the arc that it covers, so that a
 * crowded peak with orders beyond the series does not leak into the mean.
 *
 * @param influence of each angle's value on each coefficient of 1, cos θ, sin θ, cos 2θ, …
 */
record FourierFit(int order, List<Azimuth> azimuths, RealMatrix influence) {
    /** That of steps of 2°. */
    private static final int HIGHEST_ORDER = 90;
    /** Nowhere on the circle may the fit be more than twice as uncertain as one angle's value. */
    private static final double MOST_LEVERAGE = 4;
    /** Of the widest gap. The fit is least certain in gaps at least so wide. */
    private static final double WIDE = 0.8;

    /** Of the highest order that the angles carry. */
    static FourierFit highest(List<Azimuth> azimuths) {
        List<Sector> gaps = Sector.between(azimuths);
        double widest = gaps.stream().mapToDouble(Sector::width).max().orElseThrow();
        FourierFit best = of(azimuths, 0);
        int most = gaps.stream().anyMatch(Sector::isOpen)
                ? 0
                : Math.min(Math.min(HIGHEST_ORDER, (azimuths.size() - 1) / 2), (int) (2 * Circle.TURN / widest));
        // Even steps carry the most, so that is tried first; then by halving.
        for (int order = most; order > best.order; order = (best.order + most + 1) / 2) {
            Optional<FourierFit> fit = firm(azimuths, order, gaps, widest);
            if (fit.isPresent()) {
                best = fit.get();
            } else {
                most = order - 1;
            }
        }
        return best;
    }

    static FourierFit of(List<Azimuth> azimuths, int order) {
        double[] arcs = arcs(Sector.between(azimuths));
        double[][] design = new double[arcs.length][];
        double[][] weighted = new double[arcs.length][];
        for (int i = 0; i < arcs.length; i++) {
            double root = Math.sqrt(arcs[i]);
            design[i] = Arrays.stream(terms(azimuths.get(i).theta(), order))
                    .map(term -> term * root)
                    .toArray();
            weighted[i] = Arrays.stream(design[i]).map(term -> term * root).toArray();
        }
        RealMatrix inverse = new LeastSquares(design, 2 * order + 1).unitCovariance();
        return new FourierFit(order, azimuths, inverse.multiplyTransposed(MatrixUtils.createRealMatrix(weighted)));
    }

    /** 1, cos θ, sin θ, cos 2θ,  …  */
    static double[] terms(double theta, int highestOrder) {
        double[] terms = new double[2 * highestOrder + 1];
        terms[0] = 1;
        for (int order = 1; order <= highestOrder; order++) {
            terms[2 * order - 1] = Math.cos(order * theta);
            terms[2 * order] = Math.sin(order * theta);
        }
        return terms;
    }

    double[] coefficients(FlowComponent component) {
        return influence.operate(
                azimuths.stream().mapToDouble(at -> at.mean(component)).toArray());
    }

    /** The same order through moved data. Unless their angles have moved too, nothing needs solving. */
    FourierFit through(List<Azimuth> moved) {
        return moved.stream()
                        .map(Azimuth::theta)
                        .toList()
                        .equals(azimuths.stream().map(Azimuth::theta).toList())
                ? new FourierFit(order, moved, influence)
                : of(moved, order);
    }

    /** Each station's weight in a combination of the coefficients, in the order of the angles. */
    double[] stationShares(double[] combination) {
        double[] shares = shares(combination);
        DoubleStream.Builder byStation = DoubleStream.builder();
        for (int i = 0; i < shares.length; i++) {
            int count = azimuths.get(i).stations().size();
            for (int repeat = 0; repeat < count; repeat++) {
                byStation.add(shares[i] / count);
            }
        }
        return byStation.build().toArray();
    }

    private double[] shares(double[] combination) {
        double[] shares = new double[azimuths.size()];
        for (int k = 0; k < combination.length; k++) {
            for (int i = 0; combination[k] != 0 && i < shares.length; i++) {
                shares[i] += combination[k] * influence.getEntry(k, i);
            }
        }
        return shares;
    }

    private static Optional<FourierFit> firm(List<Azimuth> azimuths, int order, List<Sector> gaps, double widest) {
        try {
            FourierFit fit = of(azimuths, order);
            boolean isFirm = gaps.stream()
                    .filter(gap -> gap.width() >= WIDE * widest)
                    .allMatch(gap -> StatUtils.sumSq(fit.shares(terms(gap.middle(), order))) <= MOST_LEVERAGE);
            return isFirm ? Optional.of(fit) : Optional.empty();
        } catch (Underdetermined tooFewAngles) {
            return Optional.empty();
        }
    }

    /** Half the gap to either side. The mean of an open arc is that of the arc alone. */
    private static double[] arcs(List<Sector> gaps) {
        int count = gaps.size();
        double[] arcs = new double[count];
        for (int i = 0; i < count; i++) {
            if (count <= 2 || !gaps.get(i).isOpen()) {
                arcs[i] += gaps.get(i).width() / 2;
                arcs[(i + 1) % count] += gaps.get(i).width() / 2;
            }
        }
        return arcs;
    }
}
