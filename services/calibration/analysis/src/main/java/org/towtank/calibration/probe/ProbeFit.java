package org.towtank.calibration.probe;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.towtank.calibration.head.Characteristic;
import org.towtank.calibration.head.Region;

/**
 * A probe's four surfaces.
 *
 * @param suspects by point: whether any function's fit does not bear it out
 * @param region around the points that are not suspect, since a wild one would vouch for all up to itself
 */
record ProbeFit(ProbeData data, List<Function> functions, boolean[] suspects, Region region) {

    /** @param candidates a fit of each supported degree */
    record Function(Characteristic name, double[] values, List<SurfaceFit> candidates, SurfaceFit chosen) {}

    static ProbeFit of(ProbeData data, Misalignment rig, DegreeRule rule) {
        List<Function> functions = new ArrayList<>();
        boolean[] suspects = new boolean[data.points().size()];
        for (Characteristic name : Characteristic.values()) {
            double[] values = data.column(point -> point.value(name, rig));
            List<SurfaceFit> candidates =
                    data.bases().stream().map(basis -> basis.fit(values)).toList();
            SurfaceFit chosen = rule.choose(candidates);
            functions.add(new Function(name, values, candidates, chosen));
            boolean[] outliers = chosen.outliers(name.negligible());
            IntStream.range(0, suspects.length).forEach(i -> suspects[i] |= outliers[i]);
        }
        Region region = Region.around(IntStream.range(0, suspects.length)
                .filter(i -> !suspects[i])
                .mapToObj(i -> data.points().get(i).ports())
                .map(ports -> new Region.Corner(ports.kAlpha(), ports.kDelta()))
                .toList());
        return new ProbeFit(data, functions, suspects, region);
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
}
