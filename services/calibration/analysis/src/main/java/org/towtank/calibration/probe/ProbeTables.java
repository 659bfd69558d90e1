package org.towtank.calibration.probe;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.stat.StatUtils;
import org.towtank.calibration.head.CalibratedProbe;
import org.towtank.calibration.head.Characteristic;
import org.towtank.calibration.head.LookUpTable;
import org.towtank.calibration.head.Probe;
import org.towtank.calibration.head.Region;
import org.towtank.calibration.head.Surface;
import org.towtank.campaign.result.Findings;
import org.towtank.campaign.result.ResultTable;
import org.towtank.campaign.result.ResultTable.Row;
import org.towtank.numerics.Estimate;
import org.towtank.numerics.LinearFit;

/** A calibration's published form, which {@link CalibratedProbe} reads back. */
final class ProbeTables {
    private ProbeTables() {}

    static void writeUnfitted(Probe probe, String reason, Findings findings) {
        probeRow(probe, findings).with("reason", reason);
    }

    /** @param mayBeUncertain whether the campaign declares errors, which could be the radius's */
    static void writeProbe(ProbeData data, boolean mayBeUncertain, Findings findings) {
        double[] q = data.column(point -> point.ports().q());
        Row row = probeRow(data.probe(), findings);
        Double radius = data.probe().radius();
        if (mayBeUncertain && radius != null) {
            row.with("radius", Estimate.exact(radius));
        }
        row.with("points", q.length)
                .with("lowestQ", rounded(StatUtils.min(q)))
                .with("highestQ", rounded(StatUtils.max(q)));
    }

    /**
     * Not passed on: a survey would be analysed again for each of some eighty errors of each probe. It works those out
     * from the table {@code points} instead, and gets only the declared and inherited ones through these cells.
     */
    static void writeCoefficients(
            ProbeData data, Misalignment rig, Map<Characteristic, Integer> degrees, Findings findings) {
        for (Characteristic function : Characteristic.values()) {
            Basis basis = data.basis(Objects.requireNonNull(degrees.get(function)));
            LinearFit fit = basis.design().fit(data.column(point -> point.value(function, rig)));
            double[] perDeltaZ = basis.design()
                    .fit(data.column(point -> point.change(function, 1, 0)))
                    .coefficients();
            double[] perDeltaY = basis.design()
                    .fit(data.column(point -> point.change(function, 0, 1)))
                    .coefficients();
            for (int k = 0; k <= basis.degree(); k++) {
                for (int j = 0; j <= k; j++) {
                    int term = Surface.index(j, k);
                    row("coefficients", data.probe(), function, findings)
                            .with("j", j)
                            .with("k", k)
                            .with("value", rig.widen(fit.coefficient(term), perDeltaZ[term], perDeltaY[term]));
                }
            }
        }
    }

    static void write(ProbeFit probe, Findings findings) {
        for (ProbeFit.Function function : probe.functions()) {
            Row fit = row("fits", probe.data().probe(), function.name(), findings)
                    .with("method", probe.method().name())
                    .with("degree", function.chosen().degree());
            scores(fit, function.score()).with("unit", function.name().unit());
            writeDegrees(probe, function, findings);
        }
        for (Region.Corner corner : probe.region().corners()) {
            findings.table("region")
                    .addRow()
                    .with("probe", probe.id())
                    .with("kAlpha", corner.kAlpha())
                    .with("kDelta", corner.kDelta());
        }
        if (probe.method().isTable()) {
            writeNodes(probe, findings.table("nodes"));
        }
        writePoints(probe, findings.table("points"));
    }

    private static Row probeRow(Probe probe, Findings findings) {
        return findings.table("probes")
                .unit("deg", "theta0")
                .unit("m", "radius")
                .unit("Pa", "lowestQ", "highestQ")
                .addRow()
                .with("probe", probe.id())
                .with("holes", probe.holes())
                .with("theta0", rounded(Math.toDegrees(probe.theta0())))
                .with("radius", probe.radius());
    }

    /** A degree that the points do not support has a row without scores. */
    private static void writeDegrees(ProbeFit probe, ProbeFit.Function function, Findings findings) {
        List<Method.Candidate> candidates = function.candidates();
        for (int degree = Coverage.LOWEST_DEGREE; degree <= Coverage.HIGHEST_DEGREE; degree++) {
            Row row = row("degrees", probe.data().probe(), function.name(), findings)
                    .with("degree", degree);
            int index = degree - Coverage.LOWEST_DEGREE;
            if (index < candidates.size()) {
                Method.Candidate candidate = candidates.get(index);
                scores(row, candidate.alone())
                        .with("tableHeldOutRms", candidate.asTable().heldOutRms());
            }
            row.with("chosen", degree == function.chosen().degree());
        }
    }

    private static void writeNodes(ProbeFit probe, ResultTable table) {
        table.unit("deg", "alpha", "delta", "alphaDeparture", "deltaDeparture");
        CalibratedProbe calibrated = probe.calibrated();
        for (Region.Corner node : probe.nodes().places()) {
            Row row = table.addRow()
                    .with("probe", probe.id())
                    .with("kAlpha", rounded(node.kAlpha()))
                    .with("kDelta", rounded(node.kDelta()));
            for (Characteristic function : Characteristic.values()) {
                row.with(function.key(), rounded(calibrated.at(function, node.kAlpha(), node.kDelta())));
            }
            for (Characteristic function : Characteristic.values()) {
                row.with(
                        function.key() + LookUpTable.DEPARTURE,
                        rounded(calibrated.table().departure(function, node.kAlpha(), node.kDelta())));
            }
        }
    }

    private static void writePoints(ProbeFit probe, ResultTable table) {
        table.unit("deg", "beta1", "beta2", "alpha", "delta", "alphaResidual", "deltaResidual");
        List<Observation> points = probe.data().points();
        for (int i = 0; i < points.size(); i++) {
            Observation point = points.get(i);
            Row row = table.addRow().with("point", point.id()).with("probe", probe.id());
            if (point.attitude() instanceof Attitude.OnRig set) {
                row.with("beta1", rounded(set.beta1())).with("beta2", rounded(set.beta2()));
            }
            row.with("kAlpha", rounded(point.ports().kAlpha()))
                    .with("kDelta", rounded(point.ports().kDelta()));
            for (ProbeFit.Function function : probe.functions()) {
                row.with(function.name().key(), rounded(function.values()[i]));
            }
            for (ProbeFit.Function function : probe.functions()) {
                row.with(
                        function.name().key() + "Residual",
                        rounded(function.score().residuals()[i]));
            }
            row.with("suspect", probe.suspects()[i]);
        }
    }

    private static Row row(String table, Probe probe, Characteristic function, Findings findings) {
        return findings.table(table).addRow().with("probe", probe.id()).with("function", function.key());
    }

    private static Row scores(Row row, Score score) {
        return row.with("rms", score.rms())
                .with("heldOutRms", score.heldOutRms())
                .with("exceedances", score.exceedances());
    }

    /** Six decimals are far below any probe's noise, and halve the size of a large calibration. */
    private static double rounded(double value) {
        return Math.rint(value * 1e6) / 1e6 + 0.0;
    }
}
