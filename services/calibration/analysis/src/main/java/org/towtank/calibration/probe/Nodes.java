package org.towtank.calibration.probe;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.towtank.calibration.head.Region.Corner;
import org.towtank.calibration.head.Surface;
import org.towtank.calibration.head.Triangulation;
import org.towtank.calibration.head.Triangulation.Share;

/**
 * The places of a probe's look-up table. Repeats of one setting are one node, at their mean.
 *
 * @param members each node's points
 * @param neighbours the nodes that would stand in for each, if it had not been measured
 */
record Nodes(List<List<Integer>> members, List<Corner> places, List<List<Share>> neighbours) {

    static Nodes of(ProbeData data, Misalignment rig) {
        List<List<Integer>> members = Repeats.among(data.points(), rig);
        double[] kAlpha = data.column(point -> point.ports().kAlpha());
        double[] kDelta = data.column(point -> point.ports().kDelta());
        List<Corner> places = members.stream()
                .map(repeats -> new Corner(Repeats.mean(repeats, kAlpha), Repeats.mean(repeats, kDelta)))
                .toList();
        var triangulation = new Triangulation(places);
        return new Nodes(
                members,
                places,
                IntStream.range(0, places.size())
                        .mapToObj(triangulation::without)
                        .toList());
    }

    /** Each node's mean departure from a polynomial. */
    double[] departures(SurfaceFit polynomial) {
        return members.stream()
                .mapToDouble(repeats -> Repeats.mean(repeats, polynomial.fit().residuals()))
                .toArray();
    }

    /**
     * By node: how far the polynomial at the node moves against its neighbours' when the node is left out of it, per
     * unit of the node's departure.
     */
    double[] pulls(Basis basis) {
        double[][] terms = places.stream()
                .map(place -> Surface.terms(place.kAlpha(), place.kDelta(), basis.degree()))
                .toArray(double[][]::new);
        double[] pulls = new double[terms.length];
        for (int node = 0; node < terms.length; node++) {
            double[] between = new double[terms[node].length];
            for (Share share : neighbours.get(node)) {
                Arrays.setAll(between, k -> between[k] + share.weight() * terms[share.node()][k]);
            }
            int count = members.get(node).size();
            double own = count * basis.design().leverage(terms[node]);
            // The hat matrix's entry for two places, from the leverages of their sum and their difference.
            double shared = count
                    * (basis.design().leverage(MathArrays.ebeAdd(terms[node], between))
                            - basis.design().leverage(MathArrays.ebeSubtract(terms[node], between)))
                    / 4;
            pulls[node] = own < SurfaceFit.FIXES_THE_FIT ? (own - shared) / (1 - own) : Double.POSITIVE_INFINITY;
        }
        return pulls;
    }

    /** Each point's miss by a table that was made without its node, polynomial and all. */
    double[] heldOutMisses(SurfaceFit polynomial, double[] pulls) {
        double[] departures = departures(polynomial);
        double[] misses = polynomial.fit().residuals().clone();
        for (int node = 0; node < departures.length; node++) {
            double change = pulls[node] * departures[node];
            for (Share share : neighbours.get(node)) {
                change -= share.weight() * departures[share.node()];
            }
            for (int point : members.get(node)) {
                misses[point] += change;
            }
        }
        return misses;
    }
}
