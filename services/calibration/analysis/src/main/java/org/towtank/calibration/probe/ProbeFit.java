package org.towtank.calibration.probe;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.towtank.calibration.head.CalibratedProbe;
import org.towtank.calibration.head.Characteristic;
import org.towtank.calibration.head.LookUpTable;
import org.towtank.calibration.head.Region;
import org.towtank.calibration.head.Surface;
import org.towtank.calibration.head.Triangulation;
import org.towtank.calibration.probe.Method.Candidate;

/**
 * A probe's four surfaces.
 *
 * @param suspects by point: whether any function's polynomial does not bear it out
 * @param region around the points that are not suspect, since a wild one would vouch for all up to itself
 */
record ProbeFit(
        ProbeData data, Method method, Nodes nodes, List<Function> functions, boolean[] suspects, Region region) {

    /**
     * @param candidates one of each supported degree
     * @param score of the chosen one, by the campaign's method
     */
    record Function(Characteristic name, double[] values, List<Candidate> candidates, SurfaceFit chosen, Score score) {}

    /** @param probes how many the campaign has, which share its chance of a false alarm */
    static ProbeFit of(ProbeData data, Misalignment rig, Method method, int probes) {
        Nodes nodes = Nodes.of(data, rig);
        List<double[]> pulls = data.bases().stream().map(nodes::pulls).toList();
        List<int[]> groupings = data.groupings();
        List<Function> functions = new ArrayList<>();
        boolean[] suspects = new boolean[data.points().size()];
        for (Characteristic name : Characteristic.values()) {
            double[] values = data.column(point -> point.value(name, rig));
            List<Candidate> candidates = new ArrayList<>();
            for (int i = 0; i < pulls.size(); i++) {
                SurfaceFit fit = data.bases().get(i).fit(values);
                candidates.add(new Candidate(fit, fit.score(), Score.ofTable(nodes.heldOutMisses(fit, pulls.get(i)))));
            }
            Candidate chosen = method.choose(candidates);
            functions.add(new Function(name, values, candidates, chosen.polynomial(), method.score(chosen)));
            // A table may rest on a polynomial that is too stiff to judge points by.
            SurfaceFit judge = new Method(Method.POLYNOMIAL, method.degree())
                    .choose(candidates)
                    .polynomial();
            boolean[] outliers = judge.outliers(name.negligible(), probes * Characteristic.values().length, groupings);
            IntStream.range(0, suspects.length).forEach(i -> suspects[i] |= outliers[i]);
        }
        Region region = Region.around(IntStream.range(0, suspects.length)
                .filter(i -> !suspects[i])
                .mapToObj(i -> data.points().get(i).ports())
                .map(ports -> new Region.Corner(ports.kAlpha(), ports.kDelta()))
                .toList());
        return new ProbeFit(data, method, nodes, functions, suspects, region);
    }

    String id() {
        return data.probe().id();
    }

    Function function(Characteristic name) {
        return functions.stream()
                .filter(function -> function.name == name)
                .findFirst()
                .orElseThrow();
    }

    /** As a survey will use it. */
    CalibratedProbe calibrated() {
        Map<Characteristic, Surface> surfaces = new EnumMap<>(Characteristic.class);
        Map<Characteristic, double[]> departures = new EnumMap<>(Characteristic.class);
        for (Function function : functions) {
            surfaces.put(function.name, function.chosen.surface());
            departures.put(function.name, nodes.departures(function.chosen));
        }
        return new CalibratedProbe(
                data.probe(),
                surfaces,
                method.isTable() ? new LookUpTable(new Triangulation(nodes.places()), departures) : LookUpTable.NONE,
                region);
    }
}
